package org.ellcert.verify;

import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.Proof;

/**
 * A claim about a model with its integrality, and the steps that derive it. The engine and the readers make these. The
 * steps may be millions, so they stay with their source until the verifier asks for them.
 */
public sealed interface IntegerCertificate permits Proof {
    /** Returns what is claimed. */
    IntegerVerdict verdict();

    /** Returns the solution, if the claim has one. */
    Optional<PointCertificate> point();

    /** Returns the improving direction, by variable name, if the objective is unbounded. */
    Optional<Map<String, Rational>> ray();

    /** Returns the least that the optimum can be, if that is claimed. */
    Optional<Rational> lower();

    /** Returns the most that the optimum can be, if that is claimed. */
    Optional<Rational> upper();
}
