package org.ellcert.verify.internal.read;

import org.ellcert.verify.internal.kernel.numerals.NumberParser;
import org.ellcert.verify.internal.kernel.numerals.Numeral;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.text.Limits;
import org.ellcert.verify.shared.text.Lines;

/** The numbers on a model's current line, under one reading. */
final class Numbers {
    private static final int REMEMBERED_BITS = 12;

    private final Lines lines;
    private final NumberReading reading;

    // Models repeat their numbers, so short ones are remembered by their text, and stand in memory once.
    private final long[] texts = new long[1 << REMEMBERED_BITS];
    private final Rational[] values = new Rational[texts.length];

    Numbers(Lines lines, NumberReading reading) {
        this.lines = lines;
        this.reading = reading;
    }

    NumberReading reading() {
        return reading;
    }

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

    /** Parses a span of bytes as {@link Rational#parse} parses a string. */
    static Rational parse(byte[] text, int start, int end, int mostCharacters) {
        Numeral numeral = NumberParser.parse(text, start, end, mostCharacters);
        return numeral.isShort()
                ? Rational.ofDecimal(numeral.digits(), numeral.exponent())
                : Rational.of(numeral.numerator(), numeral.denominator());
    }

    private Rational written(int start, int end) throws InputException {
        byte[] text = lines.bytes();
        try {
            if (end - start > Long.BYTES || end == start) {
                return parse(text, start, end, Limits.MODEL_NUMBER);
            }
            // No line holds a zero byte, so different texts give different keys, and none gives 0.
            long key = 0;
            for (int at = start; at < end; at++) {
                key = (key << Byte.SIZE) | Byte.toUnsignedLong(text[at]);
            }
            int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - REMEMBERED_BITS));
            if (texts[slot] != key) {
                values[slot] = parse(text, start, end, Limits.MODEL_NUMBER);
                texts[slot] = key;
            }
            return values[slot];
        } catch (NumberFormatException e) {
            throw lines.error(infinitySign(start, end) != 0 ? "a coefficient cannot be infinite" : "" + e.getMessage());
        }
    }
}
