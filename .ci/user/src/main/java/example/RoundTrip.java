package example;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;

/** Has both the engine and the verifier use their Jackson: one writes a trace, and the other reads a certificate. */
public final class RoundTrip {
    public static void main(String[] args) throws IOException {
        Model model = ModelFiles.parse("st a: x + y >= 5 b: x + 2 y <= 3", ModelFormat.LP);
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        Outcome.Decided decided = (Outcome.Decided) Ellcert.certify(model, Options.defaults().withTrace(trace));
        Path file = Files.createTempFile("proof", ".json");
        CertificateFiles.write(decided.certificate(), file);
        boolean same = CertificateFiles.read(file).equals(decided.certificate());
        Files.delete(file);
        if (!same || !trace.toString().contains("ellcert-trace/1")) {
            throw new AssertionError("the certificate or the trace is damaged");
        }
    }
}
