package org.ellcert.verify.internal.trace;

import java.math.BigInteger;
import java.util.Arrays;

/** A sum of products of finite doubles with no rounding at all: one fixed-point number wide enough for any of them. */
final class ProductSum {
    private static final int FRACTION_BITS = 52;
    private static final int LEAST_EXPONENT = -1074;
    private static final int DIGIT_BITS = 32;
    private static final long DIGIT = (1L << DIGIT_BITS) - 1;

    /** Digits of 32 bits in 64, so that carries can wait until the sum is read. */
    private final long[] digits = new long[4 * -LEAST_EXPONENT / DIGIT_BITS + 5];

    private int lowest = digits.length;
    private int highest;

    void clear() {
        if (lowest < highest) {
            Arrays.fill(digits, lowest, highest, 0);
        }
        lowest = digits.length;
        highest = 0;
    }

    void add(double a, double b) {
        if (a == 0 || b == 0) {
            return;
        }
        long first = Double.doubleToRawLongBits(a);
        long second = Double.doubleToRawLongBits(b);
        long low = significand(first) * significand(second);
        long high = Math.multiplyHigh(significand(first), significand(second));
        long sign = (first ^ second) >> (Long.SIZE - 1) | 1;
        int place = place(first) + place(second);
        int at = place / DIGIT_BITS;
        int shift = place % DIGIT_BITS;
        long part0 = (low & DIGIT) << shift;
        long part1 = (low >>> DIGIT_BITS) << shift;
        long part2 = (high & DIGIT) << shift;
        long part3 = (high >>> DIGIT_BITS) << shift;
        digits[at] += sign * (part0 & DIGIT);
        digits[at + 1] += sign * ((part0 >>> DIGIT_BITS) + (part1 & DIGIT));
        digits[at + 2] += sign * ((part1 >>> DIGIT_BITS) + (part2 & DIGIT));
        digits[at + 3] += sign * ((part2 >>> DIGIT_BITS) + part3);
        lowest = Math.min(lowest, at);
        highest = Math.max(highest, at + 4);
    }

    /** Adds a × b × c, which is exact unless a × b underflows. */
    void add(double a, double b, double c) {
        double rounded = a * b;
        add(rounded, c);
        add(Math.fma(a, b, -rounded), c);
    }

    private static int biased(long bits) {
        return (int) (bits << 1 >>> (FRACTION_BITS + 1));
    }

    private static long significand(long bits) {
        return (bits & ((1L << FRACTION_BITS) - 1)) | (biased(bits) == 0 ? 0 : 1L << FRACTION_BITS);
    }

    /** Returns the exponent of the last bit, above the least that a double has. */
    private static int place(long bits) {
        return Math.max(biased(bits), 1) - 1;
    }

    /** The sum is this integer times 2^{@link #exponent}. */
    BigInteger integer() {
        BigInteger sum = BigInteger.ZERO;
        for (int k = highest - 1; k >= lowest; k--) {
            sum = sum.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digits[k]));
        }
        return sum;
    }

    int exponent() {
        return lowest < highest ? DIGIT_BITS * lowest + 2 * LEAST_EXPONENT : 0;
    }

    /** Returns the largest double at or below the sum, or an infinity beyond their range. */
    double floor() {
        return floor(integer());
    }

    double ceiling() {
        return -floor(integer().negate());
    }

    private double floor(BigInteger integer) {
        int dropped = Math.max(Math.max(0, integer.bitLength() - FRACTION_BITS - 1), LEAST_EXPONENT - exponent());
        return Math.scalb((double) integer.shiftRight(dropped).longValue(), exponent() + dropped);
    }
}
