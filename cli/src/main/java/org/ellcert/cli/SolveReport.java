package org.ellcert.cli;

import static org.ellcert.cli.ProofText.count;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Method;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Statistics;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Model;
import org.jspecify.annotations.Nullable;

/** What {@code solve} says about one model, to a person or as JSON. */
record SolveReport(
        Path file, boolean json, Method method, @Nullable Verdict expected) {
    Batch.Result decided(Outcome.Decided outcome, Duration reading, List<Path> certificates) {
        Model model = outcome.proof().model();
        List<String> lines = new ArrayList<>();
        if (json) {
            JsonLine line = fields(outcome.verdict().toString(), model.relaxations(), outcome, reading);
            addSize(line, model);
            if (!certificates.isEmpty()) {
                line.put("certificate", certificates.get(0));
            }
            lines.add(line.toString());
        } else {
            lines.add(ProofText.verdict(outcome.proof()) + ": " + ModelCommand.name(file));
            lines.addAll(ProofText.evidence(outcome.proof()));
            lines.add(ProofText.checked(outcome.proof()));
            lines.add(
                    effort(outcome, reading) + (certificates.isEmpty() ? "" : " Certificate: " + certificates.get(0)));
        }
        boolean met = expected == null || expected == outcome.verdict();
        String error = met ? "" : ModelCommand.name(file) + " is " + outcome.verdict() + ", not " + expected;
        return new Batch.Result(met ? Exit.OK : Exit.REFUTED, lines, outcome.warnings(), error, false);
    }

    Batch.Result unknown(Model model, Outcome.Unknown outcome, String reason, Duration reading) {
        JsonLine line = fields("unknown", model.relaxations(), outcome, reading);
        addSize(line, model);
        return undecided(line.put("reason", reason), reason, outcome.warnings());
    }

    Batch.Result failed(Failure failure) {
        Statistics none = new Statistics(method, Optional.empty(), 0, 0, Duration.ZERO, Duration.ZERO, Duration.ZERO);
        Outcome outcome = new Outcome.Unknown(failure.reason(), none, List.of());
        JsonLine line = ModelCommand.withCause(fields("unknown", List.of(), outcome, Duration.ZERO), failure);
        if (failure.exitCode() == Exit.UNDECIDED) {
            return undecided(line, failure.reason(), List.of());
        }
        List<String> lines = json ? List.of(line.toString()) : List.of();
        return new Batch.Result(failure.exitCode(), lines, List.of(), failure.reason(), false);
    }

    private Batch.Result undecided(JsonLine line, String reason, List<String> warnings) {
        String name = ModelCommand.name(file);
        boolean worthRetrying = reason.contains("memory") && Files.isRegularFile(file);
        return new Batch.Result(
                Exit.UNDECIDED,
                List.of(json ? line.toString() : "unknown: " + name),
                warnings,
                name + ": undecided: " + reason,
                worthRetrying);
    }

    private JsonLine fields(String verdict, List<String> relaxations, Outcome outcome, Duration reading) {
        Statistics statistics = outcome.statistics();
        Optional<Verdict> believed = statistics.engineVerdict();
        return new JsonLine()
                .put("model", file)
                .put("verdict", verdict)
                .put("relaxed", !relaxations.isEmpty())
                .put("relaxations", relaxations)
                .put("method", statistics.method())
                .put("engineVerdict", believed.isPresent() ? believed.get() : "unknown")
                .put("iterations", statistics.iterations())
                .put("pivots", statistics.pivots())
                .put("decidedBy", outcome instanceof Outcome.Decided decided ? decided.decidedBy() : null)
                .put(
                        "seconds",
                        new JsonLine()
                                .put("read", reading)
                                .put("search", statistics.search())
                                .put("lift", statistics.lift())
                                .put("verify", statistics.verify()))
                .put("warnings", outcome.warnings());
    }

    private static void addSize(JsonLine line, Model model) {
        line.put("rows", model.rows().size())
                .put("variables", model.variables().size())
                .put("nonzeros", model.nonzeros());
    }

    private static String effort(Outcome.Decided outcome, Duration reading) {
        Statistics statistics = outcome.statistics();
        List<String> means = new ArrayList<>();
        if (statistics.iterations() > 0) {
            means.add(count(statistics.iterations(), stepName(statistics.method())));
        }
        if (statistics.pivots() > 0) {
            means.add(count(statistics.pivots(), "simplex pivot"));
        }
        String how = !means.isEmpty()
                ? "by " + String.join(" and ", means)
                : outcome.decidedBy() == DecidedBy.PRESOLVE ? "by presolve" : "from the search's starting point";
        Duration total =
                reading.plus(statistics.search()).plus(statistics.lift()).plus(statistics.verify());
        return "Decided " + how + " in " + BigDecimal.valueOf(total.toMillis(), 3) + " s." + ProofText.misled(outcome);
    }

    /** Returns what an expert would call a step of that method. */
    static String stepName(Method method) {
        return method == Method.SEA || method == Method.OEA ? method + " ellipsoid step" : "interior-point step";
    }
}
