package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import org.ellcert.verify.internal.kernel.numerals.NumberParser;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.text.Limits;
import org.ellcert.verify.shared.text.Lines;

/** The words of a VIPR file. Line breaks mean nothing there, except that they end a comment. */
final class ViprWords {
    private final Lines lines;
    private int start;
    private int end;
    private int lineEnd;

    ViprWords(Lines lines) {
        this.lines = lines;
    }

    /** Moves to the next word, and returns whether there is one. */
    boolean advance() throws InputException {
        start = end < lineEnd ? lines.skipBlanks(end) : lineEnd;
        while (start >= lineEnd || lines.bytes()[start] == '%') {
            if (!lines.next()) {
                return false;
            }
            lineEnd = lines.end();
            start = lines.skipBlanks(lines.start());
        }
        end = lines.wordEnd(start);
        return true;
    }

    /** SCIP marks some lines with a last word of its own. */
    void skipMark() {
        int next = end < lineEnd ? lines.skipBlanks(end) : lineEnd;
        if (next < lineEnd && lines.spells(next, lines.wordEnd(next), "global")) {
            end = lines.wordEnd(next);
        }
    }

    ViprWords next(String expected) throws InputException {
        if (!advance()) {
            throw error("the file ends where " + expected + " should follow: it is truncated");
        }
        return this;
    }

    String text() {
        return lines.text(start, end);
    }

    boolean is(String word) {
        return end - start == word.length() && text().equals(word);
    }

    void expect(String word) throws InputException {
        if (!next(word).is(word)) {
            throw unexpected(word);
        }
    }

    /** Reads the present word as an integer from {@code least} to before {@code beyond}. */
    int integer(String what, int least, int beyond) throws InputException {
        byte[] bytes = lines.bytes();
        int first = bytes[start] == '-' ? start + 1 : start;
        long value = 0;
        for (int at = first; at < end; at++) {
            if (!NumberParser.isDigit(bytes[at]) || value > Integer.MAX_VALUE) {
                throw unexpected(what);
            }
            value = 10 * value + (bytes[at] - '0');
        }
        value = first > start ? -value : value;
        if (first == end || value < least || value >= beyond) {
            throw unexpected(what + (beyond == Integer.MAX_VALUE ? "" : " below " + beyond));
        }
        return (int) value;
    }

    int count(String what) throws InputException {
        return next(what).integer(what, 0, Integer.MAX_VALUE);
    }

    Rational number() throws InputException {
        try {
            return Numbers.parse(lines.bytes(), start, end, Limits.CERTIFICATE_NUMBER);
        } catch (NumberFormatException e) {
            throw error("" + e.getMessage());
        }
    }

    int line() {
        return lines.number();
    }

    InputException unexpected(String expected) {
        return error("expected " + expected + ", but found " + quote(text()));
    }

    InputException error(String problem) {
        return lines.error(problem);
    }
}
