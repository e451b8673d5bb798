package org.ellcert.cli.optimize;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.cli.command.Batch;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.command.Sightings;
import org.ellcert.cli.solve.SolveReport;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.IntegerText;
import org.ellcert.cli.text.OptimumText;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Method;
import org.ellcert.engine.Optimization;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.model.Model;
import org.jspecify.annotations.Nullable;

/** What {@code optimize} says about one model, to a person or as JSON. */
record OptimizeReport(Path file, boolean json, Sightings seen) {
    Batch.Result decided(Model model, Optimization result, List<Path> certificates, boolean vipr) {
        List<String> warnings = new ArrayList<>(result.warnings());
        String name = ModelCommand.name(file);
        if (model.objective().terms().size() == 0 && result.verdict() != ObjectiveVerdict.INFEASIBLE) {
            warnings.add(name + ": the objective has no terms, so every solution is optimal");
        }
        if (vipr && result.verdict() == ObjectiveVerdict.UNBOUNDED) {
            warnings.add(name + ": VIPR has no rays, so that file proves only that there is a solution");
        }
        List<String> lines = new ArrayList<>();
        if (json) {
            JsonLine line = fields(result, warnings);
            lines.add((certificates.isEmpty() ? line : line.put("certificate", certificates.get(0))).toString());
            return new Batch.Result(Exit.OK, lines, warnings, "", false);
        }
        result.infeasibility().ifPresent(proof -> {
            lines.add("infeasible: " + name);
            lines.addAll(ProofText.evidence(proof));
        });
        result.proof().ifPresent(proof -> {
            lines.add(result.verdict() + ProofText.forRelaxation(model) + ": " + name + ": "
                    + OptimumText.claim(model, proof.certificate()));
            lines.addAll(OptimumText.evidence(proof));
        });
        result.integerProof().ifPresent(proof -> {
            lines.add(IntegerText.verdict(proof) + ": " + name
                    + (result.verdict() == ObjectiveVerdict.INFEASIBLE
                            ? ""
                            : ": "
                                    + OptimumText.claim(
                                            model.objective().isMaximized(), result.lower(), result.upper())));
            lines.addAll(IntegerText.evidence(proof));
        });
        lines.add(result.integerProof()
                .map(IntegerText::checked)
                .orElseGet(() -> ProofText.checked(model, result.infeasibility().isPresent())));
        lines.add(SolveReport.effort(seen, result.decidedBy().orElseThrow())
                + (certificates.isEmpty() ? "" : " Certificate: " + certificates.get(0)));
        return new Batch.Result(Exit.OK, lines, warnings, "", false);
    }

    Batch.Result stopped(Optimization result, String reason) {
        Batch.Result bare = SolveReport.failed(
                file,
                json,
                fields(result, result.warnings()).put("reason", reason),
                new Failure(Exit.UNDECIDED, reason),
                result.warnings());
        List<String> lines = new ArrayList<>(bare.lines());
        if (!json) {
            result.lower()
                    .ifPresent(lower -> lines.add("It is proved that the optimum, if there is one, is at least "
                            + OptimumText.value(lower) + "."));
            result.upper()
                    .ifPresent(upper -> lines.add("It is proved that the optimum, if there is one, is at most "
                            + OptimumText.value(upper) + "."));
        }
        return new Batch.Result(bare.exitCode(), lines, bare.warnings(), bare.error(), bare.outOfMemory());
    }

    Batch.Result failed(Failure failure) {
        List<String> warnings = seen.size().map(Sightings.Size::warnings).orElse(List.of());
        return SolveReport.failed(
                file, json, ModelCommand.withCause(fields(null, warnings), failure), failure, warnings);
    }

    private JsonLine fields(@Nullable Optimization result, List<String> warnings) {
        Optional<Optimization> known = Optional.ofNullable(result);
        JsonLine line = new JsonLine()
                .put("model", file)
                .put("verdict", known.map(Optimization::verdict).orElse(ObjectiveVerdict.UNKNOWN))
                .put("objective", known.flatMap(Optimization::objective).orElse(null))
                .put("lower", known.flatMap(Optimization::lower).orElse(null))
                .put("upper", known.flatMap(Optimization::upper).orElse(null));
        return SolveReport.addRun(
                line, seen, Method.AUTO, known.flatMap(Optimization::decidedBy).orElse(null), warnings);
    }
}
