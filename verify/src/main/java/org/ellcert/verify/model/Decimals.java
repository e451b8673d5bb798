package org.ellcert.verify.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.ellcert.verify.internal.kernel.numerals.PowersOfTen;

/** The range of exponents, and fractions as text. */
final class Decimals {
    /** Longer fractions are written as they stand, since a gcd takes quadratic time. */
    private static final int MOST_BITS_TO_REDUCE = 1024;

    /**
     * This exceeds any exponent that a file can give, and products of numbers with such exponents still fit a
     * BigInteger.
     */
    private static final int MOST_EXPONENT = 100_000_000;

    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private Decimals() {}

    static void requireInRange(int exponent) {
        if (exponent < -MOST_EXPONENT || exponent > MOST_EXPONENT) {
            throw new ArithmeticException("the exponent " + exponent + " is beyond the limit of " + MOST_EXPONENT);
        }
    }

    static String format(BigInteger numerator, BigInteger denominator) {
        if (denominator.equals(BigInteger.ONE)) {
            return numerator.toString();
        }
        if (denominator.bitLength() > MOST_BITS_TO_REDUCE) {
            return numerator + "/" + denominator;
        }
        if (PowersOfTen.places(denominator) >= 0) {
            return format(numerator.toString(), PowersOfTen.places(denominator));
        }
        BigInteger common = numerator.gcd(denominator);
        BigInteger top = numerator.divide(common);
        BigInteger bottom = denominator.divide(common);
        return dividesPowerOfTen(bottom)
                ? new BigDecimal(top).divide(new BigDecimal(bottom)).toPlainString()
                : top + "/" + bottom;
    }

    /** Writes an integer over 10^places as a decimal without trailing zeros. The integer is not zero if there are places. */
    static String format(String integer, int places) {
        int first = integer.charAt(0) == '-' ? 1 : 0;
        int point = integer.length() - places;
        int end = integer.length();
        while (end > point && integer.charAt(end - 1) == '0') {
            end--;
        }
        if (point <= first) {
            return integer.substring(0, first) + "0." + "0".repeat(first - point) + integer.substring(first, end);
        }
        return end == point
                ? integer.substring(0, end)
                : integer.substring(0, point) + "." + integer.substring(point, end);
    }

    private static boolean dividesPowerOfTen(BigInteger value) {
        BigInteger rest = value.shiftRight(value.getLowestSetBit());
        while (rest.mod(FIVE).signum() == 0) {
            rest = rest.divide(FIVE);
        }
        return rest.equals(BigInteger.ONE);
    }
}
