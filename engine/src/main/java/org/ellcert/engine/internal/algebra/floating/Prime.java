package org.ellcert.engine.internal.algebra.floating;

import java.math.BigInteger;

/**
 * Arithmetic modulo a prime just below 2⁶², without division (Montgomery, 1985).
 *
 * <p>{@link #multiply} divides by 2⁶⁴ as it goes. So matrix entries are kept in Montgomery form, times 2⁶⁴,
 * which is called <em>lifted</em> here. The product of two lifted numbers is lifted, and that of a lifted and a
 * plain one is plain.
 */
public final class Prime {
    public static final Prime FIRST = new Prime((1L << 62) - 57);

    private final long value;
    private final long wordInverse;
    private final long liftedTwice;

    private Prime(long value) {
        this.value = value;
        BigInteger big = BigInteger.valueOf(value);
        wordInverse = big.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
        liftedTwice = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(big).longValue();
    }

    /** Returns the next smaller prime, for a matrix whose determinant this one happens to divide. */
    public Prime next() {
        long candidate = value - 2;
        while (!BigInteger.valueOf(candidate).isProbablePrime(100)) {
            candidate -= 2;
        }
        return new Prime(candidate);
    }

    public long value() {
        return value;
    }

    /** Returns the quotient of a multiple of the prime, of which the low 64 bits suffice if the quotient fits. */
    public long divideExactly(long multiple) {
        return multiple * wordInverse;
    }

    /** Returns the residue of an integer, not in Montgomery form. */
    public long residue(BigInteger integer) {
        return integer.bitLength() < Long.SIZE
                ? Math.floorMod(integer.longValue(), value)
                : integer.mod(BigInteger.valueOf(value)).longValue();
    }

    public long lift(long plain) {
        return multiply(plain, liftedTwice);
    }

    public long multiply(long a, long b) {
        return subtract(Math.multiplyHigh(a, b), Math.multiplyHigh(a * b * wordInverse, value));
    }

    public long subtract(long a, long b) {
        long difference = a - b;
        return difference + (value & (difference >> 63));
    }

    /** Returns the lifted inverse of a lifted number, by Fermat's little theorem. */
    public long invert(long lifted) {
        long power = lift(1);
        long square = lifted;
        for (long exponent = value - 2; exponent > 0; exponent >>= 1) {
            if ((exponent & 1) != 0) {
                power = multiply(power, square);
            }
            square = multiply(square, square);
        }
        return power;
    }
}
