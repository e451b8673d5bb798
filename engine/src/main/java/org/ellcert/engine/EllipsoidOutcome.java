package org.ellcert.engine;

import java.util.Optional;
import org.ellcert.engine.internal.lp.certify.EllipsoidProof;
import org.ellcert.verify.EllipsoidCertificate;

/** The result of {@link Ellcert#emptyEllipsoid}: the paper's own certificate, or why there is none. Immutable. */
public final class EllipsoidOutcome {

    private final EllipsoidProof proof;

    EllipsoidOutcome(EllipsoidProof proof) {
        this.proof = proof;
    }

    /** Returns the run's final (d, l, Λ) in exact numbers, if the verifier accepted that it has f &lt; 0. */
    public Optional<EllipsoidCertificate> certificate() {
        return proof.certificate();
    }

    /** Returns why there is no certificate, if there is none. This says nothing about the model's feasibility. */
    public Optional<String> reason() {
        return proof.reason();
    }

    /** Returns the number of steps of the run, including those after its first Farkas multipliers. */
    public long iterations() {
        return proof.iterations();
    }
}
