package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.List;
import java.util.regex.Pattern;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.model.Rational;

/** The warnings about the first column of a matrix, which may hold names, row numbers, coefficients or comment marks. */
final class CsvDoubts {
    private static final Pattern OTHER_COMMENT_MARK = Pattern.compile("(//|--|[%;!*\\\\]).*");

    private static final Pattern NUMBER = Pattern.compile("[-+.,0-9]+([eE][-+]?[0-9]+)?");

    private CsvDoubts() {}

    /** {@code #3} may be the name of the third row. */
    static void comment(ModelDraft draft, CsvCells cells, int line) {
        if (cells.text(0).matches("#[0-9]+") && cells.looksLikeInequality()) {
            draft.warnings.add(
                    Rule.DOUBTFUL_COMMENT, line, "a line that starts with # is a comment, so this one is not read");
        }
    }

    static void firstColumn(ModelDraft draft, CsvLayout layout) {
        List<RowDraft> rows = draft.rows;
        if (!layout.namedRows()) {
            // In a matrix of two rows, the coefficients 1 and 2 are too likely to be chance. So three rows are needed,
            // unless the heading is a word rather than a name like x1.
            String heading = layout.variables().get(0);
            if (layout.variables().size() > 1
                    && rows.size() >= (heading.matches(".[0-9]*") ? 3 : 2)
                    && countsRows(rows)) {
                draft.warnings.add(
                        Rule.FIRST_COLUMN,
                        rows.get(0).line,
                        "the first column counts the rows, but is read as the coefficients of " + quote(heading)
                                + "; give it the heading 'row' if it numbers them");
            }
            return;
        }
        for (RowDraft row : rows) {
            if (OTHER_COMMENT_MARK.matcher(row.name).matches()) {
                draft.warnings.add(
                        Rule.COMMENT_MARK_AS_NAME,
                        row.line,
                        quote(row.name) + " is read as a row; only # starts a comment");
            }
        }
        long numeric =
                rows.stream().filter(row -> NUMBER.matcher(row.name).matches()).count();
        if (!layout.namesHaveHeading() && numeric > 0) {
            draft.warnings.add(
                    Rule.FIRST_COLUMN,
                    rows.get(0).line,
                    "the first column is read as the names of the rows because " + quote(rows.get(0).name)
                            + " is not a number, although other cells in it are");
        } else if (numeric == rows.size() && !namesAscend(rows)) {
            draft.warnings.add(
                    Rule.FIRST_COLUMN,
                    rows.get(0).line,
                    "by its heading, the first column is read as the names of the rows; rename it if it is a variable");
        }
    }

    private static boolean namesAscend(List<RowDraft> rows) {
        long previous = -1;
        for (RowDraft row : rows) {
            if (!row.name.matches("[0-9]{1,18}") || Long.parseLong(row.name) <= previous) {
                return false;
            }
            previous = Long.parseLong(row.name);
        }
        return true;
    }

    /** Returns whether the first column runs 0, 1, 2, … or 1, 2, 3, …, with a gap only where a line is left out. */
    private static boolean countsRows(List<RowDraft> rows) {
        Rational previous = first(rows.get(0));
        if (previous.signum() != 0 && !previous.equals(Rational.ONE)) {
            return false;
        }
        for (int i = 1; i < rows.size(); i++) {
            Rational step = first(rows.get(i)).subtract(previous);
            if (!step.equals(Rational.ONE) && !step.equals(Rational.of(rows.get(i).line - rows.get(i - 1).line))) {
                return false;
            }
            previous = first(rows.get(i));
        }
        return true;
    }

    private static Rational first(RowDraft row) {
        return row.size > 0 && row.variables[0] == 0 ? row.coefficients[0] : Rational.ZERO;
    }
}
