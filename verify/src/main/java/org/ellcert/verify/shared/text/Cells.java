package org.ellcert.verify.shared.text;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.ellcert.verify.internal.kernel.numerals.NumberParser;

/** The cells of one CSV line, without their quotes and padding, and without the empty ones at the end. */
public class Cells extends Spans {
    public static final String BAD_QUOTES = "a quoted cell must close on its line, just before a separator";

    private final byte[] text;
    private boolean wellQuoted = true;

    /** A blank as the separator stands for any run of blanks. */
    public Cells(byte[] text, int start, int end, char separator) {
        this.text = text;
        int at = start;
        while (at <= end) {
            while (at < end && text[at] == ' ') {
                at++;
            }
            at = at < end && text[at] == '"' ? quotedCell(at + 1, end, separator) : plainCell(at, end, separator);
        }
        while (count() > 0 && isEmpty(count() - 1)) {
            dropLast();
        }
    }

    private int plainCell(int start, int end, char separator) {
        int stop = start;
        while (stop < end && text[stop] != separator) {
            stop++;
        }
        addCell(start, stop);
        return stop + 1;
    }

    private int quotedCell(int start, int end, char separator) {
        int quote = start;
        while (quote < end && (text[quote] != '"' || (quote + 1 < end && text[quote + 1] == '"'))) {
            quote += text[quote] == '"' ? 2 : 1;
        }
        addCell(start, quote);
        int stop = quote + 1;
        while (stop < end && text[stop] != separator && Lines.isBlank(text[stop])) {
            stop++;
        }
        wellQuoted &= stop == end || (stop < end && text[stop] == separator);
        return stop + 1;
    }

    private void addCell(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && Lines.isBlank(text[start])) {
            start++;
        }
        while (end > start && Lines.isBlank(text[end - 1])) {
            end--;
        }
        add(start, end);
    }

    public boolean isWellQuoted() {
        return wellQuoted;
    }

    public boolean isEmpty(int cell) {
        return start(cell) == end(cell);
    }

    public String text(int cell) {
        return new String(text, start(cell), end(cell) - start(cell), StandardCharsets.UTF_8).replace("\"\"", "\"");
    }

    public String word(int cell) {
        return text(cell).toLowerCase(Locale.ROOT);
    }

    /** Returns whether the cell is meant as a number, even one that will be refused. */
    public boolean looksNumeric(int cell) {
        boolean digit = false;
        for (int at = start(cell); at < end(cell); at++) {
            if (NumberParser.isDigit(text[at])) {
                digit = true;
            } else if ("+-.,".indexOf(text[at]) < 0 && !(digit && "eEdD/".indexOf(text[at]) >= 0)) {
                return word(cell).matches("[+-]?(nan|inf|infinity)");
            }
        }
        return digit;
    }
}
