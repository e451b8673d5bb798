package org.ellcert.verify;

import static java.util.Objects.requireNonNull;

import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/**
 * The weight of one inequality in a proof of infeasibility, or of a bound on the objective.
 *
 * @param inequality a side of a row or a bound of a variable
 * @param value nonnegative in a valid certificate
 */
public record Multiplier(Inequality inequality, Rational value) {
    /** Refuses null. A negative value is for the verifier to reject. */
    public Multiplier {
        requireNonNull(inequality, "inequality");
        requireNonNull(value, "value");
    }
}
