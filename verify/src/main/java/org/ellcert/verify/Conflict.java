package org.ellcert.verify;

import java.util.List;
import java.util.Optional;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.internal.kernel.rules.IrreducibleRule;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * An irreducible infeasible subsystem (IIS): inequalities that have no common solution, although every proper subset of
 * them has one. An instance exists only after both statements have been proved.
 */
public final class Conflict {
    private final Accepted proof;
    private final FarkasCertificate certificate;

    private Conflict(Accepted proof, FarkasCertificate certificate) {
        this.proof = proof;
        this.certificate = certificate;
    }

    /**
     * Returns the inequalities of a proof of infeasibility as a conflict, if they can be proved irreducible.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Optional<Conflict> of(Accepted proof) {
        return proof.certificate() instanceof FarkasCertificate farkas && IrreducibleRule.holds(proof.model(), farkas)
                ? Optional.of(new Conflict(proof, farkas))
                : Optional.empty();
    }

    /** Returns the verifier's acceptance of the members' multipliers. */
    public Accepted proof() {
        return proof;
    }

    /** Returns the inequalities, each with its positive weight in the contradiction. */
    public List<Multiplier> members() {
        return certificate.multipliers();
    }

    /** Returns a model of just the members, in the original order: every other side and bound is infinite. */
    public Model subsystem() {
        return Subsystem.of(
                        proof.model(),
                        members().stream().map(Multiplier::inequality).toList(),
                        name -> false)
                .model();
    }

    @Override
    public String toString() {
        return members().stream().map(Multiplier::inequality).toList().toString();
    }
}
