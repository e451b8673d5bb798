package org.ellcert.verify.internal.kernel.rules;

import java.util.Optional;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;

/**
 * Weak duality. A feasible point shows that the optimum is at least as good as the point's objective value. Let s be +1
 * for a maximum and −1 for a minimum. A nonnegative combination of the inequalities that reads s c·y ≤ b shows that no
 * feasible point is better than s b + c₀.
 */
public final class OptimumRule {
    private OptimumRule() {}

    public static Optional<Rejected> fault(Model model, ObjectiveCertificate certificate) {
        FarkasCertificate sum = new FarkasCertificate(certificate.multipliers());
        return unsupported(model)
                .or(() -> PointRule.fault(model, certificate.point()))
                .or(() -> boundFault(model, sum))
                .or(() -> claimFault(model, certificate, sum));
    }

    static Optional<Rejected> unsupported(Model model) {
        return model.objective().whyUnsupported().map(Rejections::unsupportedObjective);
    }

    /** Returns +1 if the objective is maximised, and −1 if it is minimised. */
    static int direction(Model model) {
        return model.objective().isMaximized() ? 1 : -1;
    }

    /** Returns the objective's value at a point, not reduced. */
    public static Rational value(Model model, PointCertificate point) {
        Objective objective = model.objective();
        return Unreduced.sum(
                PointRule.activity(objective.terms(), PointRule.inModelOrder(model, point)), objective.constant());
    }

    /** Checks that the multipliers combine the inequalities into direction × c·y ≤ some number. */
    public static Optional<Rejected> boundFault(Model model, FarkasCertificate sum) {
        return FarkasRule.combinationFault(model, sum, model.objective().terms(), direction(model));
    }

    /** Checks the same, and that the sum proves that no solution beats the claimed value. */
    static Optional<Rejected> boundFault(Model model, FarkasCertificate sum, Rational claimed) {
        return boundFault(model, sum).or(() -> weakness(model, sum, claimed));
    }

    private static Optional<Rejected> weakness(Model model, FarkasCertificate sum, Rational claimed) {
        Rational bound = bound(model, sum);
        return direction(model) * bound.compareTo(claimed) > 0
                ? Optional.of(Rejections.weakBound(claimed, bound))
                : Optional.empty();
    }

    /** Returns the value that no solution beats, for multipliers that pass {@link #boundFault}. */
    public static Rational bound(Model model, FarkasCertificate sum) {
        Rational right = FarkasRule.rightSide(model, sum);
        return Unreduced.sum(
                model.objective().isMaximized() ? right : right.negate(),
                model.objective().constant());
    }

    private static Optional<Rejected> claimFault(Model model, ObjectiveCertificate certificate, FarkasCertificate sum) {
        boolean maximized = model.objective().isMaximized();
        Rational worst = (maximized ? certificate.lower() : certificate.upper()).orElseThrow();
        Rational best = (maximized ? certificate.upper() : certificate.lower()).orElseThrow();
        // 1. The point attains the claimed primal bound.
        Rational value = value(model, certificate.point());
        if (direction(model) * value.compareTo(worst) < 0) {
            return Optional.of(Rejections.notAttained(worst, value));
        }
        // 2. The multipliers prove the claimed dual bound.
        return weakness(model, sum, best);
    }
}
