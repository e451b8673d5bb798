package org.ellcert.verify.model;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Powers of ten, and fractions as text. */
final class Decimals {
    /** Longer fractions are written as they stand, since a gcd takes quadratic time. */
    private static final int MOST_BITS_TO_REDUCE = 1024;

    /**
     * This exceeds any exponent that a file can give, and products of numbers with such exponents still fit a
     * BigInteger.
     */
    private static final int MOST_EXPONENT = 100_000_000;

    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final BigInteger[] POWERS = new BigInteger[64];

    static {
        POWERS[0] = BigInteger.ONE;
        for (int k = 1; k < POWERS.length; k++) {
            POWERS[k] = POWERS[k - 1].multiply(BigInteger.TEN);
        }
    }

    private Decimals() {}

    static void requireInRange(int exponent) {
        if (exponent < -MOST_EXPONENT || exponent > MOST_EXPONENT) {
            throw new ArithmeticException("the exponent " + exponent + " is beyond the limit of " + MOST_EXPONENT);
        }
    }

    static BigInteger powerOfTen(int exponent) {
        return exponent < POWERS.length ? POWERS[exponent] : BigInteger.TEN.pow(exponent);
    }

    /** Returns k for a short power 10^k, and −1 for any other positive number. */
    static int places(BigInteger value) {
        int twos = value.getLowestSetBit();
        return twos < POWERS.length && value.equals(POWERS[twos]) ? twos : -1;
    }

    static String format(BigInteger numerator, BigInteger denominator) {
        if (denominator.equals(BigInteger.ONE)) {
            return numerator.toString();
        }
        if (denominator.bitLength() > MOST_BITS_TO_REDUCE) {
            return numerator + "/" + denominator;
        }
        if (places(denominator) >= 0) {
            return new BigDecimal(numerator, places(denominator))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        BigInteger common = numerator.gcd(denominator);
        BigInteger top = numerator.divide(common);
        BigInteger bottom = denominator.divide(common);
        return dividesPowerOfTen(bottom)
                ? new BigDecimal(top).divide(new BigDecimal(bottom)).toPlainString()
                : top + "/" + bottom;
    }

    private static boolean dividesPowerOfTen(BigInteger value) {
        BigInteger rest = value.shiftRight(value.getLowestSetBit());
        while (rest.mod(FIVE).signum() == 0) {
            rest = rest.divide(FIVE);
        }
        return rest.equals(BigInteger.ONE);
    }
}
