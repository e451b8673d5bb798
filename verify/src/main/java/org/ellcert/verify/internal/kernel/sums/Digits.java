package org.ellcert.verify.internal.kernel.sums;

import java.math.BigInteger;

/**
 * Integers as Σ digits[k] × 2^(24 k). Digits so short can be multiplied and added many times before a long overflows.
 *
 * <p>This exists for dense proofs alone. With plain {@code BigInteger} sums, {@code ellcert verify} takes 1.2 times as long on
 * the generated infeasible model of 500 × 1400, and nearly two seconds more at 1000 × 4000.
 */
final class Digits {
    static final int BITS = 24;

    private static final int BYTES = BITS / Byte.SIZE;

    private Digits() {}

    /** Returns digits below 2²⁴ in magnitude, each with the integer's sign. */
    static long[] cut(BigInteger integer) {
        byte[] bytes = integer.abs().toByteArray();
        long[] digits = new long[(bytes.length + BYTES - 1) / BYTES];
        for (int b = 0; b < bytes.length; b++) {
            long part = Byte.toUnsignedLong(bytes[bytes.length - 1 - b]) << (b % BYTES * Byte.SIZE);
            digits[b / BYTES] += integer.signum() * part;
        }
        return digits;
    }

    /** Returns the integer, for digits of any sign up to 2⁶² in magnitude. */
    static BigInteger join(long[] digits) {
        // Two's complement, with room above the digits for the last carry and the sign.
        byte[] bytes = new byte[digits.length * BYTES + Long.BYTES];
        long carry = 0;
        for (int b = 0; b < bytes.length; b++) {
            if (b % BYTES == 0 && b / BYTES < digits.length) {
                carry += digits[b / BYTES];
            }
            bytes[bytes.length - 1 - b] = (byte) carry;
            carry >>= Byte.SIZE;
        }
        return new BigInteger(bytes);
    }
}
