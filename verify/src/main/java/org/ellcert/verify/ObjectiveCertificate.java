package org.ellcert.verify;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Arguments;

/**
 * Claims an optimum, an interval that holds it, or that there is none because the objective is unbounded. Immutable.
 *
 * <p>For a minimum of c·y + c₀, the multipliers' weighted sum reads −c·y ≤ −(lower − c₀), and the point attains the upper
 * end or less. For a maximum it reads c·y ≤ upper − c₀, and the point attains the lower end or more.
 */
public final class ObjectiveCertificate {
    private final PointCertificate point;
    private final List<Multiplier> multipliers;
    private final Optional<Map<String, Rational>> ray;
    private final Optional<Rational> lower;
    private final Optional<Rational> upper;

    private ObjectiveCertificate(
            PointCertificate point,
            List<Multiplier> multipliers,
            Optional<Map<String, Rational>> ray,
            Optional<Rational> lower,
            Optional<Rational> upper) {
        this.point = requireNonNull(point, "point");
        this.multipliers = List.copyOf(multipliers);
        this.ray = ray;
        this.lower = lower;
        this.upper = upper;
    }

    /** Claims that the optimum has this value. */
    public static ObjectiveCertificate optimal(
            Rational objective, PointCertificate point, List<Multiplier> multipliers) {
        return bounded(objective, objective, point, multipliers);
    }

    /** Claims that the optimum lies from lower to upper. */
    public static ObjectiveCertificate bounded(
            Rational lower, Rational upper, PointCertificate point, List<Multiplier> multipliers) {
        return new ObjectiveCertificate(point, multipliers, Optional.empty(), Optional.of(lower), Optional.of(upper));
    }

    /** Claims that the point stays a solution however far it moves along the ray, and that the objective improves on the way. */
    public static ObjectiveCertificate unbounded(PointCertificate point, Map<String, Rational> ray) {
        return new ObjectiveCertificate(
                point, List.of(), Optional.of(Arguments.copyOf(ray)), Optional.empty(), Optional.empty());
    }

    /** Returns what is claimed: optimal, bounded or unbounded. */
    public ObjectiveVerdict verdict() {
        return ray.isPresent()
                ? ObjectiveVerdict.UNBOUNDED
                : lower.equals(upper) ? ObjectiveVerdict.OPTIMAL : ObjectiveVerdict.BOUNDED;
    }

    /** Returns the solution. */
    public PointCertificate point() {
        return point;
    }

    /** Returns the weights that bound the objective; none if it is unbounded. */
    public List<Multiplier> multipliers() {
        return multipliers;
    }

    /** Returns the improving direction, by variable name, if the objective is unbounded. A missing variable is zero. */
    public Optional<Map<String, Rational>> ray() {
        return ray;
    }

    /** Returns the least that the optimum can be, unless the objective is unbounded. */
    public Optional<Rational> lower() {
        return lower;
    }

    /** Returns the most that the optimum can be, unless the objective is unbounded. */
    public Optional<Rational> upper() {
        return upper;
    }
}
