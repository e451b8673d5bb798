package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Model;

/**
 * A system on which a solver broke the {@link SolverContract}, shrunk as far as it would go.
 *
 * @param system the system and its proof
 * @param fault what the solver did wrong on it
 */
public record Counterexample(ProvedSystem system, String fault) {
    /** Refuses null. */
    public Counterexample {
        requireNonNull(system, "system");
        requireNonNull(fault, "fault");
    }

    /** Writes {@code NAME.lp} and its certificate {@code NAME.json}, and returns the first. */
    public Path save(Path directory, String name) throws IOException {
        requireNonNull(name, "name");
        Path model = Files.createDirectories(directory).resolve(name + ".lp");
        ModelFiles.write(system.model(), model);
        // An LP file has two rows for each range, so the planted multipliers may name a side that has moved.
        Model written = ModelFiles.read(model);
        Certificate planted = system.proof().certificate();
        boolean stillHolds = Verifier.verify(written, planted) instanceof Verification.Accepted;
        Certificate certificate = !stillHolds && Ellcert.certify(written) instanceof Outcome.Decided decided
                ? decided.certificate()
                : planted;
        CertificateFiles.write(certificate, directory.resolve(name + ".json"));
        return model;
    }
}
