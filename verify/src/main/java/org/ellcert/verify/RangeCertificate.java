package org.ellcert.verify;

import java.util.Optional;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.RangeProof;

/** Claims bounds on variables and rows that hold for every solution. The engine and the reader make these. */
public sealed interface RangeCertificate permits RangeProof {
    /** Returns whether it is about the model with its integrality. */
    boolean integer();

    /** Returns the gap, if it is only about the solutions within that gap of the optimum. */
    Optional<Rational> gap();
}
