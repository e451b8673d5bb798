package org.ellcert.engine.internal.exact;

import java.math.BigInteger;
import java.util.Optional;
import org.ellcert.verify.internal.run.Checkpoint;

/**
 * Rational reconstruction: finds small p and q with p ≡ q × value modulo a modulus, by stopping Euclid's algorithm half
 * way. With a power of two as the modulus, q is the denominator of a number known to that many binary places.
 */
final class Reconstruction {
    /** Every value has a pair with |p q| near the modulus. One this many bits smaller is no accident. */
    private static final int MARGIN = 48;

    private static final int LEADING_BITS = 61;

    private BigInteger larger;
    private BigInteger smaller;
    private BigInteger largerFactor = BigInteger.ZERO;
    private BigInteger smallerFactor = BigInteger.ONE;

    private Reconstruction(BigInteger value, BigInteger modulus) {
        larger = modulus;
        smaller = value.mod(modulus);
    }

    /** Returns q, which is positive, or nothing if the modulus is too small to show it. */
    static Optional<BigInteger> denominator(BigInteger value, BigInteger modulus) {
        Reconstruction euclid = new Reconstruction(value, modulus);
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
