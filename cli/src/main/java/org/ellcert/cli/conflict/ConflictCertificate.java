package org.ellcert.cli.conflict;

import java.io.IOException;
import java.nio.file.Path;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.verify.io.CertificateFiles;

/** Writes the proof that a conflict is infeasible, whether or not it needs integrality. */
public final class ConflictCertificate {
    private ConflictCertificate() {}

    public static void write(InfeasibleSubsystem conflict, Path file) throws IOException {
        if (conflict.proof().isPresent()) {
            CertificateFiles.write(conflict.proof().get().certificate(), file);
        } else {
            CertificateFiles.writeInteger(conflict.integerProof().orElseThrow(), file);
        }
    }
}
