package org.ellcert.engine.internal.exact;

import java.math.BigInteger;
import org.ellcert.verify.model.Rational;

/** Between exact numbers of any length and doubles. */
public final class Fractions {
    private static final int LEADING_BITS = 62;

    private Fractions() {}

    public static Rational powerOfTwo(int exponent) {
        BigInteger power = BigInteger.ONE.shiftLeft(Math.abs(exponent));
        return exponent >= 0 ? Rational.of(power) : Rational.of(BigInteger.ONE, power);
    }

    /** Returns log₂ of the magnitude of a nonzero number, give or take one. */
    public static int exponent(Rational value) {
        return value.numerator().bitLength() - value.denominator().bitLength();
    }

    /** Returns about value × 2^exponent, which may be a double even if the value is far too small for one. */
    public static double scaled(Rational value, int exponent) {
        int top = Math.max(0, value.numerator().bitLength() - LEADING_BITS);
        int bottom = Math.max(0, value.denominator().bitLength() - LEADING_BITS);
        double ratio = value.numerator().shiftRight(top).doubleValue()
                / value.denominator().shiftRight(bottom).doubleValue();
        return Math.scalb(ratio, exponent + top - bottom);
    }

    /** Returns a short decimal within half the resolution of the value; zero for anything that is not finite. */
    public static Rational rounded(double value, double resolution) {
        double step = Math.max(resolution, 1e-16 * Math.abs(value));
        if (!Double.isFinite(value) || !(step > 1e-300 && step < 1e300)) {
            return Rational.ZERO;
        }
        int exponent = (int) Math.floor(StrictMath.log10(step));
        return Rational.ofDecimal(
                Math.round(value / Rational.ofDecimal(1, exponent).estimate()), exponent);
    }
}
