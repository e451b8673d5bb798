package org.ellcert.verify.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.ellcert.verify.internal.kernel.numerals.NumberParser;
import org.ellcert.verify.internal.kernel.numerals.Numeral;
import org.ellcert.verify.internal.kernel.numerals.PowersOfTen;
import org.jspecify.annotations.Nullable;

/**
 * An exact rational number. Immutable; equal values are equal objects, however they were written.
 *
 * <p>Arithmetic returns lowest terms, but {@link #of(BigInteger, BigInteger)} and {@link #parse} keep a fraction as
 * given: a certificate's entries share one denominator of thousands of digits, and reducing each would cost more than
 * checking them all.
 */
public final class Rational implements Comparable<Rational> {
    /** The number 0. */
    public static final Rational ZERO = of(0);

    /** The number 1. */
    public static final Rational ONE = of(1);

    private record Fraction(BigInteger numerator, BigInteger denominator) {}

    // Models hold millions of short decimals. Those are stored as digits × 10^exponent, and their fraction is null.
    private final long digits;
    private final int exponent;
    private final @Nullable Fraction fraction;

    private Rational(long digits, int exponent, @Nullable Fraction fraction) {
        this.digits = digits;
        this.exponent = exponent;
        this.fraction = fraction;
    }

    /** Returns the integer. */
    public static Rational of(long value) {
        return ofDecimal(value, 0);
    }

    /** Returns the integer. */
    public static Rational of(BigInteger value) {
        return of(value, BigInteger.ONE);
    }

