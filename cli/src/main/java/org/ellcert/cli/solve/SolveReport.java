package org.ellcert.cli.solve;

import static org.ellcert.cli.text.ProofText.count;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ellcert.cli.command.Batch;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.command.Sightings;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.IntegerText;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.IntegerOutcome;
import org.ellcert.engine.Method;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Statistics;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;

/** What {@code solve} says about one model, to a person or as JSON. */
public record SolveReport(
        Path file, boolean json, Method method, @Nullable Verdict expected, Sightings seen) {
    Batch.Result decided(Outcome.Decided outcome, List<Path> certificates) {
        boolean hint = outcome.verdict() == Verdict.FEASIBLE
                && Relaxations.hasIntegers(outcome.proof().model());
        return decided(
                outcome.verdict(),
                outcome.decidedBy(),
                outcome.warnings(),
                certificates,
                () -> text(
                        ProofText.verdict(outcome.proof()),
                        hint ? "; --integer decides it with integrality" : "",
                        ProofText.evidence(outcome.proof()),
                        ProofText.checked(outcome.proof())),
                ProofText.misled(outcome));
    }

    Batch.Result decided(IntegerOutcome outcome, List<Path> certificates) {
        return decided(
                outcome.verdict().orElseThrow(),
                outcome.decidedBy().orElseThrow(),
                outcome.warnings(),
                certificates,
                () -> outcome.proof()
                        .map(proof -> text(
                                IntegerText.verdict(proof),
                                "",
                                IntegerText.evidence(proof),
                                IntegerText.checked(proof)))
                        .or(() -> outcome.infeasibility()
                                .map(proof -> text(
                                        ProofText.verdict(proof),
                                        "",
                                        ProofText.evidence(proof),
                                        ProofText.checked(proof))))
                        .orElseThrow(),
                "");
    }

    private List<String> text(String verdict, String hint, List<String> evidence, String checked) {
        List<String> lines = new ArrayList<>(List.of(verdict + ": " + ModelCommand.name(file) + hint));
        lines.addAll(evidence);
        lines.add(checked);
        return lines;
    }

    private Batch.Result decided(
            Verdict verdict,
            DecidedBy decidedBy,
            List<String> warnings,
            List<Path> certificates,
            Supplier<List<String>> text,
            String remark) {
        List<String> lines = new ArrayList<>();
        if (json) {
            JsonLine line = fields(verdict.toString(), decidedBy, warnings);
            lines.add((certificates.isEmpty() ? line : line.put("certificate", certificates.get(0))).toString());
        } else {
            lines.addAll(text.get());
            lines.add(effort(seen, decidedBy)
                    + remark
                    + (certificates.isEmpty() ? "" : " Certificate: " + certificates.get(0)));
        }
        boolean met = expected == null || expected == verdict;
        String error = met ? "" : ModelCommand.name(file) + " is " + verdict + ", not " + expected;
        return new Batch.Result(met ? Exit.OK : Exit.REFUTED, lines, warnings, error, false);
    }

    public Batch.Result failed(Failure failure) {
        List<String> warnings = seen.size().map(Sightings.Size::warnings).orElse(List.of());
        return failed(
                file, json, ModelCommand.withCause(fields("unknown", null, warnings), failure), failure, warnings);
    }

    /** Returns the result for a model that got no verdict, given its line of JSON. */
    public static Batch.Result failed(Path file, boolean json, JsonLine line, Failure failure, List<String> warnings) {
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
    public static JsonLine addRun(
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
                .put("nodes", seen.nodes())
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
    public static String effort(Sightings seen, DecidedBy decidedBy) {
        Statistics statistics = seen.statistics(Method.AUTO);
        List<String> means = new ArrayList<>();
        if (seen.nodes() > 0) {
            means.add(count(seen.nodes(), "branch-and-bound node"));
        } else if (statistics.iterations() > 0) {
            means.add(count(statistics.iterations(), stepName(statistics.method())));
        }
        if (statistics.pivots() > 0) {
            means.add(count(statistics.pivots(), "simplex pivot"));
        }
        String how = !means.isEmpty()
                ? "by " + String.join(" and ", means)
                : decidedBy == DecidedBy.PRESOLVE ? "by presolve" : "from the search's starting point";
        Duration total =
                seen.reading().plus(statistics.search()).plus(statistics.lift()).plus(statistics.verify());
        return "Decided " + how + " in " + BigDecimal.valueOf(total.toMillis(), 3) + " s.";
    }

    /** Returns what an expert would call a step of that method. */
    public static String stepName(Method method) {
        return method == Method.SEA || method == Method.OEA ? method + " ellipsoid step" : "interior-point step";
    }
}
