package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/** The lines of the ROWS, COLUMNS, RHS and RANGES sections. Each is checked in full before it changes the model. */
final class MpsRecords {
    /** Gurobi follows the name of each of several objectives with its priority, weight and two tolerances. */
    private static final int OBJECTIVE_WITH_SETTINGS = 6;

    private final ModelDraft draft;
    private final Lines lines;
    private final MpsFields fields;
    private final MpsDisjunctions disjunctions;
    private final MpsSets rightSideSets = new MpsSets();
    private final MpsSets rangeSets = new MpsSets();
    private final List<RowDraft> rows = new ArrayList<>();
    private final List<Rational> coefficients = new ArrayList<>();
    private @Nullable VariableDraft column;
    private boolean integer;

    // The objective is the first free row, or the one that OBJNAME names.
    private final List<RowDraft> freeRows = new ArrayList<>();
    private final Map<RowDraft, Integer> quadraticLines = new HashMap<>();
    private String objectiveName = "";
    private int objectiveNameLine;

    MpsRecords(ModelDraft draft, MpsFields fields, MpsDisjunctions disjunctions) {
        this.disjunctions = disjunctions;
        this.draft = draft;
        this.lines = draft.lines;
        this.fields = fields;
    }

    RowDraft row() throws InputException {
        String type = fields.keyword(0);
        if (type.length() != 1 || !"NLGE".contains(type)) {
            throw lines.error("unknown row type " + fields.quoted(0) + "; expected N, L, G or E");
        }
        if (fields.count() != 2 && !(type.equals("N") && fields.count() == OBJECTIVE_WITH_SETTINGS)) {
            throw lines.error("expected a row type and one name");
        }
        RowDraft row = draft.addRow(fields.text(1));
        row.kept = !type.equals("N");
        if (!row.kept) {
            freeRows.add(row);
        }
        if (fields.count() == OBJECTIVE_WITH_SETTINGS) {
            draft.objective.refuse("the model has several objectives");
        }
        row.sense = type.equals("L") ? Sense.AT_MOST : type.equals("G") ? Sense.AT_LEAST : Sense.EQUAL;
        return row;
    }

    void column() throws InputException {
        int count = fields.count();
        if (count >= 3 && isMarker(count - 2)) {
            marker(fields.keyword(count - 1).replace("'", "").replace("\"", ""));
            return;
        }
        VariableDraft variable = column;
        int first = count % 2;
        if (count < 2 || (first == 0 && (variable == null || !fields.continuesName()))) {
            throw lines.error("expected a column, then pairs of a row and a number");
        }
        findRows(first);
        coefficients.clear();
        for (int field = first + 1; field < count; field += 2) {
            coefficients.add(draft.numbers.coefficient(fields.start(field), fields.end(field)));
        }
        if (first == 1 || variable == null) {
            variable = draft.variable(lines.bytes(), fields.start(0), fields.end(0));
            variable.integer |= integer;
            variable.betweenMarkers |= integer;
            if (variable.line == lines.number()) {
                disjunctions.column(variable);
            }
            column = variable;
        }
        for (int k = 0; k < rows.size(); k++) {
            if (rows.get(k).kept || coefficients.get(k).signum() != 0) {
                rows.get(k).add(variable.position, coefficients.get(k), lines.number());
            }
        }
    }

    private boolean isMarker(int field) {
        int start = fields.start(field);
        int end = fields.end(field);
        return lines.spells(start, end, "'marker'")
                || ((lines.spells(start, end, "marker") || lines.spells(start, end, "\"marker\""))
                        && draft.findRow(start, end) == null);
    }

    private void marker(String kind) throws InputException {
        switch (kind) {
            case "INTORG" -> integer = true;
            case "INTEND" -> integer = false;
            case "SOSORG" -> disjunctions.openAtMarker();
            case "SOSEND" -> disjunctions.closeAtMarker();
            default -> throw lines.error("unknown marker " + quote(kind));
        }
    }

