package org.ellcert.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check a certificate against a model, in exact arithmetic.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  ellcert verify model.lp proof.json", "  ellcert verify model.mps.gz - --json < proof.json"})
final class VerifyCommand extends ModelCommand {
    /** Up to this size, a rejected certificate is tried under the other reading of numbers too, for a hint. */
    private static final long MOST_BYTES_TO_READ_AGAIN = 1 << 20;

    @Parameters(index = "0", paramLabel = "MODEL", description = "MPS, LP or CSV; - is standard input.")
    Path modelFile = Path.of("");

    @Parameters(index = "1", paramLabel = "CERTIFICATE", description = "JSON; - is standard input.")
    Path certificateFile = Path.of("");

    VerifyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean takesFiles(List<Path> files) {
        if (files.size() != 2) {
            return false;
        }
        modelFile = files.get(0);
        certificateFile = files.get(1);
        return true;
    }

    @Override
    int execute() throws Failure {
        Outputs.requireOneStandardInput(List.of(modelFile, certificateFile));
        return supervise(new Supervisor(timeLimit), line(false).put("verdict", "unknown"), this::verify);
    }

    private int verify() throws IOException, Failure {
        FutureTask<Certificate> reading = new FutureTask<>(() -> {
            try (InputStream stream = open(certificateFile)) {
                return CertificateFiles.read(stream, name(certificateFile));
            }
        });
        Supervisor.start(reading);
        try {
            Model model = read(modelFile);
            terminal.warn(model.origin().warnings());
            terminal.progress(name(modelFile) + ": verifying");
            return report(model, reading.get());
        } catch (ExecutionException e) {
            throw Failure.of(e.getCause());
        } catch (InterruptedException e) {
            throw new Failure(Exit.UNDECIDED, "interrupted");
        } finally {
            reading.cancel(true);
        }
    }

    private int report(Model model, Certificate certificate) throws IOException {
        Verification verification = Verifier.verify(model, certificate);
        if (verification instanceof Verification.Accepted proof) {
            JsonLine line = line(true)
                    .put("verdict", proof.verdict())
                    .put("relaxed", !model.relaxations().isEmpty())
                    .put("warnings", model.origin().warnings());
            String headline = "valid: " + name(modelFile) + " is " + ProofText.verdict(proof);
            terminal.print(json ? List.of(line.toString()) : List.of(headline, ProofText.checked(proof)));
            return Exit.OK;
        }
        Verification.Rejected rejection = (Verification.Rejected) verification;
        String reason = rejection.reason() + hint(certificate);
        JsonLine line = line(false)
                .put("verdict", "unknown")
                .put("claimed", certificate.verdict())
                .put("condition", rejection.condition())
                .put("reason", reason)
                .put("warnings", model.origin().warnings());
        terminal.print(json ? line.toString() : "invalid: " + reason);
        return Exit.REFUTED;
    }

    private String hint(Certificate certificate) throws IOException {
        if (!Files.isRegularFile(modelFile) || Files.size(modelFile) > MOST_BYTES_TO_READ_AGAIN) {
            return "";
        }
        NumberReading other = numbers == NumberReading.DECIMAL ? NumberReading.DOUBLE : NumberReading.DECIMAL;
        try (InputStream stream = open(modelFile)) {
            Model model = ModelFiles.read(stream, name(modelFile), format, other);
            boolean holds = Verifier.verify(model, certificate) instanceof Verification.Accepted;
            return holds ? "; it does hold with --numbers " + JsonLine.spelling(other) : "";
        } catch (InputException | CancellationException beyondDoublesOrOutOfTime) {
            return "";
        }
    }

    private JsonLine line(boolean valid) {
        return new JsonLine().put("model", modelFile).put("valid", valid);
    }
}
