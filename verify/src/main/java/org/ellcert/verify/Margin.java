package org.ellcert.verify;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.ellcert.verify.internal.kernel.rules.MarginRule;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;

/**
 * A model's proved margin z(A,u): the least z for which loosening every finite side and bound by z makes it feasible. It
 * is about the continuous relaxation: positive exactly when that is infeasible, and negative when some point has room on every side.
 */
public final class Margin {
    private final Optional<Rational> value;
    private final PointCertificate point;
    private final List<Multiplier> multipliers;

    private Margin(Optional<Rational> value, PointCertificate point, List<Multiplier> multipliers) {
        this.value = value;
        this.point = point;
        this.multipliers = multipliers;
    }

    /**
     * Returns the margin if both proofs agree on it: the multipliers prove that every point violates some side by at
     * least z, and the point violates none by more than z.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Optional<Margin> of(Model model, PointCertificate point, List<Multiplier> multipliers) {
        requireNonNull(model, "model");
        requireNonNull(point, "point");
        FarkasCertificate combination = new FarkasCertificate(multipliers);
        return MarginRule.margin(model, point, combination)
                .map(value -> new Margin(Optional.of(value), point, combination.multipliers()));
    }

    /** Returns the margin −∞, if the direction leads away from every finite side. */
    public static Optional<Margin> unbounded(Model model, PointCertificate direction) {
        requireNonNull(model, "model");
        requireNonNull(direction, "direction");
        return MarginRule.recedes(model, direction)
                ? Optional.of(new Margin(Optional.empty(), direction, List.of()))
                : Optional.empty();
    }

    /** Returns z(A,u) in lowest terms, or nothing for −∞. */
    public Optional<Rational> value() {
        return value;
    }

    /**
     * Returns the proof of the upper bound: a point whose largest violation is the margin or, for −∞, the direction.
     */
    public PointCertificate point() {
        return point;
    }

    /** Returns the proof of the lower bound: multipliers on the sides that determine the margin. Empty for −∞. */
    public List<Multiplier> multipliers() {
        return multipliers;
    }

    @Override
    public String toString() {
        return value.map(Rational::toString).orElse("-inf");
    }
}