    /** Returns the quotient, or throws {@link ArithmeticException} for a zero denominator. */
    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** Returns the quotient, or throws {@link ArithmeticException} for a zero denominator. */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (numerator.getClass() != BigInteger.class || denominator.getClass() != BigInteger.class) {
            // BigInteger is not final, and a subclass could answer each question differently.
            return of(new BigInteger(numerator.toByteArray()), new BigInteger(denominator.toByteArray()));
        }
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (denominator.signum() < 0) {
            return of(numerator.negate(), denominator.negate());
        }
        int places = numerator.signum() == 0 ? 0 : PowersOfTen.places(denominator);
        if (places >= 0 && numerator.bitLength() < Long.SIZE - 1) {
            return new Rational(numerator.longValue(), -places, null);
        }
        return new Rational(0, 0, new Fraction(numerator, denominator));
    }

    /** Returns digits × 10<sup>exponent</sup>, or throws {@link ArithmeticException} for an exponent beyond ±10⁸. */
    public static Rational ofDecimal(long digits, int exponent) {
        if (digits != 0) {
            Decimals.requireInRange(exponent);
        }
        if (digits == Long.MIN_VALUE) {
            return from(BigDecimal.valueOf(digits).scaleByPowerOfTen(exponent));
        }
        return new Rational(digits, digits == 0 ? 0 : exponent, null);
    }

    /** Converts without rounding, or throws {@link ArithmeticException} for an exponent beyond ±10⁸. */
    public static Rational from(BigDecimal value) {
        BigInteger unscaled = of(value.unscaledValue()).numerator();
        int exponent = Math.negateExact(value.scale());
        if (unscaled.abs().bitLength() < Long.SIZE) {
            return ofDecimal(unscaled.longValue(), exponent);
        }
        Decimals.requireInRange(exponent);
        return exponent <= 0
                ? of(unscaled, PowersOfTen.of(-exponent))
                : of(unscaled.multiply(PowersOfTen.of(exponent)));
    }

    /** Converts without rounding. */
    public static Rational from(Aprational value) {
        return of(value.numerator().toBigInteger(), value.denominator().toBigInteger());
    }

    /**
     * Converts a finite double, which has two exact meanings: {@code 0.1} is one tenth as a {@linkplain
     * NumberReading#DECIMAL decimal}, and slightly more as a {@linkplain NumberReading#DOUBLE double}.
     *
     * @throws NumberFormatException for NaN and the infinities
     */
    public static Rational from(double value, NumberReading reading) {
        requireNonNull(reading, "reading");
        if (!Double.isFinite(value)) {
            throw new NumberFormatException(value + " is not a finite number");
        }
        return reading == NumberReading.DOUBLE ? Doubles.exactValue(value) : ShortestDecimal.of(value);
    }

    /**
     * Reads an integer, a decimal with an optional exponent ({@code 1e-1}, {@code 1D-1}), or a fraction of two.
     *
     * @throws NumberFormatException with the cause, if the text is no number or is beyond the documented limits
     */
    public static Rational parse(String text) {
        Numeral numeral = NumberParser.parse(text);
        return numeral.isShort()
                ? ofDecimal(numeral.digits(), numeral.exponent())
                : of(numeral.numerator(), numeral.denominator());
    }

    /** Returns the numerator, which carries the sign and may share a factor with the denominator. */
    public BigInteger numerator() {
        if (fraction != null) {
            return fraction.numerator;
        }
        BigInteger value = BigInteger.valueOf(digits);
        return exponent > 0 ? value.multiply(PowersOfTen.of(exponent)) : value;
    }

    /** Returns the denominator, which is positive. */
    public BigInteger denominator() {
        return fraction != null ? fraction.denominator : PowersOfTen.of(-exponent);
    }

    /** Returns the same value, with no factor shared by numerator and denominator. */
    public Rational lowestTerms() {
        return reduced(numerator(), denominator());
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        if (denominator.equals(BigInteger.ONE) || denominator.signum() == 0) {
            return of(numerator, denominator);
        }
        BigInteger common = numerator.gcd(denominator);
        return of(numerator.divide(common), denominator.divide(common));
    }

    /** Returns −1, 0 or 1. */
    public int signum() {
        return fraction != null ? fraction.numerator.signum() : Long.signum(digits);
    }

    /** Returns −this. */
    public Rational negate() {
        return fraction != null
                ? of(fraction.numerator.negate(), fraction.denominator)
                : new Rational(-digits, exponent, null);
    }

    /** Returns |this|. */
    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    /** Returns this + other. */
    public Rational add(Rational other) {
        return reduced(
                numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
                denominator().multiply(other.denominator()));
    }

    /** Returns this − other. */
    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    /** Returns this × other. */
    public Rational multiply(Rational other) {
        return reduced(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
    }

    /** Returns this / other, or throws {@link ArithmeticException} if that is zero. */
    public Rational divide(Rational other) {
        return reduced(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()));
    }

    /** Returns the nearest double, ties to even; an infinity beyond the range of doubles. */
    public double doubleValue() {
        return fraction == null && Doubles.convertsInOneRounding(digits, exponent)
                ? Doubles.estimate(digits, exponent)
                : Doubles.nearest(numerator(), denominator());
    }

    /**
     * Returns a double within two units in the last place of {@link #doubleValue()}, and is much faster on decimals of
     * 17 digits.
     */
    public double estimate() {
        return fraction == null && Doubles.hasExactPower(exponent) ? Doubles.estimate(digits, exponent) : doubleValue();
    }

    /** Converts without rounding, or throws {@link ArithmeticException} if the decimal expansion does not end. */
    public BigDecimal toBigDecimal() {
        return fraction == null
                ? BigDecimal.valueOf(digits, -exponent)
                : new BigDecimal(fraction.numerator).divide(new BigDecimal(fraction.denominator));
    }

    /** Converts without rounding. */
    public Aprational toAprational() {
        // Left to cancel a common factor itself, apfloat 1.16.0 loses the last digits of some quotients.
        Rational lowest = lowestTerms();
        return new Aprational(new Apint(lowest.numerator()), new Apint(lowest.denominator()));
    }

    @Override
    public int compareTo(Rational other) {
        if (signum() != other.signum()) {
            return Integer.compare(signum(), other.signum());
        }
        if (fraction == null && other.fraction == null) {
            return exponent == other.exponent
                    ? Long.compare(digits, other.digits)
                    : toBigDecimal().compareTo(other.toBigDecimal());
        }
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        Rational lowest = lowestTerms();
        return 31 * lowest.numerator().hashCode() + lowest.denominator().hashCode();
    }

    /** Returns an integer, a decimal without exponent, or {@code p/q}; {@link #parse} reads it back exactly. */
    @Override
    public String toString() {
        if (fraction != null) {
            return Decimals.format(fraction.numerator, fraction.denominator);
        }
        return exponent >= 0 ? digits + "0".repeat(exponent) : Decimals.format(Long.toString(digits), -exponent);
    }
}
