package org.ellcert.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.cli.batch.ModelResult;
import org.ellcert.cli.batch.NoiseReport;
import org.ellcert.cli.batch.RunReport;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.IntegerText;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.IntegerOutcome;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;

/** What {@code solve} says about one model, to a person or as JSON. */
record SolveReport(RunReport run, boolean integer, @Nullable Verdict expected, List<Path> certificates) {
    ModelResult decided(Outcome.Decided outcome) {
        List<String> warnings = Caveats.unwarned(outcome.warnings());
        NoiseReport noise = NoiseReport.of(run, Optional.of(outcome.proof()), Optional.empty());
        if (run.json()) {
            return json(outcome.verdict(), outcome.decidedBy(), noise, warnings);
        }
        List<String> lines = text(outcome.proof());
        lines.addAll(1, noise.lines());
        lines.add(run.closingLine(outcome.decidedBy(), overruled(outcome), certificates));
        return result(outcome.verdict(), lines, warnings);
    }

    ModelResult decided(IntegerOutcome outcome) {
        List<String> warnings = Caveats.unwarned(outcome.warnings());
        Verdict verdict = outcome.verdict().orElseThrow();
        DecidedBy decidedBy = outcome.decidedBy().orElseThrow();
        NoiseReport noise = NoiseReport.of(run, outcome.infeasibility(), outcome.proof());
        if (run.json()) {
            return json(verdict, decidedBy, noise, warnings);
        }
        List<String> lines = outcome.proof()
                .map(this::text)
                .orElseGet(() -> text(outcome.infeasibility().orElseThrow()));
        lines.addAll(1, noise.lines());
        lines.add(run.closingLine(decidedBy, "", certificates));
        return result(verdict, lines, warnings);
    }

    ModelResult failed(Failure failure) {
        return run.failed(
                NoiseReport.NONE.addTo(fields("unknown", null, run.readingWarnings())), failure, run.readingWarnings());
    }

    private List<String> text(Verification.Accepted proof) {
        boolean hint = proof.verdict() == Verdict.FEASIBLE && Relaxations.hasIntegers(proof.model());
        List<String> lines = new ArrayList<>();
        lines.add(ProofText.verdict(proof) + ": " + run.name() + (hint ? IntegerText.HINT : ""));
        lines.addAll(ProofText.evidence(proof));
        lines.add(ProofText.checked(proof));
        return lines;
    }

    private List<String> text(IntegerVerification proof) {
        List<String> lines = new ArrayList<>();
        lines.add(IntegerText.verdict(proof) + ": " + run.name());
        lines.addAll(IntegerText.evidence(proof));
        lines.add(IntegerText.checked(proof));
        return lines;
    }

    /** Returns a further sentence if the search in doubles came to the other verdict, and else nothing. */
    private static String overruled(Outcome.Decided outcome) {
        Verdict believed = outcome.statistics().engineVerdict().orElse(outcome.verdict());
        return believed == outcome.verdict()
                ? ""
                : " The search in double precision came to the opposite verdict, " + believed
                        + "; exact arithmetic overruled it.";
    }

    private ModelResult json(Verdict verdict, DecidedBy decidedBy, NoiseReport noise, List<String> warnings) {
        JsonLine line = noise.addTo(fields(verdict.toString(), decidedBy, warnings));
        whyUnsettled(verdict).ifPresent(reason -> line.put("reason", reason));
        return result(verdict, List.of(RunReport.withCertificate(line, certificates)), warnings);
    }

    private JsonLine fields(String verdict, @Nullable DecidedBy decidedBy, List<String> warnings) {
        return run.addFields(new JsonLine().put("model", run.file()).put("verdict", verdict), decidedBy, warnings);
    }

    /** With {@code --integer}, an expectation is about the whole model, and a solution of a relaxation cannot settle it. */
    private Optional<String> whyUnsettled(Verdict verdict) {
        return integer
                        && expected != null
                        && verdict == Verdict.FEASIBLE
                        && !run.leftOut().isEmpty()
                ? Optional.of("it is " + ProofText.verdict(verdict, run.leftOut()) + ", which does not settle --expect "
                        + expected)
                : Optional.empty();
    }

    private ModelResult result(Verdict verdict, List<String> lines, List<String> warnings) {
        Optional<String> unsettled = whyUnsettled(verdict);
        if (unsettled.isPresent()) {
            return new ModelResult(
                    Exit.UNDECIDED, lines, warnings, run.name() + ": undecided: " + unsettled.get(), false);
        }
        boolean met = expected == null || expected == verdict;
        String error = met ? "" : run.name() + " is " + ProofText.verdict(verdict, run.leftOut()) + ", not " + expected;
        return new ModelResult(met ? Exit.OK : Exit.REFUTED, lines, warnings, error, false);
    }
}
