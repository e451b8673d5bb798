package org.ellcert.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Explanation;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Name a small irreducible conflict, and give the exact margin.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert explain model.lp",
            "  ellcert explain model.mps.gz --subsystem conflict.lp --report conflict.html"
        })
final class ExplainCommand extends ModelCommand {
    @Parameters(paramLabel = "MODEL", description = "MPS, LP or CSV; - is standard input.")
    Path modelFile = Path.of("");

    @Option(
            names = "--subsystem",
            order = 1,
            paramLabel = "FILE.mps|FILE.lp",
            description = "Write the conflict as a model.")
    @Nullable
    Path subsystem;

    @Option(
            names = "--certificate",
            order = 2,
            paramLabel = "FILE",
            description = "Write the conflict's proof, or a point.")
    @Nullable
    Path certificate;

    @Option(names = "--report", order = 3, paramLabel = "FILE.html", description = "Write a page to open offline.")
    @Nullable
    Path report;

    ExplainCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int execute() throws Failure {
        new Outputs(List.of(modelFile)).claim(subsystem).claim(certificate).claim(report);
        if (subsystem != null && !subsystem.toString().matches("(?is).*\\.(mps|lp)(\\.gz)?")) {
            throw Failure.usage(subsystem + ": the subsystem's name must end in .mps or .lp");
        }
        Supervisor supervisor = new Supervisor(timeLimit);
        JsonLine fallback = new JsonLine()
                .put("model", modelFile)
                .put("verdict", "unknown")
                .put("conflict", List.of())
                .put("irreducible", false)
                .put("margin", null);
        return supervise(supervisor, fallback, () -> explain(read(modelFile), supervisor));
    }

    private int explain(Model model, Supervisor supervisor) throws IOException {
        AtomicBoolean shown = new AtomicBoolean();
        Options options = Options.defaults().withListener(progress(modelFile));
        Explanation explanation = Ellcert.explain(model, options, partial -> {
            if (!json) {
                terminal.print(new ExplanationReport(modelFile, partial, "").finding());
                shown.set(true);
            }
        });
        terminal.warn(explanation.outcome().warnings());
        String reason = explanation.unfinished().map(supervisor::explain).orElse("");
        ExplanationReport text = new ExplanationReport(modelFile, explanation, reason);
        // What was proved in time is still worth its files, and writing them is not to be interrupted in turn.
        Thread.interrupted();
        write(explanation, text);
        if (json) {
            terminal.print(text.json().toString());
        } else {
            terminal.print(shown.get() ? List.of() : text.finding());
            terminal.print(text.margin());
        }
        if (!reason.isEmpty()) {
            terminal.error(name(modelFile) + ": unfinished: " + reason);
        }
        return reason.isEmpty() ? Exit.OK : Exit.UNDECIDED;
    }

    private void write(Explanation explanation, ExplanationReport text) throws IOException {
        if (subsystem != null && explanation.conflict().isPresent()) {
            terminal.warn(ModelFiles.write(explanation.conflict().get().subsystem(), subsystem));
        } else if (subsystem != null) {
            terminal.warn(List.of(subsystem + " was not written: there is no conflict to write"));
        }
        if (certificate != null && explanation.outcome() instanceof Outcome.Decided decided) {
            Certificate proof = explanation
                    .conflict()
                    .map(conflict -> conflict.proof().certificate())
                    .orElse(decided.certificate());
            CertificateFiles.write(proof, certificate);
        }
        if (report != null) {
            text.page().write(report);
        }
    }
}
