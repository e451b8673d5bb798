package org.ellcert.verify.internal.kernel.rules;

import java.util.Optional;
import org.ellcert.verify.Condition;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.internal.kernel.sums.ExactSum;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;

/** A model is feasible if some point lies within all its bounds and sides. */
public final class PointRule {
    private PointRule() {}

    public static Optional<Rejected> fault(Model model, PointCertificate certificate) {
        // 1. The point speaks of this model's variables.
        Optional<Rejected> unknown = nameFault(model, certificate);
        if (unknown.isPresent()) {
            return unknown;
        }

        // 2. Each value is within its bounds.
        Rational[] point = inModelOrder(model, certificate);
        for (int j = 0; j < point.length; j++) {
            Checkpoint.poll();
            Variable variable = model.variables().get(j);
            Rational value = point[j];
            Optional<Side> broken = brokenSide(variable.bounds(), value);
            if (broken.isPresent()) {
                Inequality bound = Inequality.ofVariable(variable.name(), broken.get());
                return Optional.of(Rejections.outside(Condition.WITHIN_BOUNDS, bound, variable.bounds(), value));
            }
        }

        // 3. Each row's activity is within its sides.
        for (Row row : model.rows()) {
            Checkpoint.poll();
            Rational value = activity(row.terms(), point);
            Optional<Side> broken = brokenSide(row.sides(), value);
            if (broken.isPresent()) {
                Inequality side = Inequality.ofRow(row.name(), broken.get());
                return Optional.of(Rejections.outside(Condition.WITHIN_SIDES, side, row.sides(), value));
            }
        }
        return Optional.empty();
    }

    /** Checks the same, and that every integer variable is whole. */
    public static Optional<Rejected> integerFault(Model model, PointCertificate certificate) {
        return fault(model, certificate)
                .or(() -> model.variables().stream()
                        .filter(variable -> variable.integer() && !isWhole(certificate.value(variable.name())))
                        .findFirst()
                        .map(variable -> Rejections.fractional(variable.name(), certificate.value(variable.name()))));
    }

    static boolean isWhole(Rational value) {
        return value.numerator().mod(value.denominator()).signum() == 0;
    }

    static Optional<Rejected> nameFault(Model model, PointCertificate certificate) {
        for (String name : certificate.point().keySet()) {
            if (model.variableIndex(name).isEmpty()) {
                return Optional.of(Rejections.unknownName(Inequality.Kind.VARIABLE, name));
            }
        }
        return Optional.empty();
    }

    public static Rational[] inModelOrder(Model model, PointCertificate certificate) {
        Rational[] values = new Rational[model.variables().size()];
        for (int j = 0; j < values.length; j++) {
            values[j] = certificate.value(model.variables().get(j).name());
        }
        return values;
    }

    /** Returns a·y, not reduced. */
    public static Rational activity(Terms terms, Rational[] point) {
        ExactSum sum = new ExactSum();
        for (int k = 0; k < terms.size(); k++) {
            sum.add(terms.coefficient(k), point[terms.variable(k)]);
        }
        return sum.value();
    }

    private static Optional<Side> brokenSide(Interval interval, Rational value) {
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
