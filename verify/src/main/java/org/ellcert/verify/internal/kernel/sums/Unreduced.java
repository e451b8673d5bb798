package org.ellcert.verify.internal.kernel.sums;

import java.math.BigInteger;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/** Arithmetic that does not reduce. For one operation on long numbers, a gcd would cost far more than it saves. */
public final class Unreduced {
    /** Up to this length, a gcd is cheap. */
    private static final int SHORT_BITS = 1024;

    /**
     * If two long numbers are short multiples of a common factor, Euclid's algorithm finds it within this many
     * divisions.
     */
    private static final int MOST_DIVISIONS = 200;

    private Unreduced() {}

    public static Rational sum(Rational a, Rational b) {
        if (a.signum() == 0 || b.signum() == 0) {
            return a.signum() == 0 ? b : a;
        }
        BigInteger common = commonFactor(a.denominator(), b.denominator());
        BigInteger onlyInA = a.denominator().divide(common);
        BigInteger onlyInB = b.denominator().divide(common);
        return Rational.of(
                a.numerator().multiply(onlyInB).add(b.numerator().multiply(onlyInA)),
                a.denominator().multiply(onlyInB));
    }

    public static Rational difference(Rational a, Rational b) {
        return sum(a, b.negate());
    }

    public static Rational quotient(Rational a, Rational b) {
        return Rational.of(times(a.numerator(), b.denominator()), times(b.numerator(), a.denominator()));
    }

    /** A factor of 1 makes no copy, so the entries of a certificate can share one long denominator in memory. */
    static BigInteger times(BigInteger value, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? value : value.multiply(factor);
    }

    /** Returns the gcd of two positive numbers if it is cheap to find, and else 1. */
    static BigInteger commonFactor(BigInteger a, BigInteger b) {
        BigInteger larger = a.max(b);
        BigInteger smaller = a.min(b);
        for (int divisions = 0; divisions < MOST_DIVISIONS; divisions++) {
            BigInteger rest = larger.mod(smaller);
            if (rest.signum() == 0) {
                return smaller;
            }
            if (smaller.bitLength() <= SHORT_BITS) {
                return smaller.gcd(rest);
            }
            Checkpoint.poll();
            larger = smaller;
            smaller = rest;
        }
        return BigInteger.ONE;
    }
}
