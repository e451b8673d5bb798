package org.ellcert.engine.internal.lp.presolve;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/** Exact arithmetic on numbers and intervals. Most coefficients are ±1 and most sides are 0, and those cost nothing. */
final class Numbers {
    private static final Rational MINUS_ONE = Rational.ONE.negate();

    /** A short number has at most this many bits in its numerator, which holds a product of two 17-digit decimals. */
    private static final int NUMERATOR_BITS = 120;

    /** Its denominator has at most this many bits, or divides {@link #DECIMAL}. Unlike denominators multiply in sums. */
    private static final int DENOMINATOR_BITS = 20;

    private static final BigInteger[] TENS =
            IntStream.rangeClosed(0, 40).mapToObj(BigInteger.TEN::pow).toArray(BigInteger[]::new);

    private static final BigInteger DECIMAL = TENS[TENS.length - 1];

    private Numbers() {}

    /** Returns whether a substitution may put this number into the program. */
    static boolean isShort(@Nullable Rational value) {
        if (value == null) {
            return true;
        }
        BigInteger denominator = value.denominator();
        return value.numerator().bitLength() <= NUMERATOR_BITS
                && (denominator.bitLength() <= DENOMINATOR_BITS
                        || isPowerOfTen(denominator)
                        || DECIMAL.mod(denominator).signum() == 0);
    }

    /** Returns whether a quotient by this number, which is not zero, is very unlikely to be short. It needs no gcd. */
    static boolean hasManyDigits(Rational value) {
        BigInteger numerator = value.numerator().abs();
        if (numerator.bitLength() >= Long.SIZE) {
            return true;
        }
        long digits = numerator.longValue();
        while (digits % 10 == 0) {
            digits /= 10;
        }
        return digits >> (2 * DENOMINATOR_BITS) != 0;
    }

    private static boolean isPowerOfTen(BigInteger value) {
        int twos = value.getLowestSetBit();
        return twos < TENS.length && value.equals(TENS[twos]);
    }

    /** Returns a × b, not in lowest terms. */
    static Rational product(Rational a, Rational b) {
        if (a.signum() == 0 || b.signum() == 0) {
            return Rational.ZERO;
        }
        return isUnit(b) ? signed(a, b) : isUnit(a) ? signed(b, a) : Arithmetic.product(a, b);
    }

    static Rational quotient(Rational a, Rational b) {
        return a.signum() == 0 || isUnit(b) ? signed(a, b) : Fractions.shortened(Arithmetic.quotient(a, b));
    }

    /** Returns value − a × b. */
    static Rational less(Rational value, Rational a, Rational b) {
        Rational term = product(a, b);
        return term.signum() == 0 ? value : shortened(Arithmetic.difference(value, term));
    }

    /** A decimal is left as it is, since a gcd could take only zeros off it. */
    private static Rational shortened(Rational value) {
        return isPowerOfTen(value.denominator()) ? value : Fractions.shortened(value);
    }

    private static boolean isUnit(Rational value) {
        return value.equals(value.signum() > 0 ? Rational.ONE : MINUS_ONE);
    }

    private static Rational signed(Rational value, Rational sign) {
        return sign.signum() > 0 ? value : value.negate();
    }

    /** Returns the upper side for a positive direction, and else the lower. */
    static @Nullable Rational side(Interval interval, int direction) {
        return direction > 0 ? interval.upper() : interval.lower();
    }

    /** Returns {x / divisor : x in the interval}. */
    static Interval over(Interval interval, Rational divisor) {
        Rational lower = interval.lower() == null ? null : quotient(interval.lower(), divisor);
        Rational upper = interval.upper() == null ? null : quotient(interval.upper(), divisor);
        return divisor.signum() > 0 ? new Interval(lower, upper) : new Interval(upper, lower);
    }

    /** Returns {x − factor × y : x in the first, y in the second}, for a factor that is not zero. */
    static Interval less(Interval first, Rational factor, Interval second) {
        Rational most = side(second, factor.signum());
        Rational least = side(second, -factor.signum());
        return new Interval(
                first.lower() == null || most == null ? null : less(first.lower(), factor, most),
                first.upper() == null || least == null ? null : less(first.upper(), factor, least));
    }
}
