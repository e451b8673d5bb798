package org.ellcert.verify.internal.read;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.internal.text.NumberParser;
import org.jspecify.annotations.Nullable;

/** The cells of one CSV line, without their quotes and padding, and without the empty ones at the end. */
final class CsvCells extends Spans {
    static final String BAD_QUOTES = "a quoted cell must close on its line, just before a separator";

    private final byte[] text;
    private boolean wellQuoted = true;

    /** A blank as the separator stands for any run of blanks. */
    CsvCells(byte[] text, int start, int end, char separator) {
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

    boolean isWellQuoted() {
        return wellQuoted;
    }

    boolean isEmpty(int cell) {
        return start(cell) == end(cell);
    }

    String text(int cell) {
        return new String(text, start(cell), end(cell) - start(cell), StandardCharsets.UTF_8).replace("\"\"", "\"");
    }

    String word(int cell) {
        return text(cell).toLowerCase(Locale.ROOT);
    }

    /** Returns whether the cell is meant as a number, even one that will be refused. */
    boolean looksNumeric(int cell) {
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

    /** Returns the sense that the cell spells, if it does. Spreadsheets guard a leading = with an apostrophe. */
    @Nullable
    Sense sense(int cell) {
        return switch (word(cell).replace("'", "")) {
            case "<=", "=<", "<", "\u2264", "l", "le", "leq" -> Sense.AT_MOST;
            case ">=", "=>", ">", "\u2265", "g", "ge", "geq" -> Sense.AT_LEAST;
            case "=", "==", "e", "eq" -> Sense.EQUAL;
            default -> null;
        };
    }

    /** Returns whether the last cell but one holds a sense. */
    boolean hasSense() {
        return count() >= 3 && sense(count() - 2) != null;
    }

    /** Returns whether these cells are an inequality: perhaps a name, numbers, perhaps a sense, and a number. */
    boolean looksLikeInequality() {
        if (count() < 2 || !wellQuoted || !looksNumeric(count() - 1)) {
            return false;
        }
        int coefficients = count() - (hasSense() ? 2 : 1);
        for (int cell = 1; cell < coefficients; cell++) {
            if (!isEmpty(cell) && !looksNumeric(cell)) {
                return false;
            }
        }
        return coefficients > 1 || looksNumeric(0);
    }

    int numericCount() {
        int numeric = 0;
        for (int cell = 0; cell < count(); cell++) {
            numeric += looksNumeric(cell) ? 1 : 0;
        }
        return numeric;
    }
}
