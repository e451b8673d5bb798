package org.ellcert.cli.batch;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.cli.cases.Case;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Result;
import org.ellcert.engine.Workspace;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;
import org.jspecify.annotations.Nullable;

/** Puts one question to every case of a model, on several threads, and prints a line for each in the file's order. */
final class CaseRun {
    /** A longer name of a case does not widen the table. */
    private static final int WIDEST_NAME = 40;

    private static final int VERDICT_WIDTH = 10;

    private final Terminal terminal;
    private final Settings settings;
    private final Function<Workspace, CaseAnswer> question;
    private final Map<Result.Status, Integer> counts = new EnumMap<>(Result.Status.class);

    /** What the command's options say. */
    record Settings(
            Path file,
            boolean json,
            @Nullable Duration timeLimit,
            int threads,
            Optional<String> expected,
            boolean integrality,
            List<String> leftOut) {}

    CaseRun(Terminal terminal, Settings settings, Function<Workspace, CaseAnswer> question) {
        this.terminal = terminal;
        this.settings = settings;
        this.question = question;
    }

    /** Returns the highest exit code. There is a certificate's file for each case, or none. */
    int run(Workspace base, List<Case> cases, List<Path> certificates, String caption) throws Failure {
        int width = Math.min(
                WIDEST_NAME,
                cases.stream().mapToInt(each -> each.name().length()).reduce(4, Math::max));
        terminal.warn(base.model().origin().warnings());
        if (!settings.json) {
            terminal.print(row(width, "case", "verdict", caption));
            if (!settings.leftOut.isEmpty()) {
                terminal.print("(A verdict other than infeasible holds" + Caveats.of(settings.leftOut) + ".)");
            }
        }
        int exitCode = Batch.run(
                terminal,
                cases.size(),
                settings.threads,
                k -> one(base, cases.get(k), certificates.isEmpty() ? null : certificates.get(k), width));
        if (!settings.json) {
            terminal.print(summary(cases.size()));
        }
        return exitCode;
    }

    private static String row(int width, String name, Object verdict, String cell) {
        return String.format("%-" + width + "s  %-" + VERDICT_WIDTH + "s  %s", name, verdict, cell)
                .stripTrailing();
    }

    private synchronized String summary(int size) {
        int unknown =
                size - counts.values().stream().mapToInt(Integer::intValue).sum();
        Stream<String> decided = counts.entrySet().stream().map(count -> count.getValue() + " " + count.getKey());
        return ProofText.count(size, "case") + " of " + ModelCommand.name(settings.file) + ": "
                + Stream.concat(decided, Stream.of(unknown + " unknown").limit(unknown))
                        .collect(Collectors.joining(", "))
                + (counts.isEmpty() ? "." : ". Each verdict was verified in exact arithmetic against its own case.");
    }

    private ModelResult one(Workspace base, Case each, @Nullable Path certificate, int width) {
        Supervisor supervisor = new Supervisor(settings.timeLimit);
        RunMonitor monitor = new RunMonitor(settings.timeLimit);
        RunReport run = new RunReport(settings.file, settings.json, Method.AUTO, monitor);
        JsonLine line = new JsonLine().put("model", settings.file).put("case", each.name());
        try {
            return supervisor.prove(interim -> {
                terminal.progress(run.name() + ": case " + each.name());
                Workspace workspace = each.applyTo(base.copy().threads(1))
                        .options(ModelCommand.withTimeLeft(Options.defaults(), settings.timeLimit, Duration.ZERO));
                monitor.read(workspace.model(), settings.leftOut);
                CaseAnswer answer = question.apply(workspace);
                monitor.finished(answer.statistics(), answer.nodes());
                Optional<Failure> limit = answer.result().reason().map(supervisor::undecided);
                return delivery -> {
                    Result.Status status = answer.result().status();
                    List<String> warnings = Caveats.unwarned(answer.result().warnings());
                    run.addFields(
                            answer.fields().apply(line.put("verdict", status)),
                            answer.decidedBy().orElse(null),
                            warnings);
                    if (status != Result.Status.UNKNOWN
                            && delivery.write(certificate, answer.result()::writeCertificate)) {
                        line.put("certificate", certificate);
                    }
                    List<String> text = new ArrayList<>(List.of(row(width, each.name(), status, answer.cell())));
                    text.addAll(answer.details());
                    return result(each, status, line, text, own(each, base.model(), warnings), limit)
                            .after(delivery, settings.json);
                };
            });
        } catch (Failure failure) {
            Result.Status unknown = Result.Status.UNKNOWN;
            run.addFields(line.put("verdict", unknown), null, run.readingWarnings());
            return result(
                    each,
                    unknown,
                    line,
                    List.of(row(width, each.name(), unknown, "")),
                    List.of(),
                    Optional.of(failure));
        }
    }

    /** Returns the warnings that are not the model's, which have been printed once. */
    private static List<String> own(Case each, Model model, List<String> warnings) {
        return warnings.stream()
                .filter(warning -> !model.origin().warnings().contains(warning)
                        && !model.objective().warnings().contains(warning))
                .map(warning -> "case " + each.name() + ": " + warning)
                .toList();
    }

    private synchronized ModelResult result(
            Case each,
            Result.Status status,
            JsonLine line,
            List<String> text,
            List<String> warnings,
            Optional<Failure> limit) {
        limit.ifPresent(failure -> ModelCommand.withCause(line, failure));
        List<String> lines = settings.json ? List.of(line.toString()) : text;
        String subject = "case " + each.name();
        if (status != Result.Status.UNKNOWN) {
            counts.merge(status, 1, Integer::sum);
        }
        return limit.map(failure -> new ModelResult(
                        failure.exitCode(),
                        lines,
                        warnings,
                        subject + ": undecided: " + failure.reason(),
                        failure.isOutOfMemory() && status == Result.Status.UNKNOWN))
                .orElseGet(() -> new ModelResult(Exit.OK, lines, warnings, "", false)
                        .expecting(
                                settings.expected,
                                subject,
                                status,
                                settings.integrality ? settings.leftOut : List.of()));
    }
}
