package org.ellcert.verify.internal.write;

import java.math.BigDecimal;
import java.util.Optional;
import org.ellcert.verify.model.Rational;

/** How a number is spelled. Both notations are exact, and use an exponent only where they must, since exact SoPlex rounds it. */
enum Notation {
    /** An exponent only for a very long number. */
    PLAIN,
    /** An exponent too where a number has more digits on one side of its point than Clp and CBC accept in MPS. */
    FEW_DIGITS;

    static final int MOST_DECIMALS = 23;
    static final int MOST_WHOLE_DIGITS = 30;

    /** Other readers cut a field off at 255 characters. */
    private static final int LONGEST_PLAIN_NUMBER = 100;

    /** Returns a decimal if the value has one, and otherwise p/q. */
    String spell(Rational value) {
        return decimal(value).map(this::spell).orElseGet(value::toString);
    }

    private String spell(BigDecimal value) {
        if (this == FEW_DIGITS
                && (value.scale() > MOST_DECIMALS || value.precision() - value.scale() > MOST_WHOLE_DIGITS)) {
            int shift = value.scale() - Math.min(MOST_DECIMALS, value.precision() - 1);
            return value.movePointRight(shift).toPlainString() + "e" + -shift;
        }
        String plain = value.toPlainString();
        return plain.length() > LONGEST_PLAIN_NUMBER ? value.toString() : plain;
    }

    private static Optional<BigDecimal> decimal(Rational value) {
        try {
            return Optional.of(value.toBigDecimal().stripTrailingZeros());
        } catch (ArithmeticException endless) {
            return Optional.empty();
        }
    }
}
