package org.ellcert.verify.internal.kernel.numerals;

import java.nio.charset.StandardCharsets;
import org.ellcert.verify.shared.Printable;

/** The grammar of exact numbers: {@code [sign] digits [. digits] [(e|d) [sign] digits]}, or two around a slash. */
public final class NumberParser {
    /** The most characters that a number may have. A certificate for a dense model of 1,000 variables needs some 40,000. */
    public static final int MOST_CHARACTERS = 20_000_000;

    /** The largest exponent that may be written: {@code 5e999999999} would be an integer of 400 MB. */
    private static final int MOST_EXPONENT = 10_000;

    /** Below this, one more digit still fits a long. */
    private static final long ROOM_FOR_A_DIGIT = Long.MAX_VALUE / 10;

    private NumberParser() {}

    public static Numeral parse(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return parse(bytes, 0, bytes.length, MOST_CHARACTERS);
    }

    /** Throws {@link NumberFormatException} with a sentence that quotes the text. */
    public static Numeral parse(byte[] text, int start, int end, int mostCharacters) {
        if (end - start > mostCharacters) {
            throw refusal(text, start, end, "is longer than the limit of " + mostCharacters + " characters");
        }
        int slash = start;
        while (slash < end && text[slash] != '/') {
            slash++;
        }
        if (slash == end) {
            return decimal(text, start, end);
        }
        if (decimalEnd(text, start, slash) != slash || slash == start || slash + 1 == end) {
            throw notANumber(text, start, end);
        }
        Numeral bottom = decimal(text, slash + 1, end);
        if (bottom.isZero()) {
            throw refusal(text, start, end, "has a zero denominator");
        }
        return decimal(text, start, slash).dividedBy(bottom);
    }

    /** Returns where the longest decimal that begins at {@code start} ends; {@code start} if there is none. */
    public static int decimalEnd(byte[] text, int start, int end) {
        int first = afterSign(text, start, end);
        int at = digitsEnd(text, first, end);
        boolean point = at < end && text[at] == '.';
        if (point) {
            at = digitsEnd(text, at + 1, end);
        }
        if (at - first == (point ? 1 : 0)) {
            return start;
        }
        if (at < end && isExponentMark(text[at])) {
            int digits = afterSign(text, at + 1, end);
            int last = digitsEnd(text, digits, end);
            return last > digits ? last : at;
        }
        return at;
    }

    private static Numeral decimal(byte[] text, int start, int end) {
        int first = afterSign(text, start, end);
        int point = -1;
        long digits = 0;
        boolean fits = true;
        int at = first;
        for (; at < end; at++) {
            if (isDigit(text[at])) {
                fits &= digits < ROOM_FOR_A_DIGIT;
                digits = 10 * digits + (text[at] - '0');
            } else if (text[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        if (at - first == (point < 0 ? 0 : 1)) {
            throw notANumber(text, start, end);
        }
        int exponent = (at < end ? exponent(text, start, at, end) : 0) - (point < 0 ? 0 : at - point - 1);
        boolean negative = text[start] == '-';
        return fits
                ? Numeral.decimal(negative ? -digits : digits, exponent)
                : LongDigits.decimal(text, first, at, exponent, negative);
    }

    private static int exponent(byte[] text, int start, int mark, int end) {
        int first = afterSign(text, mark + 1, end);
        if (!isExponentMark(text[mark]) || first == end || digitsEnd(text, first, end) != end) {
            throw notANumber(text, start, end);
        }
        int exponent = 0;
        for (int at = first; at < end; at++) {
            exponent = 10 * exponent + (text[at] - '0');
            if (exponent > MOST_EXPONENT) {
                throw refusal(text, start, end, "has an exponent beyond the limit of " + MOST_EXPONENT);
            }
        }
        return text[mark + 1] == '-' ? -exponent : exponent;
    }

    public static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isExponentMark(byte character) {
        return character == 'e' || character == 'E' || character == 'd' || character == 'D';
    }

    private static int afterSign(byte[] text, int at, int end) {
        return at < end && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
    }

    private static int digitsEnd(byte[] text, int start, int end) {
        int at = start;
        while (at < end && isDigit(text[at])) {
            at++;
        }
        return at;
    }

    private static NumberFormatException notANumber(byte[] text, int start, int end) {
        int stop = decimalEnd(text, start, end);
        boolean comma = stop > start && stop + 1 < end && text[stop] == ',' && isDigit(text[stop + 1]);
        String advice = comma ? "; write a decimal point, and no thousands separators" : "";
        return refusal(text, start, end, "is not a number" + advice);
    }

    private static NumberFormatException refusal(byte[] text, int start, int end, String cause) {
        return new NumberFormatException(Printable.quote(text, start, end) + " " + cause);
    }
}
