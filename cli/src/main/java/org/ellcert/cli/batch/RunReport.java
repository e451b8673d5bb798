package org.ellcert.cli.batch;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Method;
import org.ellcert.engine.Statistics;
import org.ellcert.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a report that {@code solve} and {@code optimize} share: the statistics of the run, the name of the
 * certificate, and what is printed when there is no verdict.
 *
 * @param method the method that the user asked for
 */
public record RunReport(Path file, boolean json, Method method, RunMonitor monitor) {
    /** Returns the model's name for messages. */
    public String name() {
        return ModelCommand.name(file);
    }

    /** Returns the warnings from reading the model, if it has been read. */
    public List<String> readingWarnings() {
        return monitor.size().map(RunMonitor.Size::warnings).orElse(List.of());
    }

    /** Returns the kinds of condition that the run leaves out. */
    public List<String> leftOut() {
        return monitor.size().map(RunMonitor.Size::relaxations).orElse(List.of());
    }

    /** Returns the result for a model that got no verdict, given its line of JSON. */
    public ModelResult failed(JsonLine line, Failure failure, List<String> warnings) {
        ModelCommand.withCause(line, failure);
        if (failure.exitCode() != Exit.UNDECIDED) {
            return new ModelResult(
                    failure.exitCode(),
                    json ? List.of(line.toString()) : List.of(),
                    List.of(),
                    failure.reason(),
                    false);
        }
        // Standard input and pipes cannot be read a second time.
        boolean rereadable = !Outputs.isStandard(file) && Files.isRegularFile(file);
        return new ModelResult(
                Exit.UNDECIDED,
                List.of(json ? line.toString() : "unknown: " + name()),
                warnings,
                name() + ": undecided: " + failure.reason(),
                failure.isOutOfMemory() && rereadable);
    }

    /** Adds the fields that describe the model and the run. */
    public JsonLine addFields(JsonLine line, @Nullable DecidedBy decidedBy, List<String> warnings) {
        Statistics statistics = monitor.statistics(method);
        Optional<Verdict> believed = statistics.engineVerdict();
        List<String> relaxations = leftOut();
        line.put("relaxed", !relaxations.isEmpty())
                .put("relaxations", relaxations)
                .put("method", statistics.method())
                .put("engineVerdict", believed.isPresent() ? believed.get() : "unknown")
                .put("iterations", statistics.iterations())
                .put("pivots", statistics.pivots())
                .put("nodes", monitor.nodes())
                .put("decidedBy", decidedBy)
                .put(
                        "seconds",
                        new JsonLine()
                                .put("read", monitor.reading())
                                .put("search", statistics.search())
                                .put("lift", statistics.lift())
                                .put("verify", statistics.verify()))
                .put("warnings", warnings);
        monitor.size()
                .ifPresent(size -> line.put("rows", size.rows())
                        .put("variables", size.variables())
                        .put("nonzeros", size.nonzeros()));
        return line;
    }

    /** Returns the JSON of a verdict, with the name of its certificate if one was written. */
    public static String withCertificate(JsonLine line, List<Path> certificates) {
        return (certificates.isEmpty() ? line : line.put("certificate", certificates.get(0))).toString();
    }

    /** Returns the last line of the text of a verdict: the effort, any remark, and the name of the certificate. */
    public String closingLine(DecidedBy decidedBy, String remark, List<Path> certificates) {
        return effort(decidedBy) + remark + (certificates.isEmpty() ? "" : " Certificate: " + certificates.get(0));
    }

    private String effort(DecidedBy decidedBy) {
        Statistics statistics = monitor.statistics(method);
        List<String> means = new ArrayList<>();
        if (monitor.nodes() > 0) {
            means.add(ProofText.count(monitor.nodes(), "branch-and-bound node"));
        } else if (statistics.iterations() > 0) {
            means.add(ProofText.count(statistics.iterations(), ProofText.stepName(statistics.method())));
        }
        if (statistics.pivots() > 0) {
            means.add(ProofText.count(statistics.pivots(), "simplex pivot"));
        }
        String how = !means.isEmpty()
                ? "by " + String.join(" and ", means)
                : decidedBy == DecidedBy.PRESOLVE ? "by presolve" : "from the search's starting point";
        return "Decided " + how + " in " + BigDecimal.valueOf(total().toMillis(), 3) + " s.";
    }

    /** Returns the time that the verdict took. */
    Duration total() {
        Statistics statistics = monitor.statistics(method);
        return monitor.reading()
                .plus(statistics.search())
                .plus(statistics.lift())
                .plus(statistics.verify());
    }
}
