package org.ellcert.verify.internal.read;

import org.ellcert.verify.shared.text.Cells;
import org.jspecify.annotations.Nullable;

/** The cells of one line of a matrix, and what they mean there. */
final class CsvCells extends Cells {
    CsvCells(byte[] text, int start, int end, char separator) {
        super(text, start, end, separator);
    }

    /** Returns whether the line is a comment. A spreadsheet may have put the # in quotes. */
    boolean isComment() {
        return count() > 0 && text(0).startsWith("#");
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

    /** Returns whether the line has such a cell, and that is not empty. */
    boolean holds(int cell) {
        return cell >= 0 && cell < count() && !isEmpty(cell);
    }

    /** Returns whether the last cell but one holds a sense. */
    boolean hasSense() {
        return count() >= 3 && sense(count() - 2) != null;
    }

    /** Returns whether these cells are an inequality: perhaps a name, numbers, perhaps a sense, and a number. */
    boolean looksLikeInequality() {
        if (count() < 2 || !isWellQuoted() || !looksNumeric(count() - 1)) {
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
