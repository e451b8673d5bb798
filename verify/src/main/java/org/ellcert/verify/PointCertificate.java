package org.ellcert.verify;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Arguments;

/**
 * Claims that a point satisfies the model.
 *
 * @param point values by variable name; a missing variable is zero
 */
public record PointCertificate(Map<String, Rational> point) implements Certificate {
    /** Copies the point, keeping its order. */
    public PointCertificate {
        point = Arguments.copyOf(point);
    }

    /** Returns the value of a variable. */
    public Rational value(String variable) {
        requireNonNull(variable, "variable");
        return point.getOrDefault(variable, Rational.ZERO);
    }

    @Override
    public Verdict verdict() {
        return Verdict.FEASIBLE;
    }
}
