package org.ellcert.verify.shared.write;

import java.io.IOException;
import java.nio.file.Path;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.internal.read.Aliases;
import org.ellcert.verify.internal.write.CertificateWriter;
import org.ellcert.verify.internal.write.LpWriter;
import org.ellcert.verify.internal.write.MpsWriter;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.text.OutputFile;

/**
 * Writes the proof of a conflict so that it fits both the whole model and a subsystem's file, in which names may be
 * spelled differently and a row may be two.
 */
public final class SubsystemProof {
    private final Aliases aliases;

    /** Takes the subsystem, and the file that it is written to, whose name must end in {@code .mps} or {@code .lp}. */
    public SubsystemProof(Model subsystem, Path file) {
        boolean asLp = ModelFormat.ofFileName(file.toString()).orElseThrow() == ModelFormat.LP;
        aliases = asLp ? LpWriter.aliases(subsystem) : MpsWriter.aliases(subsystem);
    }

    public void write(FarkasCertificate proof, Path file) throws IOException {
        OutputFile.writeText(file, out -> CertificateWriter.write(proof, aliases, out));
    }

    public void write(IntegerVerification proof, Path file) throws IOException {
        OutputFile.writeText(
                file, out -> CertificateWriter.write(proof.model(), (Proof) proof.certificate(), aliases, out));
    }
}
