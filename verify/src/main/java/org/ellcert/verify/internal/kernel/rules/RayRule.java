package org.ellcert.verify.internal.kernel.rules;

import java.util.Optional;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The objective is unbounded if there is a feasible point, and a direction of recession along which the objective
 * improves.
 */
public final class RayRule {
    private RayRule() {}

    public static Optional<Rejected> fault(Model model, ObjectiveCertificate certificate) {
        return OptimumRule.unsupported(model)
                .or(() -> PointRule.fault(model, certificate.point()))
                .or(() -> directionFault(
                        model, new PointCertificate(certificate.ray().orElseThrow())));
    }

    public static Optional<Rejected> directionFault(Model model, PointCertificate ray) {
        // 1. The ray speaks of this model's variables.
        Optional<Rejected> fault = PointRule.nameFault(model, ray);
        // 2. It approaches no bound, and no side of a row.
        Rational[] direction = PointRule.inModelOrder(model, ray);
        for (int j = 0; j < direction.length && fault.isEmpty(); j++) {
            Variable variable = model.variables().get(j);
            fault = approach(Inequality.Kind.VARIABLE, variable.name(), variable.bounds(), direction[j]);
        }
        for (int i = 0; i < model.rows().size() && fault.isEmpty(); i++) {
            Row row = model.rows().get(i);
            fault = approach(Inequality.Kind.ROW, row.name(), row.sides(), PointRule.activity(row.terms(), direction));
        }
        // 3. It improves the objective.
        Rational rate = PointRule.activity(model.objective().terms(), direction);
        return fault.isPresent() || rate.signum() == OptimumRule.direction(model)
                ? fault
                : Optional.of(Rejections.noImprovement(rate));
    }

    private static Optional<Rejected> approach(Inequality.Kind kind, String name, Interval sides, Rational rate) {
        Checkpoint.poll();
        Side ahead = rate.signum() > 0 ? Side.UPPER : Side.LOWER;
        return rate.signum() == 0 || sides.side(ahead) == null
                ? Optional.empty()
                : Optional.of(Rejections.blocked(new Inequality(kind, name, ahead), rate));
    }
}
