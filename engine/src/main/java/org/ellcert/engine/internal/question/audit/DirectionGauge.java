package org.ellcert.engine.internal.question.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.question.audit.ObjectiveJudgement.Part;
import org.ellcert.verify.Finding;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.check.Checks;

/** Judges a ray over the variables: it must improve the objective, and approach no finite side. */
final class DirectionGauge {
    private DirectionGauge() {}

    static Part judge(Model model, Map<String, Rational> values, Rational tolerance) {
        PointCertificate ray = new PointCertificate(values);
        Optional<Verification.Rejected> fault = Checks.rayFault(model, ray);
        if (fault.isEmpty()) {
            return new Part(Finding.EXACT, "the ray improves the objective and is not blocked by any row or bound");
        }
        Rational[] direction = Points.inModelOrder(model, ray);
        Rational rate = Points.activity(model.objective().terms(), direction);
        if (rate.signum() != Points.direction(model)) {
            return new Part(Finding.WRONG, "the ray does not improve the objective");
        }
        // A ray can be scaled freely, so violations are measured relative to its largest entry.
        Rational unit = values.values().stream().map(Rational::abs).reduce(Rational.ZERO, Measurement::larger);
        List<Row> slabs = new ArrayList<>(model.rows());
        for (int j = 0; j < direction.length; j++) {
            slabs.add(new Row(
                    model.variables().get(j).name(),
                    Terms.unit(j),
                    model.variables().get(j).bounds()));
        }
        for (Row slab : slabs) {
            Checkpoint.poll();
            Rational speed = Points.activity(slab.terms(), direction);
            Side ahead = speed.signum() > 0 ? Side.UPPER : Side.LOWER;
            RationalSum size = new RationalSum();
            for (int k = 0; k < slab.terms().size(); k++) {
                size.add(
                        slab.terms().coefficient(k).abs(),
                        direction[slab.terms().variable(k)].abs());
            }
            if (slab.sides().side(ahead) != null
                    && speed.abs().compareTo(Arithmetic.product(tolerance, Measurement.larger(unit, size.value())))
                            > 0) {
                return new Part(
                        Finding.WRONG,
                        "the ray runs into the " + ahead + " side of " + slab.name() + " at the rate "
                                + ObjectiveJudgement.text(speed.abs()));
            }
        }
        return new Part(
                Finding.APPROXIMATE,
                "the ray improves the objective and is not blocked by any row or bound, within the tolerance");
    }
}
