package org.ellcert.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFile;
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
        FutureTask<CertificateFile> reading = new FutureTask<>(() -> {
            try (InputStream stream = open(certificateFile)) {
                return CertificateFiles.readAny(stream, name(certificateFile));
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

    private static Optional<Verification.Rejected> fault(Model model, CertificateFile file) {
        if (file.onObjective().isPresent()) {
            return Verifier.verifyObjective(model, file.onObjective().get()).rejection();
        }
        return Verifier.verify(model, file.onFeasibility().orElseThrow()) instanceof Verification.Rejected rejected
                ? Optional.of(rejected)
                : Optional.empty();
    }

    private int report(Model model, CertificateFile file) throws IOException {
        ObjectiveCertificate onObjective = file.onObjective().orElse(null);
        Object claimed = onObjective != null
                ? onObjective.verdict()
                : file.onFeasibility().orElseThrow().verdict();
        List<String> warnings = new ArrayList<>(model.origin().warnings());
        if (onObjective != null) {
            terminal.warn(model.objective().warnings());
            warnings.addAll(model.objective().warnings());
        }
        Verification.Rejected rejection = fault(model, file).orElse(null);
        if (rejection != null) {
            String reason = rejection.reason() + hint(file);
            JsonLine line = line(false)
                    .put("verdict", "unknown")
                    .put("claimed", claimed)
                    .put("condition", rejection.condition())
                    .put("reason", reason)
                    .put("warnings", warnings);
            terminal.print(json ? line.toString() : "invalid: " + reason);
            return Exit.REFUTED;
        }
        JsonLine line = line(true)
                .put("verdict", claimed)
                .put("relaxed", !model.relaxations().isEmpty())
                .put("warnings", warnings);
        boolean infeasible = claimed == Verdict.INFEASIBLE;
        String caveat = infeasible ? "" : ProofText.forRelaxation(model);
        String headline = name(modelFile) + " is " + claimed + caveat;
        if (onObjective != null) {
            line.put("lower", onObjective.lower().orElse(null))
                    .put("upper", onObjective.upper().orElse(null));
            headline = claimed + caveat + ": in " + name(modelFile) + ", " + OptimumText.claim(model, onObjective);
        }
        terminal.print(
                json ? List.of(line.toString()) : List.of("valid: " + headline, ProofText.checked(model, infeasible)));
        return Exit.OK;
    }

    private String hint(CertificateFile file) throws IOException {
        if (!Files.isRegularFile(modelFile) || Files.size(modelFile) > MOST_BYTES_TO_READ_AGAIN) {
            return "";
        }
        NumberReading other = numbers == NumberReading.DECIMAL ? NumberReading.DOUBLE : NumberReading.DECIMAL;
        try (InputStream stream = open(modelFile)) {
            Model model = ModelFiles.read(stream, name(modelFile), format, other, Set.copyOf(conventions));
            boolean holds = fault(model, file).isEmpty();
            return holds ? "; it does hold with --numbers " + JsonLine.spelling(other) : "";
        } catch (InputException | CancellationException beyondDoublesOrOutOfTime) {
            return "";
        }
    }

    private JsonLine line(boolean valid) {
        return new JsonLine().put("model", modelFile).put("valid", valid);
    }
}
