package org.ellcert.verify.internal.write;

import java.math.BigDecimal;

/** How a decimal is spelled. Both notations are exact, but no one notation suits every reader. */
public enum Notation {
    /** No exponent unless the number is very long, since exact SoPlex misreads exponents. */
    PLAIN,
    /** An exponent for a number with more digits after its point than Clp and CBC accept. */
    FEW_DECIMALS;

    /** Other readers cut a field off at 255 characters. */
    private static final int LONGEST_PLAIN_NUMBER = 100;

    private static final int MOST_DECIMALS = 23;

    String spell(BigDecimal value) {
        if (this == FEW_DECIMALS && value.scale() > MOST_DECIMALS) {
            int shift = value.scale() - Math.min(MOST_DECIMALS, value.precision() - 1);
            return value.movePointRight(shift).toPlainString() + "e" + -shift;
        }
        String plain = value.toPlainString();
        return plain.length() > LONGEST_PLAIN_NUMBER ? value.toString() : plain;
    }
}
