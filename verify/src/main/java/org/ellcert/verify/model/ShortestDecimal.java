package org.ellcert.verify.model;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Finds the shortest decimal that converts back to a given double. {@code Double.toString} is not used, because its
 * digits differ between JDKs.
 */
final class ShortestDecimal {
    /**
     * The search starts at this many digits. If a normal double has a shorter form, rounding it to this many digits
     * gives that form followed by zeros.
     */
    private static final int FEWEST_DIGITS = 15;

    private static final int FRACTION_BITS = 52;

    private ShortestDecimal() {}

    static Rational of(double value) {
        double size = Math.abs(value);
        long fraction = Double.doubleToRawLongBits(size) & ((1L << FRACTION_BITS) - 1);
        // Below a power of two the doubles lie closer together than above it.
        if (size < 1e-6 || size > 1e13 || fraction == 0) {
            return inBigDecimals(value);
        }
        long significand = fraction | 1L << FRACTION_BITS;
        int places = 0;
        long five = 1;
        // Starts at 15 digits or just below. In each round, size × 10^places = significand × five / 2^shift.
        int first = FEWEST_DIGITS - 1 - (int) Math.floor(Math.log10(size) + 1e-9);
        for (; ; places++, five *= 5) {
            if (places >= first) {
                int shift = FRACTION_BITS - Math.getExponent(size) - places;
                long low = significand * five;
                long halves = Math.multiplyHigh(significand, five) << (Long.SIZE + 1 - shift) | low >>> (shift - 1);
                long digits = (halves + 1) >> 1;
                if (2 * Math.abs((digits << shift) - low) < five) {
                    return stripped(value < 0 ? -digits : digits, -places);
                }
            }
        }
    }

    private static Rational stripped(long digits, int exponent) {
        return digits % 10 == 0 ? stripped(digits / 10, exponent + 1) : Rational.ofDecimal(digits, exponent);
    }

    static Rational inBigDecimals(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int precision = Math.abs(value) < Double.MIN_NORMAL ? 1 : FEWEST_DIGITS; ; precision++) {
            Rational rounded =
                    Rational.from(exact.round(new MathContext(precision)).stripTrailingZeros());
            if (rounded.doubleValue() == value) {
                return rounded;
            }
        }
    }
}
