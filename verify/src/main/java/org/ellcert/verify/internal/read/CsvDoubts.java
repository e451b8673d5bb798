package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.model.Rational;

/** The warnings about lines and columns of a matrix that are read as constraints and variables, but may be neither. */
final class CsvDoubts {
    private static final Pattern OTHER_COMMENT_MARK = Pattern.compile("(//|--|[%;!*\\\\]).*");

    private static final Pattern NUMBER = Pattern.compile("[-+.,0-9]+([eE][-+]?[0-9]+)?");

    private static final Pattern TOTAL = Pattern.compile(
            "(?i)((grand|sub|row|column)[ _-]?)?(totals?|totale|totaal|sums?|summe|somme|suma|gesamt)\\W*");

    private CsvDoubts() {}

    /** Warns of a variable that is named like a side. The paper calls the two sides l and u. */
    static void headings(ModelDraft draft, int line, List<String> variables, String lastHeading) {
        if (CsvSides.mayNameLowerSide(lastHeading) && variables.stream().noneMatch(lastHeading::equalsIgnoreCase)) {
            draft.warnings.add(
                    Rule.SIDE_COLUMNS,
                    line,
                    "the last column, " + quote(lastHeading) + ", is read as the right-hand side",
                    "; a row without a sense is <=, and a last column 'min' makes every row >=");
        }
        for (String name : variables) {
            if (CsvSides.namesSide(name) || (name.equalsIgnoreCase("l") && lastHeading.equals("u"))) {
                draft.warnings.add(
                        Rule.SIDE_AS_VARIABLE,
                        line,
                        "column " + quote(name) + " is read as a variable",
                        "; to give each row two sides, end the header with min and max, and have no sense");
            }
        }
    }

    /** Where other lines have a sense, one without may be a total, the objective or a slip. */
    static void missingSense(ModelDraft draft, RowDraft row) {
        draft.warnings.add(
                Rule.MISSING_SENSE,
                row.line,
                (row.name.isEmpty() ? "this line" : "row " + quote(row.name))
                        + " has an empty sense, although other rows have one, and is read as <=",
                "; delete the line if it is no constraint, such as a total");
    }

    static boolean namesTotal(String name) {
        return TOTAL.matcher(name).matches();
    }

    /** Warns if the first line that is called a total, or such a column, is the sum of those before it. */
    static void totals(ModelDraft draft) {
        for (int i = 2; i < draft.rows.size(); i++) {
            RowDraft row = draft.rows.get(i);
            if (namesTotal(row.name)) {
                if (!draft.warnings.names(Rule.MISSING_SENSE, row.line) && sumsRowsAbove(draft, i)) {
                    draft.warnings.add(
                            Rule.TOTAL_ROW,
                            row.line,
                            quote(row.name) + " is the sum of the lines above it, but is read as a constraint;"
                                    + " delete it if it is none");
                }
                break;
            }
        }
        for (VariableDraft variable : draft.variables()) {
            if (variable.position >= 2
                    && namesTotal(variable.name)
                    && draft.rows.stream().allMatch(row -> sumsCellsBefore(row, variable.position))) {
                draft.warnings.add(
                        Rule.TOTAL_COLUMN,
                        draft.rows.get(0).line,
                        "column " + quote(variable.name) + " is the sum of the columns before it, but is read as a"
                                + " variable; delete it if it is none");
            }
        }
    }

    private static boolean sumsRowsAbove(ModelDraft draft, int total) {
        Rational[] excess = new Rational[draft.variables().size()];
        Arrays.fill(excess, Rational.ZERO);
        for (int i = 0; i <= total; i++) {
            RowDraft row = draft.rows.get(i);
            for (int k = 0; k < row.size; k++) {
                Rational term = i == total ? row.coefficients[k].negate() : row.coefficients[k];
                excess[row.variables[k]] = excess[row.variables[k]].add(term);
            }
        }
        return Arrays.stream(excess).allMatch(value -> value.signum() == 0);
    }

    private static boolean sumsCellsBefore(RowDraft row, int total) {
        Rational excess = Rational.ZERO;
        for (int k = 0; k < row.size && row.variables[k] <= total; k++) {
            excess = excess.add(row.variables[k] == total ? row.coefficients[k].negate() : row.coefficients[k]);
        }
        return excess.signum() == 0;
    }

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
