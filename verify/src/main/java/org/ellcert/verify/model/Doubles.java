package org.ellcert.verify.model;

import java.math.BigInteger;

/** Conversions between exact numbers and doubles. No verdict rests on the ones that round. */
final class Doubles {
    private static final int PRECISION = 53;
    private static final int LEAST_EXPONENT = Double.MIN_EXPONENT - PRECISION + 1;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Doubles() {}

    static boolean hasExactPower(int exponent) {
        return -POWERS.length < exponent && exponent < POWERS.length;
    }

    static boolean convertsInOneRounding(long digits, int exponent) {
        return Math.abs(digits) <= 1L << PRECISION && hasExactPower(exponent);
    }

    static double estimate(long digits, int exponent) {
        return exponent < 0 ? (double) digits / POWERS[-exponent] : (double) digits * POWERS[exponent];
    }

    static double nearest(BigInteger numerator, BigInteger denominator) {
        // Two bits beyond the result's last, and a sticky bit for the remainder, decide the rounding.
        int unit = Math.max(numerator.abs().bitLength() - denominator.bitLength() - PRECISION, LEAST_EXPONENT) - 2;
        BigInteger[] division = unit < 0
                ? numerator.abs().shiftLeft(-unit).divideAndRemainder(denominator)
                : numerator.abs().divideAndRemainder(denominator.shiftLeft(unit));
        long bits = division[0].longValueExact() | division[1].signum();
        int dropped = Math.max(2, Long.SIZE - Long.numberOfLeadingZeros(bits) - PRECISION);
        long belowHalf = (1L << (dropped - 1)) - 1;
        long rounded = (bits + belowHalf + ((bits >> dropped) & 1)) >> dropped;
        return numerator.signum() * Math.scalb((double) rounded, unit + dropped);
    }

    static Rational exactValue(double value) {
        if (value == 0) {
            return Rational.ZERO;
        }
        int unit = Math.max(Math.getExponent(value) - PRECISION + 1, LEAST_EXPONENT);
        long significand = (long) Math.scalb(value, -unit);
        int zeros = Long.numberOfTrailingZeros(significand);
        BigInteger odd = BigInteger.valueOf(significand >> zeros);
        int shift = unit + zeros;
        return shift >= 0 ? Rational.of(odd.shiftLeft(shift)) : Rational.of(odd, BigInteger.ONE.shiftLeft(-shift));
    }
}
