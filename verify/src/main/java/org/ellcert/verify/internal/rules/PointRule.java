package org.ellcert.verify.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.Condition;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/** A model is feasible if some point lies within all its bounds and sides. */
public final class PointRule {
    private PointRule() {}

    public static Optional<Rejected> fault(Model model, PointCertificate certificate) {
        // 1. The point speaks of this model's variables.
        for (String name : certificate.point().keySet()) {
            if (model.variableIndex(name).isEmpty()) {
                return Optional.of(Rejections.unknownName(Inequality.Kind.VARIABLE, name));
            }
        }

        // 2. Each value is within its bounds.
        for (Variable variable : model.variables()) {
            Checkpoint.poll();
            Rational value = certificate.value(variable.name());
            Optional<Side> broken = brokenSide(variable.bounds(), value);
            if (broken.isPresent()) {
                Inequality bound = Inequality.ofVariable(variable.name(), broken.get());
                return Optional.of(Rejections.outside(Condition.WITHIN_BOUNDS, bound, variable.bounds(), value));
            }
        }

        // 3. Each row's activity is within its sides.
        Rational[] activities = activities(model, inModelOrder(model, certificate));
        for (int i = 0; i < activities.length; i++) {
            Row row = model.rows().get(i);
            Rational value = activities[i];
            Optional<Side> broken = brokenSide(row.sides(), value);
            if (broken.isPresent()) {
                Inequality side = Inequality.ofRow(row.name(), broken.get());
                return Optional.of(Rejections.outside(Condition.WITHIN_SIDES, side, row.sides(), value));
            }
        }
        return Optional.empty();
    }

    public static ExactVector inModelOrder(Model model, PointCertificate certificate) {
        List<Rational> values = new ArrayList<>();
        for (Variable variable : model.variables()) {
            values.add(certificate.value(variable.name()));
        }
        return ExactVector.of(values);
    }

    static Rational[] activities(Model model, ExactVector point) {
        Rational[] activities = new Rational[model.rows().size()];
        for (int i = 0; i < activities.length; i++) {
            Checkpoint.poll();
            activities[i] = activity(model.rows().get(i).terms(), point);
        }
        return activities;
    }

    /** Returns a·y. */
    public static Rational activity(Terms terms, ExactVector point) {
        ExactSum sum = new ExactSum();
        for (int k = 0; k < terms.size(); k++) {
            sum.add(terms.coefficient(k), point.numerators()[terms.variable(k)]);
        }
        return sum.over(point.denominator());
    }

    /** Returns a·y, where each value has its own denominator. */
    public static Rational activity(Terms terms, Rational[] point) {
        ExactSum sum = new ExactSum();
        for (int k = 0; k < terms.size(); k++) {
            sum.add(terms.coefficient(k), point[terms.variable(k)]);
        }
        return sum.value();
    }

    public static Optional<Side> brokenSide(Interval interval, Rational value) {
        Rational lower = interval.lower();
        if (lower != null && value.compareTo(lower) < 0) {
            return Optional.of(Side.LOWER);
        }
        Rational upper = interval.upper();
        if (upper != null && value.compareTo(upper) > 0) {
            return Optional.of(Side.UPPER);
        }
        return Optional.empty();
    }
}
