package org.ellcert.verify.internal.read;

import org.ellcert.verify.model.Rational;

/**
 * A side or bound as the file gives it.
 *
 * @param value the number; only its sign counts if the file spells out an infinity
 * @param infinite whether the file spells out an infinity
 * @param line where it stands, or 0 for a format's default
 */
record Limit(Rational value, boolean infinite, int line) {
    static final Limit DEFAULT_ZERO = finite(Rational.ZERO, 0);
    static final Limit NO_LOWER = infinity(-1, 0);
    static final Limit NO_UPPER = infinity(1, 0);

    static Limit finite(Rational value, int line) {
        return new Limit(value, false, line);
    }

    static Limit infinity(int sign, int line) {
        return new Limit(Rational.of(sign), true, line);
    }

    Limit negate() {
        return new Limit(value.negate(), infinite, line);
    }

    Limit minus(Rational amount) {
        return infinite || amount.signum() == 0 ? this : finite(value.subtract(amount), line);
    }

    /** Returns whether this lies below a number. */
    boolean isBelow(Rational number) {
        return infinite ? value.signum() < 0 : value.compareTo(number) < 0;
    }

    /** Returns whether this equals the given default and was not set by the file. */
    boolean isDefault(Limit standard) {
        return line == 0 && infinite == standard.infinite && value.equals(standard.value);
    }
}
