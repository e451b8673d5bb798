package org.ellcert.verify.internal.kernel.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.kernel.sums.ExactSum;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The margin z(A,u) is the least z for which a·y ≤ u + z has a solution, over all finite sides. Multipliers x under
 * which the variables cancel show that z ≥ −uᵀx / Σ x; a point shows that z is at most its own worst miss.
 */
public final class MarginRule {
    private MarginRule() {}

    /** Returns the margin, if both proofs hold and meet. */
    public static Optional<Rational> margin(Model model, PointCertificate point, FarkasCertificate multipliers) {
        // 1. The multipliers prove a lower bound on the margin.
        if (FarkasRule.combinationFault(model, multipliers).isPresent()) {
            return Optional.empty();
        }
        ExactSum weights = new ExactSum();
        multipliers.multipliers().forEach(multiplier -> weights.add(multiplier.value()));
        Rational total = weights.value();
        if (total.signum() == 0) {
            return Optional.empty();
        }
        Rational margin = FarkasRule.rightSide(model, multipliers).negate().divide(total);

        // 2. The point violates no side by more than that bound.
        for (Activity activity : activities(model, point)) {
            Checkpoint.poll();
            Rational lower = activity.interval.lower();
            Rational upper = activity.interval.upper();
            if ((lower != null && Unreduced.difference(lower, activity.value).compareTo(margin) > 0)
                    || (upper != null
                            && Unreduced.difference(activity.value, upper).compareTo(margin) > 0)) {
                return Optional.empty();
            }
        }
        return Optional.of(margin);
    }

    /** Returns whether going along the direction leads away from every finite side, so that the margin is −∞. */
    public static boolean recedes(Model model, PointCertificate direction) {
        for (Activity activity : activities(model, direction)) {
            if ((activity.interval.lower() != null && activity.value.signum() <= 0)
                    || (activity.interval.upper() != null && activity.value.signum() >= 0)) {
                return false;
            }
        }
        return true;
    }

    private record Activity(Interval interval, Rational value) {}

    private static List<Activity> activities(Model model, PointCertificate certificate) {
        Rational[] point = PointRule.inModelOrder(model, certificate);
        List<Activity> activities = new ArrayList<>();
        for (int j = 0; j < model.variables().size(); j++) {
            activities.add(new Activity(model.variables().get(j).bounds(), point[j]));
        }
        for (Row row : model.rows()) {
            Checkpoint.poll();
            activities.add(new Activity(row.sides(), PointRule.activity(row.terms(), point)));
        }
        return activities;
    }
}
