package org.ellcert.verify;

import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.PriceProof;

/** Claims an optimum, and how it follows the right-hand sides of some rows. The engine and the reader make these. */
public sealed interface PriceCertificate permits PriceProof {
    /**
     * Returns whether the optimum is that of the model with its integrality. The slopes are then those of the linear
     * program that has the integer variables fixed as in the solution.
     */
    boolean integer();

    /** Returns the lower bound on the optimum. */
    Rational lower();

    /** Returns the upper bound on the optimum. It can differ from the lower one only with integers. */
    Rational upper();
}
