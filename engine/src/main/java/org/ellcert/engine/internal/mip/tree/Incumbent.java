package org.ellcert.engine.internal.mip.tree;

import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A solution that the verifier has accepted.
 *
 * @param cost its objective value without the constant, negated if the objective is maximised
 * @param goal a node is pruned when no solution in it can cost less than this
 * @param cutoff the goal, rounded up to a double, or the nearest finite double if it is beyond their range. A nogood
 *     with exactly this bound proves only the goal.
 */
public record Incumbent(PointCertificate point, double[] values, Rational cost, Rational goal, double cutoff) {
    static @Nullable Incumbent better(@Nullable Incumbent first, @Nullable Incumbent second) {
        return second == null || (first != null && first.cost.compareTo(second.cost) <= 0) ? first : second;
    }
}
