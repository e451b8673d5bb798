package org.ellcert.verify.internal.read;

import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.text.DecimalMarks;
import org.ellcert.verify.shared.text.Lines;

/** Reads a matrix with one inequality a line, over free variables. */
public final class CsvReader {
    private final ModelDraft draft;
    private final Lines lines;
    private final CsvLayout layout;
    private final DecimalMarks marks;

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
        return draft.build();
    }

    private void inequality(CsvCells cells) throws InputException {
        if (!cells.isWellQuoted()) {
            throw lines.error(CsvCells.BAD_QUOTES);
        }
        int first = layout.namedRows() ? 1 : 0;
        int width = layout.variables().size();
        int last = cells.count() - 1;
        Sense sense = sense(cells, first + width);
        RowDraft row = draft.addRow(layout.namedRows() ? cells.text(0) : "");
        for (int j = 0; j < width; j++) {
            int cell = first + j;
            if (cells.isEmpty(cell)) {
                draft.warn(Rule.EMPTY_CELL, "an empty coefficient is read as 0");
                continue;
            }
            marks.normalise(cells.start(cell), cells.end(cell));
            Rational coefficient = draft.numbers.coefficient(cells.start(cell), cells.end(cell));
            if (coefficient.signum() != 0) {
                row.add(j, coefficient, lines.number());
            }
        }
        marks.normalise(cells.start(last), cells.end(last));
        row.require(sense, draft.numbers.limit(cells.start(last), cells.end(last)));
    }

    /** Checks the line's width, and reads the cell after its coefficients if that is not the last. */
    private Sense sense(CsvCells cells, int cell) throws InputException {
        if (cells.count() == cell + 1 || (cells.count() == cell + 2 && cells.isEmpty(cell))) {
            return Sense.AT_MOST;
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
            draft.warn(Rule.STRICT_SENSE, cells.text(cell) + " is read as " + cells.text(cell) + "=");
        }
        return sense;
    }
}
