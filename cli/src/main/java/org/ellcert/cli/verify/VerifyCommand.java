package org.ellcert.cli.verify;

import static org.ellcert.verify.shared.Printable.quote;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.ellcert.cli.cases.Case;
import org.ellcert.cli.command.ProvingCommand;
import org.ellcert.cli.terminal.Conclusion;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Workspace;
import org.ellcert.verify.io.CertificateFile;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.shared.text.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check a certificate against a model, or any solver's VIPR proof, in exact arithmetic.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert verify model.lp proof.json",
            "  ellcert verify model.mps.gz - --json < proof.json",
            "  ellcert verify scip.vipr.gz",
            "  ellcert verify model.mps scip.vipr.gz"
        })
public final class VerifyCommand extends ProvingCommand {
    /** Up to this size, a rejected certificate is tried under the other reading of numbers too, for a hint. */
    private static final long MOST_BYTES_TO_READ_AGAIN = 1 << 20;

    private static final int MOST_LEADING_BLANKS = 1 << 12;

    @Parameters(
            arity = "1..2",
            paramLabel = "[MODEL] PROOF",
            hideParamSyntax = true,
            description =
                    "A model (MPS, LP or CSV) and its proof (a JSON certificate or a VIPR file). A VIPR file contains its own problem, so the model may be left out; if it is given, the two must match. Use - for standard input.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--cases",
            order = 1,
            paramLabel = "FILE",
            description = "Check the proof against one case of the model, from this table of cases.")
    @Nullable
    Path cases;

    @Option(
            names = "--case",
            order = 2,
            paramLabel = "NAME",
            description = "Which case that is. By default it is the one that the proof's file is named after.")
    @Nullable
    String caseName;

    /** The model's name in the report, with its case if there is one. */
    private String subject = "";

    public VerifyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected boolean takesFiles(List<Path> given) {
        files = given;
        return given.size() == 1 || given.size() == 2;
    }

    private Path modelFile() {
        return files.get(0);
    }

    private Path proofFile() {
        return files.get(files.size() - 1);
    }

    @Override
    public int execute() throws Failure {
        Outputs.requireOneStandardInput(
                Stream.concat(files.stream(), Stream.ofNullable(cases)).toList());
        if (cases == null ? caseName != null : files.size() == 1) {
            throw Failure.usage(cases == null ? "--case needs --cases" : "--cases needs a model");
        }
        subject = name(modelFile());
        return prove(
                new Supervisor(timeLimit),
                new JsonLine().put("model", modelFile()).put("valid", false).put("verdict", "unknown"),
                interim -> verify());
    }

    private Conclusion<Integer> verify() throws IOException, Failure {
        try (InputStream raw = open(proofFile())) {
            InputStream text = new BufferedInputStream(Input.text(raw, name(proofFile())));
            boolean vipr = looksLikeVipr(text);
            if (!vipr && files.size() == 1) {
                throw Failure.usage(
                        name(proofFile())
                                + " is not a VIPR file, so verify needs both a model and a certificate: ellcert verify MODEL CERTIFICATE");
            }
            VerifyReport report = vipr ? checkVipr(text) : checkCertificate(text);
            return delivery -> {
                terminal.warn(report.warnings());
                JsonLine line = report.json(modelFile());
                terminal.print(
                        json
                                ? List.of((cases == null ? line : line.put("case", caseName)).toString())
                                : report.lines());
                return report.rejection().isEmpty() ? Exit.OK : Exit.REFUTED;
            };
        }
    }

    /** VIPR begins with a comment or with VER, and JSON with neither. */
    private boolean looksLikeVipr(InputStream text) throws IOException {
        text.mark(MOST_LEADING_BLANKS);
        try {
            int first = text.read();
            for (int count = 1; count < MOST_LEADING_BLANKS && Character.isWhitespace(first); count++) {
                first = text.read();
            }
            text.reset();
            return first == '%'
                    || first == 'V'
                    || (first != '{' && name(proofFile()).matches("(?is).*\\.vipr(\\.gz)?"));
        } catch (IOException e) {
            throw new InputException(name(proofFile()), 0, Input.describe(e));
        }
    }

    /** Returns the model as the chosen case has it, or as it is without --cases. */
    private Model inCase(Model model) throws IOException, Failure {
        if (cases == null) {
            return model;
        }
        List<Case> all = readCases(cases, model);
        int index = caseName != null
                ? all.stream().map(Case::name).toList().indexOf(caseName)
                : Case.fileNames(all)
                        .indexOf(String.valueOf(proofFile().getFileName()).replaceFirst("\\.json(\\.gz)?$", ""));
        if (index < 0) {
            throw Failure.usage(name(cases) + " has no case "
                    + (caseName != null
                            ? quote(caseName)
                            : "that " + name(proofFile()) + " is named after; name one with --case"));
        }
        caseName = all.get(index).name();
        subject = "case " + caseName + " of " + name(modelFile());
        return all.get(index).applyTo(Workspace.of(model)).model();
    }

    private VerifyReport checkVipr(InputStream text) throws IOException, Failure {
        Model model = files.size() == 1 ? null : inCase(read(modelFile()));
        if (model == null && hasReadingOptions()) {
            terminal.warn(List.of("--numbers, --format and --convention have no effect without a model"));
        }
        terminal.progress(name(proofFile()) + ": verifying");
        return VerifyReport.ofVipr(
                model,
                subject,
                model == null
                        ? Ellcert.verifyVipr(text, name(proofFile()))
                        : Ellcert.verifyVipr(model, text, name(proofFile())));
    }

    private VerifyReport checkCertificate(InputStream text) throws IOException, Failure {
        // The certificate is read while the model is. A regular file is read by its path, so that the steps of a
        // long proof can stay on disk until they are checked.
        FutureTask<CertificateFile> reading =
                new FutureTask<>(() -> !Outputs.isStandard(proofFile()) && Files.isRegularFile(proofFile())
                        ? CertificateFiles.readAny(proofFile())
                        : CertificateFiles.readAny(text, name(proofFile())));
        Supervisor.start(reading);
        try {
            Model model = inCase(read(modelFile()));
            terminal.progress(name(modelFile()) + ": verifying");
            VerifyReport report = VerifyReport.of(model, subject, reading.get().spelledAsIn(model));
            return report.rejection().isEmpty() ? report : report.withHint(hint(reading.get()));
        } catch (ExecutionException e) {
            throw Failure.of(e.getCause());
        } catch (InterruptedException e) {
            throw new Failure(Exit.UNDECIDED, "interrupted");
        } finally {
            reading.cancel(true);
        }
    }

    /** Returns a hint if a rejected certificate holds under the other reading of numbers, and else nothing. */
    private String hint(CertificateFile file) throws IOException {
        if (cases != null || !Files.isRegularFile(modelFile()) || Files.size(modelFile()) > MOST_BYTES_TO_READ_AGAIN) {
            return "";
        }
        NumberReading other = numbers == NumberReading.DECIMAL ? NumberReading.DOUBLE : NumberReading.DECIMAL;
        try {
            Model model = read(modelFile(), other);
            boolean holds = VerifyReport.of(model, "", file.spelledAsIn(model))
                    .rejection()
                    .isEmpty();
            return holds ? "; it does hold with --numbers " + JsonLine.spelling(other) : "";
        } catch (InputException | CancellationException beyondDoublesOrOutOfTime) {
            return "";
        }
    }
}
