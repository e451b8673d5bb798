package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.write.ModelText;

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
        return "\\ " + verdict() + "\n" + ModelText.lp(model());
    }
}
