package org.ellcert.verify.internal.read;

import java.util.Locale;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.text.Lines;
import org.ellcert.verify.shared.text.Spans;

/** The nonempty fields of the current MPS line, split either at blanks (free format) or at fixed column positions. */
final class MpsFields extends Spans {
    /** Where the six fixed fields start and end, from 0. */
    private static final int[] FIXED = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

    /** Punched cards were numbered from this column on. */
    private static final int CARD_NUMBER = 72;

    private static final int THIRD_FIELD = 14;

    private final ModelDraft draft;
    private final Lines lines;

    MpsFields(ModelDraft draft) {
        this.draft = draft;
        this.lines = draft.lines;
    }

    void splitAtBlanks() {
        clear();
        int at = lines.skipBlanks(lines.start());
        while (at < lines.end()) {
            int stop = lines.wordEnd(at);
            if (startsComment(at, stop)) {
                return;
            }
            add(at, stop);
            at = lines.skipBlanks(stop);
        }
    }

    /** Returns false if something stands between the fixed fields. */
    boolean splitAtColumns() {
        clear();
        int gap = lines.start();
        for (int k = 0; k < FIXED.length; k += 2) {
            int start = lines.skipBlanks(gap);
            int stop = column(FIXED[k + 1]);
            if (startsWord(start) && startsComment(start, lines.wordEnd(start))) {
                return true;
            }
            if (start < column(FIXED[k])) {
                return false;
            }
            gap = stop;
            while (stop > start && Lines.isBlank(lines.bytes()[stop - 1])) {
                stop--;
            }
            if (start < stop) {
                add(start, stop);
            }
        }
        int rest = lines.skipBlanks(gap);
        return rest >= column(CARD_NUMBER)
                || (startsWord(rest) && (lines.bytes()[rest] == '$' || lines.bytes()[rest] == '*'));
    }

    private boolean startsWord(int position) {
        return position < lines.end() && (position == lines.start() || Lines.isBlank(lines.bytes()[position - 1]));
    }

    /** Columns count characters, not bytes. */
    private int column(int index) {
        int at = lines.start();
        for (int k = 0; k < index && at < lines.end(); k++) {
            do {
                at++;
            } while (at < lines.end() && (lines.bytes()[at] & 0xc0) == 0x80);
        }
        return at;
    }

    /** GLPK's comments start with a dollar sign, and HiGHS's with a star too, but so may other tools' names. */
    private boolean startsComment(int start, int end) {
        byte mark = lines.bytes()[start];
        if (mark != '$' && mark != '*') {
            return false;
        }
        boolean wholeLine = count() == 0 && mark == '$' && (end == start + 1 || start - lines.start() >= THIRD_FIELD);
        // A section's keyword starts in the first column, and the type of a row is one letter.
        boolean afterKeyword = count() == 1 && start(0) == lines.start() && end(0) - start(0) > 2;
        return (count() >= 2 || wholeLine || afterKeyword)
                && draft.findRow(start, end) == null
                && draft.findVariable(start, end) == null;
    }

    /** Returns whether the line begins where the third fixed field does, so that it leaves out its name. */
    boolean continuesName() {
        return startsThirdField(0);
    }

    /** Returns whether a field stands where the third fixed one does, or further right. */
    boolean startsThirdField(int field) {
        return start(field) - lines.start() >= THIRD_FIELD;
    }

    boolean isColumn(int field) {
        return draft.findVariable(start(field), end(field)) != null;
    }

    /** Returns whether the line has the shape of a record: a row or a column in the place of one, and perhaps a number. */
    boolean namesRowOrColumn() {
        return count() >= 3 && count() <= 5 && (draft.findRow(start(1), end(1)) != null || isColumn(1) || isColumn(2));
    }

    RowDraft knownRow(int field) throws InputException {
        RowDraft row = draft.findRow(start(field), end(field));
        if (row == null) {
            throw lines.error("unknown row " + quoted(field));
        }
        return row;
    }

    VariableDraft knownColumn(int field) throws InputException {
        VariableDraft variable = draft.findVariable(start(field), end(field));
        if (variable == null) {
            throw lines.error("unknown column " + quoted(field));
        }
        return variable;
    }

    String text(int field) {
        return lines.text(start(field), end(field));
    }

    String keyword(int field) {
        return text(field).toUpperCase(Locale.ROOT);
    }

    String quoted(int field) {
        return Printable.quote(lines.bytes(), start(field), end(field));
    }
}
