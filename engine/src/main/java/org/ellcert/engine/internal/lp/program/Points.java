package org.ellcert.engine.internal.lp.program;

import java.util.Optional;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;

/** Evaluates rows, objectives and bounds at exact points for the engine. Nothing here decides a verdict. */
public final class Points {
    private Points() {}

    public static Rational[] inModelOrder(Model model, PointCertificate point) {
        return model.variables().stream()
                .map(variable -> point.value(variable.name()))
                .toArray(Rational[]::new);
    }

    /** Returns a·y, not in lowest terms. */
    public static Rational activity(Terms terms, Rational[] point) {
        RationalSum sum = new RationalSum();
        for (int k = terms.size() - 1; k >= 0; k--) {
            sum.add(terms.coefficient(k), point[terms.variable(k)]);
        }
        return sum.value();
    }

    /** Returns Σ|aⱼyⱼ|, in doubles. */
    public static double magnitude(Terms terms, Rational[] point) {
        double sum = 0;
        for (int k = 0; k < terms.size(); k++) {
            sum += Math.abs(terms.coefficient(k).estimate() * point[terms.variable(k)].estimate());
        }
        return sum;
    }

    /** Returns the objective's value, not in lowest terms. */
    public static Rational value(Model model, PointCertificate point) {
        return Arithmetic.sum(
                activity(model.objective().terms(), inModelOrder(model, point)),
                model.objective().constant());
    }

    /** Returns +1 if a greater objective value is better, and else −1. */
    public static int direction(Model model) {
        return model.objective().isMaximized() ? 1 : -1;
    }

    public static Optional<Side> brokenSide(Interval sides, Rational value) {
        if (sides.lower() != null && sides.lower().compareTo(value) > 0) {
            return Optional.of(Side.LOWER);
        }
        return sides.upper() != null && sides.upper().compareTo(value) < 0 ? Optional.of(Side.UPPER) : Optional.empty();
    }

    public static boolean isWhole(Rational value) {
        return value.numerator().remainder(value.denominator()).signum() == 0;
    }
}
