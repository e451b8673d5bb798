package org.ellcert.engine.internal.algebra.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/** Shortens and rounds exact numbers of any length, and converts them to and from doubles. */
public final class Fractions {
    private static final int LEADING_BITS = 62;
    private static final long LARGEST_POWER_OF_TEN = 1_000_000_000_000_000_000L;

    /** Up to this length, a denominator is worth reducing. */
    static final int SHORT_BITS = 2048;

    private Fractions() {}

    public static Rational[] zeros(int length) {
        Rational[] zeros = new Rational[length];
        Arrays.fill(zeros, Rational.ZERO);
        return zeros;
    }

    /** Returns the value as a short decimal or in lowest terms, unless its denominator is long. */
    public static Rational shortened(Rational value) {
        BigInteger denominator = value.denominator();
        if (denominator.equals(BigInteger.ONE) || denominator.bitLength() > SHORT_BITS) {
            return value;
        }
        BigInteger common = Euclid.gcd(value.numerator().abs(), denominator);
        BigInteger bottom = denominator.divide(common);
        long toPowerOfTen = 1;
        if (bottom.bitLength() < LEADING_BITS && LARGEST_POWER_OF_TEN % bottom.longValue() == 0) {
            long power = 1;
            while (power % bottom.longValue() != 0) {
                power *= 10;
            }
            toPowerOfTen = power / bottom.longValue();
        }
        BigInteger factor = BigInteger.valueOf(toPowerOfTen);
        return factor.equals(common)
                ? value
                : Rational.of(value.numerator().divide(common).multiply(factor), bottom.multiply(factor));
    }

    /** Returns the value in lowest terms, however long it is. */
    public static Rational lowestTerms(Rational value) {
        BigInteger common = Euclid.gcd(value.numerator().abs(), value.denominator());
        return Rational.of(value.numerator().divide(common), value.denominator().divide(common));
    }

    /**
     * Returns the values times their common denominator, unless that is much longer than their average denominator, in
     * which case they are returned unchanged.
     */
    public static Rational[] cleared(Rational[] values) {
        long bits = 0;
        int count = 0;
        for (Rational value : values) {
            bits += value.signum() == 0 ? 0 : value.denominator().bitLength();
            count += value.signum() == 0 ? 0 : 1;
        }
        long mostBits = Long.SIZE + 2 * bits / Math.max(1, count);
        BigInteger common = BigInteger.ONE;
        for (Rational value : values) {
            Checkpoint.poll();
            common = Euclid.lcm(common, value.denominator());
            if (common.bitLength() > mostBits) {
                return values;
            }
        }
        Rational[] integers = new Rational[values.length];
        for (int k = 0; k < values.length; k++) {
            integers[k] = values[k].signum() == 0
                    ? values[k]
                    : Rational.of(values[k].numerator().multiply(common.divide(values[k].denominator())));
        }
        return integers;
    }

    public static Rational powerOfTwo(int exponent) {
        BigInteger power = BigInteger.ONE.shiftLeft(Math.abs(exponent));
        return exponent >= 0 ? Rational.of(power) : Rational.of(BigInteger.ONE, power);
    }

    /** Returns log₂ of the magnitude of a nonzero number, give or take one. */
    public static int exponent(Rational value) {
        return value.numerator().bitLength() - value.denominator().bitLength();
    }

    /** Returns about value × 2^exponent, which may be a double even if the value is far too small for one. */
    public static double scaled(Rational value, int exponent) {
        int top = Math.max(0, value.numerator().bitLength() - LEADING_BITS);
        int bottom = Math.max(0, value.denominator().bitLength() - LEADING_BITS);
        double ratio = value.numerator().shiftRight(top).doubleValue()
                / value.denominator().shiftRight(bottom).doubleValue();
        return Math.scalb(ratio, exponent + top - bottom);
    }

    /** Returns a short decimal within half the resolution of the value. Returns zero if the value is not finite, or if the rounding step lies outside (1e-300, 1e300). */
    public static Rational rounded(double value, double resolution) {
        double step = Math.max(resolution, 1e-16 * Math.abs(value));
        if (!Double.isFinite(value) || !(step > 1e-300 && step < 1e300)) {
            return Rational.ZERO;
        }
        int exponent = (int) Math.floor(StrictMath.log10(step));
        return Rational.ofDecimal(
                Math.round(value / Rational.ofDecimal(1, exponent).estimate()), exponent);
    }

    /** Rounds to a whole number: up for a positive direction, and else down. */
    public static Rational whole(Rational value, int direction) {
        BigInteger[] parts = value.numerator().divideAndRemainder(value.denominator());
        boolean further = parts[1].signum() == (direction > 0 ? 1 : -1);
        return Rational.of(further ? parts[0].add(BigInteger.valueOf(parts[1].signum())) : parts[0]);
    }

    /**
     * Returns the value itself if its denominator has at most {@code mostBits} bits. Otherwise it is rounded to 17
     * digits, upwards for a positive direction and else downwards.
     */
    public static Rational outwards(Rational value, int direction, int mostBits) {
        return value.denominator().bitLength() <= mostBits ? value : toDigits(value, direction, 17);
    }

    /** Rounds to that many significant digits: up for a positive direction, and else down. */
    public static Rational toDigits(Rational value, int direction, int digits) {
        return Rational.from(new BigDecimal(value.numerator())
                .divide(
                        new BigDecimal(value.denominator()),
                        new MathContext(digits, direction > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR)));
    }

    /** Returns the greatest number of which every coefficient is a whole multiple. There must be a term. */
    public static Rational divisor(Terms terms) {
        CommonDenominator integers = CommonDenominator.of(
                IntStream.range(0, terms.size()).mapToObj(terms::coefficient).toList());
        BigInteger common = BigInteger.ZERO;
        for (int k = 0; k < terms.size() && !common.equals(BigInteger.ONE); k++) {
            common = Euclid.gcd(common, integers.numerators()[k].abs());
        }
        return lowestTerms(Rational.of(common, integers.denominator()));
    }

    public static Terms times(Terms terms, Rational factor) {
        return Terms.of(
                IntStream.range(0, terms.size()).map(terms::variable).toArray(),
                IntStream.range(0, terms.size())
                        .mapToObj(k -> terms.coefficient(k).multiply(factor))
                        .toArray(Rational[]::new),
                terms.size());
    }
}
