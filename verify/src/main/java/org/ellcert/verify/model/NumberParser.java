package org.ellcert.verify.model;

import java.math.BigDecimal;

/** The grammar of exact numbers. */
final class NumberParser {
    private NumberParser() {}

    static Rational parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return decimal(text);
        }
        Rational top = decimal(text.substring(0, slash));
        Rational bottom = decimal(text.substring(slash + 1));
        if (bottom.signum() == 0) {
            throw new NumberFormatException("the denominator is zero");
        }
        return Rational.of(
                top.numerator().multiply(bottom.denominator()),
                top.denominator().multiply(bottom.numerator()));
    }

    private static Rational decimal(String text) {
        return Rational.from(new BigDecimal(text.replace('d', 'e').replace('D', 'e')));
    }
}
