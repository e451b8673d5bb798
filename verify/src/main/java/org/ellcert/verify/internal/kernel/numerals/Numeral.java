package org.ellcert.verify.internal.kernel.numerals;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The value of a parsed number. A short one is digits × 10^exponent, and any other is a fraction that has not been
 * reduced. The parser returns this rather than a {@code Rational}, because {@code Rational.parse} calls the parser.
 */
public final class Numeral {
    private final long digits;
    private final int exponent;
    private final @Nullable BigInteger numerator;
    private final @Nullable BigInteger denominator;

    private Numeral(long digits, int exponent, @Nullable BigInteger numerator, @Nullable BigInteger denominator) {
        this.digits = digits;
        this.exponent = exponent;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    static Numeral decimal(long digits, int exponent) {
        return new Numeral(digits, digits == 0 ? 0 : exponent, null, null);
    }

    static Numeral fraction(BigInteger numerator, BigInteger denominator) {
        return new Numeral(0, 0, numerator, denominator);
    }

    /** Returns whether {@link #digits} and {@link #exponent} hold the value. */
    public boolean isShort() {
        return numerator == null;
    }

    public long digits() {
        return digits;
    }

    public int exponent() {
        return exponent;
    }

    public BigInteger numerator() {
        return numerator != null ? numerator : times(BigInteger.valueOf(digits), PowersOfTen.of(exponent));
    }

    public BigInteger denominator() {
        return denominator != null ? denominator : PowersOfTen.of(-exponent);
    }

    boolean isZero() {
        return numerator == null ? digits == 0 : numerator.signum() == 0;
    }

    Numeral dividedBy(Numeral divisor) {
        return fraction(times(numerator(), divisor.denominator()), times(divisor.numerator(), denominator()));
    }

    static BigInteger times(BigInteger value, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? value : value.multiply(factor);
    }
}
