package org.ellcert.verify.internal.kernel.numerals;

import java.math.BigInteger;

/** The denominators of decimals. */
public final class PowersOfTen {
    private static final BigInteger[] SHORT = new BigInteger[64];

    static {
        SHORT[0] = BigInteger.ONE;
        for (int k = 1; k < SHORT.length; k++) {
            SHORT[k] = SHORT[k - 1].multiply(BigInteger.TEN);
        }
    }

    private PowersOfTen() {}

    /** Returns 10^exponent, or 1 for a negative exponent. */
    public static BigInteger of(int exponent) {
        return exponent < SHORT.length ? SHORT[Math.max(0, exponent)] : BigInteger.TEN.pow(exponent);
    }

    /** Returns k for a short power 10^k, and −1 for any other positive number. */
    public static int places(BigInteger value) {
        int twos = value.getLowestSetBit();
        return twos < SHORT.length && value.equals(SHORT[twos]) ? twos : -1;
    }
}