    void rightSides() throws InputException {
        List<Limit> values = rowValues();
        if (counts(rightSideSets, "RHS", Rule.SECOND_RHS_SET)) {
            for (int k = 0; k < rows.size(); k++) {
                warnIfSet(rows.get(k), rows.get(k).rightSide);
                rows.get(k).rightSide = values.get(k);
            }
        }
    }

    void ranges() throws InputException {
        List<Limit> values = rowValues();
        if (counts(rangeSets, "RANGES", Rule.SECOND_RANGES_SET)) {
            for (int k = 0; k < rows.size(); k++) {
                RowDraft row = rows.get(k);
                if (!row.kept) {
                    draft.warn(Rule.RANGE_ON_FREE_ROW, "the range of the free row " + quote(row.name) + " is ignored");
                }
                warnIfSet(row, row.range);
                row.range = values.get(k);
            }
        }
    }

    private void warnIfSet(RowDraft row, @Nullable Limit old) {
        if (old != null && old.line() > 0) {
            draft.warn(
                    Rule.REPEATED_SIDE,
                    "this value for " + quote(row.name) + " replaces the one on line " + old.line());
        }
    }

    private boolean counts(MpsSets sets, String section, Rule rule) {
        if (sets.enter(fields.count() % 2 == 1 ? fields.text(0) : "")) {
            draft.warn(rule, "only the first " + section + " set counts, so " + fields.quoted(0) + " is ignored");
        }
        return sets.inFirst();
    }

    private List<Limit> rowValues() throws InputException {
        if (fields.count() < 2) {
            throw lines.error("expected pairs of a row and a number");
        }
        int first = fields.count() % 2;
        findRows(first);
        List<Limit> values = new ArrayList<>();
        for (int field = first + 1; field < fields.count(); field += 2) {
            values.add(draft.numbers.limit(fields.start(field), fields.end(field)));
        }
        return values;
    }

    private void findRows(int first) throws InputException {
        rows.clear();
        for (int field = first; field < fields.count(); field += 2) {
            rows.add(fields.knownRow(field));
        }
    }

    /** Leaves out the row that a section of quadratic terms names, and returns it. */
    RowDraft relaxQuadraticRow() throws InputException {
        RowDraft row = fields.knownRow(1);
        if (row.kept) {
            row.kept = false;
            draft.relax("quadratic");
        }
        return row;
    }

    /** Notes a quadratic term of a row, which matters if that turns out to be the objective. */
    void quadraticTerm(RowDraft row) {
        quadraticLines.putIfAbsent(row, lines.number());
    }

    void nameObjective(String name) {
        objectiveName = name;
        objectiveNameLine = lines.number();
    }

    private void chooseObjective() {
        RowDraft row = freeRows.stream()
                .filter(free -> objectiveName.isEmpty() || free.name.equals(objectiveName))
                .findFirst()
                .orElse(null);
        if (row != null) {
            draft.objective.setRow(row, draft.author);
            Optional.ofNullable(quadraticLines.get(row))
                    .ifPresent(line -> draft.objective.refuse(line, "the objective is quadratic"));
        } else if (!objectiveName.isEmpty()) {
            draft.objective.refuse(
                    objectiveNameLine, "OBJNAME names " + quote(objectiveName) + ", which is not an N row");
        }
    }

    /** Turns each row's type, right-hand side and range into its sides. */
    void finish() {
        chooseObjective();
        for (RowDraft row : draft.rows) {
            row.require(row.sense, row.rightSide);
            Limit range = row.range;
            if (range != null && !row.rightSide.infinite()) {
                boolean upwards = row.sense == Sense.AT_LEAST
                        || (row.sense == Sense.EQUAL && range.value().signum() > 0);
                boolean negative = range.value().signum() < 0;
                boolean crosses = negative
                        && row.kept
                        && row.sense != Sense.EQUAL
                        && draft.conventions.negativeRangeCrosses(row, range);
                Limit width = negative && !crosses ? range.negate() : range;
                Limit far = (upwards ? width : width.negate())
                        .minus(row.rightSide.value().negate());
                row.require(upwards ? Sense.AT_MOST : Sense.AT_LEAST, far);
            }
        }
    }
}
