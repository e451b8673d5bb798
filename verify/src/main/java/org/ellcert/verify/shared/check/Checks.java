package org.ellcert.verify.shared.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.Verification;
import org.ellcert.verify.internal.kernel.rules.FarkasRule;
import org.ellcert.verify.internal.kernel.rules.OptimumRule;
import org.ellcert.verify.internal.kernel.rules.PointRule;
import org.ellcert.verify.internal.kernel.rules.RayRule;
import org.ellcert.verify.internal.kernel.rules.RepairRule;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;

/**
 * The partial checks that other modules may run, such as the primal or the dual half of a certificate, and the numbers
 * that the rules compute. Every method only delegates, so that the rules and their arithmetic need not be exported.
 */
public final class Checks {
    private Checks() {}

    /** Checks that the point is a solution with whole values for the integer variables. */
    public static Optional<Verification.Rejected> wholePointFault(Model model, PointCertificate point) {
        return PointRule.integerFault(model, point);
    }

    /** Checks that the direction improves the objective, and approaches no finite side. */
    public static Optional<Verification.Rejected> rayFault(Model model, PointCertificate direction) {
        return RayRule.directionFault(model, direction);
    }

    /** Returns the dual bound that multipliers would prove. It does not check them. */
    public static Rational bound(Model model, FarkasCertificate sum) {
        return OptimumRule.bound(model, sum);
    }

    /** Returns the objective's value at a point. */
    public static Rational value(Model model, PointCertificate point) {
        return OptimumRule.value(model, point);
    }

    /** Returns the weighted sum of the right-hand sides. */
    public static Rational rightSide(Model model, FarkasCertificate sum) {
        return FarkasRule.rightSide(model, sum);
    }

    /** Returns the model with the changes made. */
    public static Model mended(Model model, List<SideChange> changes) {
        return RepairRule.mended(model, changes);
    }

    /** Returns what changes cost. Each side must have a price. */
    public static Rational cost(List<SideChange> changes, Map<Inequality, Rational> prices, boolean byCount) {
        return RepairRule.cost(changes, prices, byCount);
    }
}
