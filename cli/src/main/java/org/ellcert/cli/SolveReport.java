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
import org.jspecify.annotations.Nullable;

/** What {@code solve} says about one model, to a person or as JSON. */
record SolveReport(
        Path file, boolean json, Method method, @Nullable Verdict expected, Sightings seen) {
    Batch.Result decided(Outcome.Decided outcome, List<Path> certificates) {
        List<String> lines = new ArrayList<>();
        if (json) {
            JsonLine line = fields(outcome.verdict().toString(), outcome.decidedBy(), outcome.warnings());
            if (!certificates.isEmpty()) {
                line.put("certificate", certificates.get(0));
            }
            lines.add(line.toString());
        } else {
            lines.add(ProofText.verdict(outcome.proof()) + ": " + ModelCommand.name(file));
            lines.addAll(ProofText.evidence(outcome.proof()));
            lines.add(ProofText.checked(outcome.proof()));
            lines.add(effort(outcome.statistics(), outcome.decidedBy(), seen.reading())
                    + ProofText.misled(outcome)
                    + (certificates.isEmpty() ? "" : " Certificate: " + certificates.get(0)));
        }
        boolean met = expected == null || expected == outcome.verdict();
        String error = met ? "" : ModelCommand.name(file) + " is " + outcome.verdict() + ", not " + expected;
        return new Batch.Result(met ? Exit.OK : Exit.REFUTED, lines, outcome.warnings(), error, false);
    }

    Batch.Result failed(Failure failure) {
        List<String> warnings = seen.size().map(Sightings.Size::warnings).orElse(List.of());
        return failed(
                file, json, ModelCommand.withCause(fields("unknown", null, warnings), failure), failure, warnings);
    }

    /** Returns the result for a model that got no verdict, given its line of JSON. */
    static Batch.Result failed(Path file, boolean json, JsonLine line, Failure failure, List<String> warnings) {
        if (failure.exitCode() != Exit.UNDECIDED) {
            return new Batch.Result(
                    failure.exitCode(),
                    json ? List.of(line.toString()) : List.of(),
                    List.of(),
                    failure.reason(),
                    false);
        }
        String name = ModelCommand.name(file);
        boolean worthRetrying = failure.reason().contains("memory") && Files.isRegularFile(file);
        return new Batch.Result(
                Exit.UNDECIDED,
                List.of(json ? line.toString() : "unknown: " + name),
                warnings,
                name + ": undecided: " + failure.reason(),
                worthRetrying);
    }

    private JsonLine fields(String verdict, @Nullable DecidedBy decidedBy, List<String> warnings) {
        return addRun(new JsonLine().put("model", file).put("verdict", verdict), seen, method, decidedBy, warnings);
    }

    /** Adds the fields that describe the model and the run. */
    static JsonLine addRun(
            JsonLine line, Sightings seen, Method method, @Nullable DecidedBy decidedBy, List<String> warnings) {
        Statistics statistics = seen.statistics(method);
        Optional<Verdict> believed = statistics.engineVerdict();
        List<String> relaxations = seen.size().map(Sightings.Size::relaxations).orElse(List.of());
        line.put("relaxed", !relaxations.isEmpty())
                .put("relaxations", relaxations)
                .put("method", statistics.method())
                .put("engineVerdict", believed.isPresent() ? believed.get() : "unknown")
                .put("iterations", statistics.iterations())
                .put("pivots", statistics.pivots())
                .put("decidedBy", decidedBy)
                .put(
                        "seconds",
                        new JsonLine()
                                .put("read", seen.reading())
                                .put("search", statistics.search())
                                .put("lift", statistics.lift())
                                .put("verify", statistics.verify()))
                .put("warnings", warnings);
        seen.size()
                .ifPresent(size -> line.put("rows", size.rows())
                        .put("variables", size.variables())
                        .put("nonzeros", size.nonzeros()));
        return line;
    }

    /** Returns a sentence on what the verdict took. */
    static String effort(Statistics statistics, DecidedBy decidedBy, Duration reading) {
        List<String> means = new ArrayList<>();
        if (statistics.iterations() > 0) {
            means.add(count(statistics.iterations(), stepName(statistics.method())));
        }
        if (statistics.pivots() > 0) {
            means.add(count(statistics.pivots(), "simplex pivot"));
        }
        String how = !means.isEmpty()
                ? "by " + String.join(" and ", means)
                : decidedBy == DecidedBy.PRESOLVE ? "by presolve" : "from the search's starting point";
        Duration total =
                reading.plus(statistics.search()).plus(statistics.lift()).plus(statistics.verify());
        return "Decided " + how + " in " + BigDecimal.valueOf(total.toMillis(), 3) + " s.";
    }

    /** Returns what an expert would call a step of that method. */
    static String stepName(Method method) {
        return method == Method.SEA || method == Method.OEA ? method + " ellipsoid step" : "interior-point step";
    }
}
