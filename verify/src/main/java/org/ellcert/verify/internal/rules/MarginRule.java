package org.ellcert.verify.internal.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;

/**
 * The margin z(A,u) is the least z for which a·y ≤ u + z has a solution, over all finite sides. Multipliers x under
 * which the variables cancel show that z ≥ −uᵀx / Σ x; a point shows that z is at most its own worst miss.
 */
public final class MarginRule {
    private MarginRule() {}

    /** Returns the margin, if both proofs hold and meet. */
    public static Optional<Rational> margin(Model model, PointCertificate point, FarkasCertificate multipliers) {
        // 1. From below.
        if (FarkasRule.combinationFault(model, multipliers).isPresent()) {
            return Optional.empty();
        }
        ExactVector weights = ExactVector.of(
                multipliers.multipliers().stream().map(Multiplier::value).toList());
        BigInteger total = Arrays.stream(weights.numerators()).reduce(BigInteger.ZERO, BigInteger::add);
        if (total.signum() == 0) {
            return Optional.empty();
        }
        Rational margin =
                FarkasRule.rightSide(model, multipliers).negate().divide(Rational.of(total, weights.denominator()));

        // 2. From above.
        for (Slab slab : slabs(model, point)) {
            Checkpoint.poll();
            Rational lower = slab.interval.lower();
            Rational upper = slab.interval.upper();
            if ((lower != null && Unreduced.difference(lower, slab.value).compareTo(margin) > 0)
                    || (upper != null && Unreduced.difference(slab.value, upper).compareTo(margin) > 0)) {
                return Optional.empty();
            }
        }
        return Optional.of(margin);
    }

    /** Returns whether going along the direction leads away from every finite side, so that the margin is −∞. */
    public static boolean recedes(Model model, PointCertificate direction) {
        for (Slab slab : slabs(model, direction)) {
            if ((slab.interval.lower() != null && slab.value.signum() <= 0)
                    || (slab.interval.upper() != null && slab.value.signum() >= 0)) {
                return false;
            }
        }
        return true;
    }

    private record Slab(Interval interval, Rational value) {}

    private static List<Slab> slabs(Model model, PointCertificate certificate) {
        ExactVector point = PointRule.inModelOrder(model, certificate);
        Rational[] activities = PointRule.activities(model, point);
        List<Slab> slabs = new ArrayList<>();
        for (int j = 0; j < model.variables().size(); j++) {
            slabs.add(new Slab(model.variables().get(j).bounds(), point.get(j)));
        }
        for (int i = 0; i < activities.length; i++) {
            slabs.add(new Slab(model.rows().get(i).sides(), activities[i]));
        }
        return slabs;
    }
}
