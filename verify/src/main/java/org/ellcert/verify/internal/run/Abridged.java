package org.ellcert.verify.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.ellcert.verify.model.Rational;

/** Numbers for people to read. Files never use these forms. */
public final class Abridged {
    private static final int MOST_CHARACTERS = 24;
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
        return (Rational.from(rounded).equals(value) ? "" : "~") + text(rounded);
    }

    /** Returns six digits after a tilde. */
    public static String approximately(Rational value) {
        return "~" + text(rounded(value));
    }

    private static BigDecimal rounded(Rational value) {
        return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), SHOWN);
    }

    private static String text(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        boolean shortInteger = stripped.scale() < 0 && stripped.precision() - stripped.scale() <= SHOWN.getPrecision();
        return shortInteger ? stripped.toPlainString() : stripped.toString().toLowerCase(Locale.ROOT);
    }
}
