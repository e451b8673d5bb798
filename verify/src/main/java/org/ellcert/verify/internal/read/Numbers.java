package org.ellcert.verify.internal.read;

import org.ellcert.verify.internal.text.Limits;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.internal.text.NumberParser;
import org.ellcert.verify.internal.text.Printable;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;

/** The numbers on a model's current line, under one reading. */
record Numbers(Lines lines, NumberReading reading) {
    Rational coefficient(int start, int end) throws InputException {
        Rational value = written(start, end);
        if (reading == NumberReading.DECIMAL) {
            return value;
        }
        double nearest = value.doubleValue();
        if (Double.isInfinite(nearest)) {
            throw lines.error(Printable.quote(lines.bytes(), start, end) + " is beyond the range of doubles");
        }
        return Rational.from(nearest, NumberReading.DOUBLE);
    }

    /** Reads a side or a bound, which may be infinite. */
    Limit limit(int start, int end) throws InputException {
        int sign = infinitySign(start, end);
        if (sign != 0) {
            return Limit.infinity(sign, lines.number());
        }
        Rational value = written(start, end);
        if (reading == NumberReading.DECIMAL) {
            return Limit.finite(value, lines.number());
        }
        double nearest = value.doubleValue();
        return Double.isInfinite(nearest)
                ? Limit.infinity(value.signum(), lines.number())
                : Limit.finite(Rational.from(nearest, NumberReading.DOUBLE), lines.number());
    }

    /** Returns 1 or −1 for a spelled-out infinity, else 0. */
    int infinitySign(int start, int end) {
        byte[] text = lines.bytes();
        if (start == end || NumberParser.isDigit(text[end - 1])) {
            return 0;
        }
        int word = text[start] == '-' || text[start] == '+' ? start + 1 : start;
        boolean infinite = lines.spells(word, end, "inf") || lines.spells(word, end, "infinity");
        return !infinite ? 0 : text[start] == '-' ? -1 : 1;
    }

    private Rational written(int start, int end) throws InputException {
        try {
            return NumberParser.parse(lines.bytes(), start, end, Limits.MODEL_NUMBER);
        } catch (NumberFormatException e) {
            throw lines.error(infinitySign(start, end) != 0 ? "a coefficient cannot be infinite" : "" + e.getMessage());
        }
    }
}
