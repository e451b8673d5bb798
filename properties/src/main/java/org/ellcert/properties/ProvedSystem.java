package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;

/**
 * A system whose verdict is known.
 *
 * @param proof the verifier's acceptance of the certificate that was planted in it
 */
public record ProvedSystem(Accepted proof) {
    /** Refuses null. */
    public ProvedSystem {
        requireNonNull(proof, "proof");
    }

    /** Returns the system. */
    public Model model() {
        return proof.model();
    }

    /** Returns its true verdict. */
    public Verdict verdict() {
        return proof.verdict();
    }

    /** Returns the verdict and the system as an LP file, which is how jqwik reports it. */
    @Override
    public String toString() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            ModelFiles.write(model(), text, ModelFormat.LP);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "\\ " + verdict() + "\n" + text.toString(StandardCharsets.UTF_8);
    }
}
