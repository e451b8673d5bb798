package org.ellcert.engine.internal.answer;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.AnswerAudit.Violation;
import org.ellcert.engine.AnswerAudit.Violation.Kind;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.rules.ExactSum;
import org.ellcert.verify.internal.rules.ExactVector;
import org.ellcert.verify.internal.rules.PointRule;
import org.ellcert.verify.internal.rules.Unreduced;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/** Finds every side, bound and integrality condition that a point misses. */
final class PointGauge {
    private final ExactVector point;
    private final List<Violation> violations = new ArrayList<>();

    private PointGauge(ExactVector point) {
        this.point = point;
    }

    static Measurement measure(Model model, Map<String, Rational> values) {
        PointCertificate certificate = new PointCertificate(values);
        PointGauge gauge = new PointGauge(PointRule.inModelOrder(model, certificate));
        for (Row row : model.rows()) {
            gauge.check(row.name(), row.terms(), row.sides(), Kind.BELOW_ROW, Kind.ABOVE_ROW);
        }
        double[] estimate = new double[model.variables().size()];
        for (int j = 0; j < estimate.length; j++) {
            Variable variable = model.variables().get(j);
            Rational value = certificate.value(variable.name());
            gauge.check(variable.name(), Terms.unit(j), variable.bounds(), Kind.BELOW_BOUND, Kind.ABOVE_BOUND);
            if (variable.integer()) {
                gauge.checkWhole(variable.name(), value);
            }
            estimate[j] = value.estimate();
        }
        double[] multipliers = new double[estimate.length + model.rows().size()];
        Candidate candidate = new Candidate(Candidate.Belief.FEASIBLE, estimate, multipliers);
        return new Measurement(gauge.violations, certificate, candidate, Optional.empty());
    }

    /** The size of a row is the largest of 1, its side, and the sum of its terms without their signs. */
    private void check(String name, Terms terms, Interval sides, Kind below, Kind above) {
        Checkpoint.poll();
        Rational activity = PointRule.activity(terms, point);
        Optional<Side> broken = PointRule.brokenSide(sides, activity);
        if (broken.isPresent()) {
            ExactSum unsigned = new ExactSum();
            for (int k = 0; k < terms.size(); k++) {
                unsigned.add(terms.coefficient(k).abs(), point.numerators()[terms.variable(k)].abs());
            }
            Rational side = requireNonNull(sides.side(broken.get()));
            Rational size = Measurement.larger(side.abs(), unsigned.over(point.denominator()));
            Kind kind = broken.get() == Side.LOWER ? below : above;
            violations.add(Measurement.violation(
                    kind, name, Unreduced.difference(activity, side).abs(), size, Rational.ONE));
        }
    }

    private void checkWhole(String name, Rational value) {
        BigInteger above = value.numerator().mod(value.denominator());
        Rational miss = Rational.of(above.min(value.denominator().subtract(above)), value.denominator());
        if (miss.signum() != 0) {
            violations.add(new Violation(Kind.FRACTIONAL, name, miss, miss));
        }
    }
}
