package org.ellcert.verify.internal.trace;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ellcert.verify.model.Rational;

/** Numbers in apfloat, with digits to spare for an ADAᵀ whose condition is the square of what doubles can hold. */
final class Precise {
    static final int DIGITS = 60;

    private static final MathContext CONTEXT = new MathContext(DIGITS);

    private Precise() {}

    static Apfloat precise(double value) {
        return precise(new BigDecimal(value));
    }

    static Apfloat precise(ProductSum sum) {
        BigDecimal integer = new BigDecimal(sum.integer());
        BigDecimal power = new BigDecimal(BigInteger.ONE.shiftLeft(Math.abs(sum.exponent())));
        return precise(sum.exponent() >= 0 ? integer.multiply(power) : integer.divide(power, CONTEXT));
    }

    static Apfloat precise(Rational value) {
        return precise(new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), CONTEXT));
    }

    private static Apfloat precise(BigDecimal value) {
        return new Apfloat(value.round(CONTEXT), DIGITS);
    }

    /**
     * Returns a × b − c × d. Apfloat lowers the precision of a result by the digits that cancel, so the methods here
     * restore it.
     */
    static Apfloat cross(Apfloat a, Apfloat b, Apfloat c, Apfloat d) {
        return minus(a.multiply(b), c.multiply(d));
    }

    static Apfloat minus(Apfloat a, Apfloat b) {
        return a.subtract(b).precision(DIGITS);
    }

    static Apfloat plus(Apfloat a, Apfloat b) {
        return a.add(b).precision(DIGITS);
    }

    /** Returns ln x as a double, also for an x beyond their range; NaN unless x is positive. */
    static double log(Apfloat x) {
        return x.signum() <= 0
                ? Double.NaN
                : StrictMath.log(ApfloatMath.scale(x, -x.scale()).doubleValue())
                        + (double) x.scale() * StrictMath.log(10);
    }
}
