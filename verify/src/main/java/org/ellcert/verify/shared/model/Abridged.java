package org.ellcert.verify.shared.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Rational;

/** Numbers for people to read. Files never use these forms. */
public final class Abridged {
    private static final int MOST_CHARACTERS = 24;
    private static final int MOST_READABLE_DIGITS = 10;
    private static final int MOST_BITS = 1024;
    private static final MathContext SHOWN = new MathContext(6);

    private Abridged() {}

    /** Returns the exact value if that is short, else six digits after a tilde. */
    public static String number(Rational value) {
        if (value.numerator().bitLength() > MOST_BITS || value.denominator().bitLength() > MOST_BITS) {
            return approximately(value);
        }
        String exact = value.toString();
        if (exact.length() <= MOST_CHARACTERS) {
            return exact;
        }
        BigDecimal rounded = rounded(value);
        return (Rational.from(rounded).equals(value) ? "" : "~") + text(rounded, SHOWN.getPrecision());
    }

    /** Returns the exact value if that is a short decimal, and else six digits after a tilde. */
    public static String readable(Rational value) {
        String exact = marked(value, MOST_READABLE_DIGITS);
        return exact.startsWith("~")
                ? "~" + decimal(value, SHOWN.getPrecision())
                : number(Rational.from(new BigDecimal(exact)));
    }

    /** Returns six digits after a tilde. */
    public static String approximately(Rational value) {
        return "~" + text(rounded(value), SHOWN.getPrecision());
    }

    /** Returns the value rounded to that many significant digits, with an exponent only if it is very large or very small. */
    public static String decimal(Rational value, int digits) {
        // Dividing long numbers in full would cost far more than the digits need.
        int shift = Math.max(
                0, Math.min(value.numerator().bitLength(), value.denominator().bitLength()) - MOST_BITS);
        BigDecimal rounded = new BigDecimal(value.numerator().shiftRight(shift))
                .divide(new BigDecimal(value.denominator().shiftRight(shift)), new MathContext(digits));
        return text(rounded, digits);
    }

    /** Returns that many digits, after a tilde unless they are exact. */
    public static String marked(Rational value, int digits) {
        String text = decimal(value, digits);
        return Rational.from(new BigDecimal(text)).equals(value) ? text : "~" + text;
    }

    private static BigDecimal rounded(Rational value) {
        return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), SHOWN);
    }

    private static String text(BigDecimal value, int digits) {
        BigDecimal stripped = value.stripTrailingZeros();
        boolean shortInteger = stripped.scale() < 0 && stripped.precision() - stripped.scale() <= digits;
        return shortInteger ? stripped.toPlainString() : stripped.toString().toLowerCase(Locale.ROOT);
    }

    /** Returns a / b for display, without the gcd that long numbers would make slow. */
    public static Rational ratio(Rational a, Rational b) {
        return Unreduced.quotient(a, b);
    }
}
