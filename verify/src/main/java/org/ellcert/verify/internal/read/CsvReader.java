package org.ellcert.verify.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.text.DecimalMarks;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads a matrix with one inequality a line, over free variables. */
public final class CsvReader {
    private final ModelDraft draft;
    private final Lines lines;
    private final CsvLayout layout;
    private final DecimalMarks marks;

    /** The rows with an empty cell for their sense, and the totals with no such cell. */
    private final List<RowDraft> withoutSense = new ArrayList<>();

    private boolean anySense;

    private CsvReader(ModelDraft draft) throws InputException {
        this.draft = draft;
        this.lines = draft.lines;
        this.layout = CsvLayout.read(draft);
        this.marks = new DecimalMarks(lines, layout.separator());
    }

    public static Model read(ModelDraft draft) throws InputException {
        return new CsvReader(draft).read();
    }

    private Model read() throws InputException {
        for (String name : layout.variables()) {
            draft.variable(name).lower = Limit.NO_LOWER;
        }
        while (lines.next()) {
            CsvCells cells = new CsvCells(lines.bytes(), lines.start(), lines.end(), layout.separator());
            if (cells.isComment()) {
                CsvDoubts.comment(draft, cells, lines.number());
            } else if (cells.count() > 0) {
                inequality(cells);
            }
        }
        marks.finish();
        CsvDoubts.firstColumn(draft, layout);
        if (anySense) {
            withoutSense.forEach(row -> CsvDoubts.missingSense(draft, row));
        }
        CsvDoubts.totals(draft);
        return draft.build();
    }

    private void inequality(CsvCells cells) throws InputException {
        if (!cells.isWellQuoted()) {
            throw lines.error(CsvCells.BAD_QUOTES);
        }
        CsvSides sides = layout.sides();
        if (sides == null) {
            withRightSide(cells);
        } else {
            withSides(cells, sides);
        }
    }

    private void withRightSide(CsvCells cells) throws InputException {
        int first = layout.namedRows() ? 1 : 0;
        int width = layout.variables().size();
        Sense sense = sense(cells, first + width);
        RowDraft row = draft.addRow(layout.namedRows() ? cells.text(0) : "");
        for (int j = 0; j < width; j++) {
            coefficient(row, j, cells, first + j);
        }
        anySense |= sense != null;
        if (sense == null && (cells.count() > first + width + 1 || CsvDoubts.namesTotal(row.name))) {
            withoutSense.add(row);
        }
        row.require(sense == null ? Sense.AT_MOST : sense, side(cells, cells.count() - 1));
    }

    /** An empty cell for a side means that the row has no such side. */
    private void withSides(CsvCells cells, CsvSides sides) throws InputException {
        if (cells.count() > sides.width()) {
            throw lines.error("the line has " + cells.count() + " cells, but the header has " + sides.width());
        }
        if (!cells.holds(sides.lower()) && !cells.holds(sides.upper())) {
            throw lines.error("this line gives no side, so it is no constraint; delete it, or put # before it");
        }
        RowDraft row = draft.addRow(layout.namedRows() ? cells.text(0) : "");
        int variable = 0;
        for (int cell = layout.namedRows() ? 1 : 0; cell < sides.width(); cell++) {
            if (!sides.holdsSide(cell)) {
                coefficient(row, variable++, cells, cell);
            } else if (cells.holds(cell)) {
                row.require(cell == sides.lower() ? Sense.AT_LEAST : Sense.AT_MOST, side(cells, cell));
            }
        }
    }

    private void coefficient(RowDraft row, int variable, CsvCells cells, int cell) throws InputException {
        if (!cells.holds(cell)) {
            draft.warn(Rule.EMPTY_CELL, "an empty coefficient is read as 0");
            return;
        }
        marks.normalise(cells.start(cell), cells.end(cell));
        Rational coefficient = draft.numbers.coefficient(cells.start(cell), cells.end(cell));
        if (coefficient.signum() != 0) {
            row.add(variable, coefficient, lines.number());
        }
    }

    private Limit side(CsvCells cells, int cell) throws InputException {
        marks.normalise(cells.start(cell), cells.end(cell));
        return draft.numbers.limit(cells.start(cell), cells.end(cell));
    }

    /** Checks the line's width, and reads the cell after its coefficients. Returns null if that gives no sense. */
    private @Nullable Sense sense(CsvCells cells, int cell) throws InputException {
        if (cells.count() == cell + 1 || (cells.count() == cell + 2 && cells.isEmpty(cell))) {
            return null;
        }
        Sense sense = cells.count() == cell + 2 ? cells.sense(cell) : null;
        if (sense == null && cells.count() == cell + 2 && !cells.looksNumeric(cell)) {
            throw lines.error("expected a sense (<=, >= or =) in column " + (cell + 1) + ", but found "
                    + Printable.quote(cells.text(cell)));
        }
        if (sense == null) {
            throw lines.error("expected " + (layout.namedRows() ? "a name, " : "")
                    + layout.variables().size()
                    + " coefficients, perhaps a sense (<=, >= or =), and a right-hand side, but the line has "
                    + cells.count() + " cells");
        }
        if (cells.text(cell).equals("<") || cells.text(cell).equals(">")) {
            draft.warnOfStrict(cells.text(cell), layout.namedRows() ? cells.text(0) : "");
        }
        return sense;
    }
}
