package org.ellcert.cli.optimize;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.cli.batch.CaseAnswer;
import org.ellcert.cli.batch.ModelResult;
import org.ellcert.cli.batch.NoiseReport;
import org.ellcert.cli.batch.RunReport;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.IntegerText;
import org.ellcert.cli.text.OptimumText;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Optimization;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;
import org.jspecify.annotations.Nullable;

/** What {@code optimize} says about one model, to a person or as JSON. */
record OptimizeReport(RunReport run) {
    ModelResult decided(
            Model model,
            Extras found,
            Optional<Failure> limit,
            List<Path> certificates,
            boolean vipr,
            @Nullable Path solution) {
        Optimization result = found.result();
        List<String> warnings = new ArrayList<>(Caveats.unwarned(result.warnings()));
        if (solution != null && result.point().isEmpty()) {
            warnings.add(solution + " was not written: there is no solution to write");
        }
        String name = run.name();
        if (model.objective().terms().size() == 0 && result.verdict() != ObjectiveVerdict.INFEASIBLE) {
            warnings.add(name + ": the objective has no terms, so every solution is optimal");
        }
        if (vipr && result.verdict() == ObjectiveVerdict.UNBOUNDED) {
            warnings.add(name + ": VIPR cannot express a ray, so that file proves only that the model is feasible");
        }
        NoiseReport noise = NoiseReport.of(run, result.infeasibility(), result.integerProof());
        if (run.json()) {
            JsonLine line = found.addTo(fields(result, noise, warnings));
            limit.ifPresent(failure -> ModelCommand.withCause(line, failure));
            return result(List.of(RunReport.withCertificate(line, certificates)), warnings, limit);
        }
        List<String> lines = new ArrayList<>();
        result.infeasibility().ifPresent(proof -> {
            lines.add("infeasible: " + name);
            lines.addAll(ProofText.evidence(proof));
        });
        result.proof().ifPresent(proof -> {
            lines.add(result.verdict() + ProofText.forRelaxation(model) + ": " + name + ": "
                    + OptimumText.claim(model, proof.certificate()));
            // --values lists all of the point and the prices, but no ray.
            lines.addAll(
                    found.values() && proof.certificate().ray().isEmpty() ? List.of() : OptimumText.evidence(proof));
        });
        result.integerProof().ifPresent(proof -> {
            lines.add(IntegerText.verdict(proof) + ": " + name
                    + (result.verdict() == ObjectiveVerdict.INFEASIBLE
                            ? ""
                            : ": "
                                    + OptimumText.claim(
                                            model.objective().isMaximized(), result.lower(), result.upper())));
            lines.addAll(found.values() && result.lower().isPresent() ? List.of() : IntegerText.evidence(proof));
        });
        lines.addAll(1, noise.lines());
        lines.addAll(found.lines());
        lines.add(result.integerProof()
                .map(IntegerText::checked)
                .orElseGet(() -> ProofText.checked(model, result.infeasibility().isPresent())));
        lines.add(run.closingLine(result.decidedBy().orElseThrow(), "", certificates));
        return result(lines, warnings, limit);
    }

    /** A limit that comes after the optimum is proved has cut only the prices short. */
    private ModelResult result(List<String> lines, List<String> warnings, Optional<Failure> limit) {
        return new ModelResult(
                limit.isEmpty() ? Exit.OK : Exit.UNDECIDED,
                lines,
                warnings,
                limit.map(failure -> run.name() + ": the prices are incomplete: " + failure.reason())
                        .orElse(""),
                false);
    }

    static CaseAnswer ofCase(Extras found) {
        Optimization result = found.result();
        String cell = result.verdict() == ObjectiveVerdict.OPTIMAL
                ? OptimumText.value(result.lower().orElseThrow())
                : result.lower().isEmpty() && result.upper().isEmpty()
                        ? ""
                        : result.lower().map(OptimumText::value).orElse("?") + " to "
                                + result.upper().map(OptimumText::value).orElse("?");
        return new CaseAnswer(
                found.whole(),
                result.statistics(),
                result.nodes(),
                result.decidedBy(),
                line -> found.addTo(numbers(line, Optional.of(result))),
                cell,
                found.lines().stream().map(line -> "  " + line).toList());
    }

    private static JsonLine numbers(JsonLine line, Optional<Optimization> known) {
        return line.put("objective", known.flatMap(Optimization::objective).orElse(null))
                .put("lower", known.flatMap(Optimization::lower).orElse(null))
                .put("upper", known.flatMap(Optimization::upper).orElse(null));
    }

    /**
     * Returns the result of a run that reached a limit, with the bounds that it has proved.
     *
     * @param certificates the files to which a proof of the bounds was written
     */
    ModelResult stopped(Extras found, Failure failure, List<Path> certificates) {
        Optimization result = found.result();
        List<String> warnings = Caveats.unwarned(result.warnings());
        JsonLine line = found.addTo(fields(result, NoiseReport.NONE, warnings));
        certificates.stream().limit(1).forEach(file -> line.put("certificate", file));
        ModelResult bare = run.failed(line, failure, warnings);
        List<String> lines = new ArrayList<>(bare.lines());
        if (!run.json()) {
            String proved =
                    "It is proved" + ProofText.leftOut(run.leftOut()) + " that the optimum, if there is one, is ";
            result.lower().ifPresent(lower -> lines.add(proved + "at least " + OptimumText.value(lower) + "."));
            result.upper().ifPresent(upper -> lines.add(proved + "at most " + OptimumText.value(upper) + "."));
            lines.addAll(found.lines());
            certificates.stream().limit(1).forEach(file -> lines.add("Certificate: " + file));
        }
        return new ModelResult(bare.exitCode(), lines, bare.warnings(), bare.error(), bare.worthRetrying());
    }

    ModelResult failed(Failure failure) {
        return run.failed(fields(null, NoiseReport.NONE, run.readingWarnings()), failure, run.readingWarnings());
    }

    private JsonLine fields(@Nullable Optimization result, NoiseReport noise, List<String> warnings) {
        Optional<Optimization> known = Optional.ofNullable(result);
        JsonLine line = new JsonLine()
                .put("model", run.file())
                .put("verdict", known.map(Optimization::verdict).orElse(ObjectiveVerdict.UNKNOWN));
        numbers(line, known);
        return noise.addTo(
                run.addFields(line, known.flatMap(Optimization::decidedBy).orElse(null), warnings));
    }
}
