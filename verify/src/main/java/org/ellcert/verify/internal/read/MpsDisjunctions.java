package org.ellcert.verify.internal.read;

import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/** The lines of the SOS and INDICATORS sections, and the sets that markers enclose among the columns. */
final class MpsDisjunctions {
    private final ModelDraft draft;
    private final Lines lines;
    private final MpsFields fields;
    private @Nullable SetDraft set;

    MpsDisjunctions(ModelDraft draft, MpsFields fields) {
        this.draft = draft;
        this.lines = draft.lines;
        this.fields = fields;
    }

    void indicator() throws InputException {
        if (fields.count() != 4) {
            throw lines.error("expected IF, a row, a column and 0 or 1");
        }
        draft.indicate(fields.knownRow(1), fields.knownColumn(2), draft.numbers.limit(fields.start(3), fields.end(3)));
    }

    /** Reads a heading, {@code S2 [SOS] [name [priority]]}, or a member, {@code [set] column [weight]}. */
    void setLine() throws InputException {
        int count = fields.count();
        // A set or a column may be named S1 too, but headings start in the field of the row types.
        boolean member =
                fields.start(0) - lines.start() > 2 && (fields.isColumn(0) || (count > 1 && fields.isColumn(1)));
        if (type() > 0 && !member) {
            int name = count > 2 && fields.keyword(1).equals("SOS") ? 2 : 1;
            set = draft.addSet(name < count ? fields.text(name) : "", type());
            return;
        }
        if (set == null || count > 3) {
            throw lines.error("expected the heading of a set, such as 'S1 name', or a column and its weight");
        }
        int last = count - 1;
        int colon = fields.start(last) + fields.text(last).lastIndexOf(':');
        VariableDraft beforeColon = colon > fields.start(last) ? draft.findVariable(fields.start(last), colon) : null;
        if (beforeColon != null) {
            set.add(beforeColon, draft.numbers.coefficient(colon + 1, fields.end(last)));
        } else if (count == 1 || (count == 2 && !fields.isColumn(0) && fields.isColumn(1))) {
            set.add(fields.knownColumn(last), null);
        } else {
            set.add(fields.knownColumn(last - 1), draft.numbers.coefficient(fields.start(last), fields.end(last)));
        }
    }

    /** Returns the type that the first field spells, or 0. */
    private int type() {
        String word = fields.keyword(0);
        return word.matches("S[1-9]") ? word.charAt(1) - '0' : 0;
    }

    void openAtMarker() {
        if (fields.count() == 4 && type() > 0) {
            set = draft.addSet(fields.text(1), type());
        } else {
            draft.relax("SOS");
            draft.relax("untyped SOS");
        }
    }

    void closeAtMarker() {
        set = null;
    }

    /** Adds a new column to the set that a marker has opened, if there is one. */
    void column(VariableDraft variable) {
        if (set != null) {
            set.add(variable, null);
        }
    }
}
