package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The engine's arithmetic on long fractions, whose results are not in lowest terms. The checker has its own, so that no
 * fault in one sum can both make a certificate and pass it.
 */
public final class Arithmetic {
    /** A gcd is cheap once the smaller number is this short. */
    private static final int CHEAP_GCD_BITS = 1024;

    /** If two long denominators differ only by short factors, Euclid's algorithm ends within this many remainders. */
    private static final int MOST_REMAINDERS = 200;

    private static final BigInteger[] TENS = new BigInteger[64];

    static {
        TENS[0] = BigInteger.ONE;
        for (int k = 1; k < TENS.length; k++) {
            TENS[k] = TENS[k - 1].multiply(BigInteger.TEN);
        }
    }

    private Arithmetic() {}

    /** Returns k for a short power 10^k, and −1 for any other positive number. */
    static int places(BigInteger value) {
        int twos = value.getLowestSetBit();
        return twos < TENS.length && value.equals(TENS[twos]) ? twos : -1;
    }

    public static Rational sum(Rational a, Rational b) {
        if (b.signum() == 0) {
            return a;
        }
        if (a.signum() == 0) {
            return b;
        }
        if (a.denominator().equals(b.denominator())) {
            return Rational.of(a.numerator().add(b.numerator()), a.denominator());
        }
        int placesOfA = places(a.denominator());
        int placesOfB = places(b.denominator());
        if (placesOfA >= 0 && placesOfB >= 0) {
            Rational finer = placesOfA > placesOfB ? a : b;
            BigInteger widened =
                    (placesOfA > placesOfB ? b : a).numerator().multiply(TENS[Math.abs(placesOfA - placesOfB)]);
            return Rational.of(finer.numerator().add(widened), finer.denominator());
        }
        BigInteger shared = cheapGcd(a.denominator(), b.denominator());
        BigInteger widenA = b.denominator().divide(shared);
        BigInteger top = a.numerator()
                .multiply(widenA)
                .add(b.numerator().multiply(a.denominator().divide(shared)));
        return Rational.of(top, a.denominator().multiply(widenA));
    }

    public static Rational difference(Rational a, Rational b) {
        return sum(a, b.negate());
    }

    public static Rational product(Rational a, Rational b) {
        return times(a, b.numerator(), b.denominator());
    }

    public static Rational quotient(Rational a, Rational b) {
        return times(a, b.denominator(), b.numerator());
    }

    private static Rational times(Rational value, BigInteger top, BigInteger bottom) {
        return Rational.of(value.numerator().multiply(top), value.denominator().multiply(bottom));
    }

    /** Returns the gcd, or 1 if finding it would cost more than the shorter numbers would save. */
    private static BigInteger cheapGcd(BigInteger a, BigInteger b) {
        BigInteger divisor = a.min(b);
        BigInteger remainder = a.max(b).mod(divisor);
        for (int k = 1; remainder.signum() != 0 && divisor.bitLength() > CHEAP_GCD_BITS; k++) {
            if (k == MOST_REMAINDERS) {
                return BigInteger.ONE;
            }
            Checkpoint.poll();
            BigInteger next = divisor.mod(remainder);
            divisor = remainder;
            remainder = next;
        }
        return remainder.signum() == 0 ? divisor : divisor.gcd(remainder);
    }
}
