package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;
import java.util.Optional;
import org.ellcert.verify.shared.Checkpoint;

/** Euclid's algorithm on long numbers, for which the JDK's binary gcd is many times slower. */
public final class Euclid {
    /**
     * Every value has a reconstruction p / q with |p q| near the modulus. One is accepted only if |p q| is this many
     * bits shorter, which is unlikely to happen by chance.
     */
    private static final int MARGIN = 48;

    private static final int LEADING_BITS = 61;

    private BigInteger larger;
    private BigInteger smaller;
    private BigInteger largerFactor = BigInteger.ZERO;
    private BigInteger smallerFactor = BigInteger.ONE;

    private Euclid(BigInteger value, BigInteger modulus) {
        larger = modulus;
        smaller = value.mod(modulus);
    }

    /** Returns the gcd of two numbers that are not negative. */
    public static BigInteger gcd(BigInteger a, BigInteger b) {
        if (a.signum() == 0 || b.signum() == 0) {
            return a.max(b);
        }
        if (a.bitLength() < Long.SIZE && b.bitLength() < Long.SIZE) {
            return gcd(a.longValue(), b.longValue());
        }
        Euclid euclid = new Euclid(a.max(b), a.min(b));
        // Zero factors stay zero, and cost nothing.
        euclid.smallerFactor = BigInteger.ZERO;
        while (euclid.smaller.bitLength() > LEADING_BITS) {
            Checkpoint.poll();
            if (!euclid.manySteps()) {
                euclid.oneStep();
            }
        }
        return euclid.smaller.signum() == 0
                ? euclid.larger
                : gcd(
                        euclid.smaller.longValue(),
                        euclid.larger.mod(euclid.smaller).longValue());
    }

    private static BigInteger gcd(long a, long b) {
        long x = a;
        long y = b;
        while (y != 0) {
            long rest = x % y;
            x = y;
            y = rest;
        }
        return BigInteger.valueOf(x);
    }

    static BigInteger lcm(BigInteger a, BigInteger b) {
        return b.equals(BigInteger.ONE) || a.equals(b) ? a : a.multiply(b.divide(gcd(a, b)));
    }

    /**
     * Rational reconstruction: finds small p and q with p ≡ q × value, by stopping half way. With a power of two as the
     * modulus, q is the denominator of a number known to that many binary places.
     *
     * @return q, which is positive, or nothing if the modulus is too small to show it
     */
    static Optional<BigInteger> denominator(BigInteger value, BigInteger modulus) {
        Euclid euclid = new Euclid(value, modulus);
        int half = modulus.bitLength() / 2;
        while (euclid.smaller.bitLength() > half) {
            Checkpoint.poll();
            if (euclid.smaller.bitLength() < half + LEADING_BITS || !euclid.manySteps()) {
                euclid.oneStep();
            }
        }
        BigInteger q = euclid.smallerFactor.abs();
        boolean convincing = euclid.smaller.bitLength() + q.bitLength() + MARGIN < modulus.bitLength();
        return convincing ? Optional.of(q) : Optional.empty();
    }

    private void oneStep() {
        BigInteger[] division = larger.divideAndRemainder(smaller);
        BigInteger factor = largerFactor.subtract(division[0].multiply(smallerFactor));
        larger = smaller;
        smaller = division[1];
        largerFactor = smallerFactor;
        smallerFactor = factor;
    }

    /** Lehmer's method: takes at once all the steps whose quotients the leading words decide, if there are any. */
    private boolean manySteps() {
        int shift = larger.bitLength() - LEADING_BITS;
        long x = larger.shiftRight(shift).longValue();
        long y = smaller.shiftRight(shift).longValue();
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (y + c > 0 && y + d > 0 && (x + a) / (y + c) == (x + b) / (y + d)) {
            long quotient = (x + a) / (y + c);
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextY = x - quotient * y;
            a = c;
            b = d;
            x = y;
            c = nextC;
            d = nextD;
            y = nextY;
        }
        if (b == 0) {
            return false;
        }
        BigInteger nextLarger = combine(a, larger, b, smaller);
        BigInteger nextFactor = combine(a, largerFactor, b, smallerFactor);
        smaller = combine(c, larger, d, smaller);
        smallerFactor = combine(c, largerFactor, d, smallerFactor);
        larger = nextLarger;
        largerFactor = nextFactor;
        return true;
    }

    private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
        return BigInteger.valueOf(a).multiply(x).add(BigInteger.valueOf(b).multiply(y));
    }
}
