package org.ellcert.verify.internal.read;

import java.util.LinkedHashSet;
import java.util.Set;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.Convention;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.text.Lines;

/** The lines of the BOUNDS section, and MPS's conventions for bounds that it leaves out. */
final class MpsBounds {
    private static final Set<String> WITH_VALUE = Set.of("LO", "UP", "FX", "LI", "UI");
    private static final Set<String> VALUE_OPTIONAL = Set.of("FR", "MI", "PL", "BV", "SC", "SI");

    private final ModelDraft draft;
    private final Lines lines;
    private final MpsFields fields;
    private final MpsSets sets = new MpsSets();

    /** The columns that nothing but a bound has named so far. */
    private final Set<VariableDraft> unknown = new LinkedHashSet<>();

    MpsBounds(ModelDraft draft, MpsFields fields) {
        this.draft = draft;
        this.lines = draft.lines;
        this.fields = fields;
    }

    void bound() throws InputException {
        String type = fields.keyword(0);
        boolean needsValue = WITH_VALUE.contains(type);
        if (!needsValue && !VALUE_OPTIONAL.contains(type)) {
            throw lines.error("unknown bound type " + fields.quoted(0));
        }
        int count = fields.count();
        if (count > 4 || count < (needsValue ? 3 : 2)) {
            throw lines.error(
                    "expected " + type + ", a set name if any, a column" + (needsValue ? " and a number" : ""));
        }
        boolean hasValue = needsValue || count == 4 || (count == 3 && !fields.isColumn(2) && fields.isColumn(1));
        int field = hasValue ? count - 2 : count - 1;
        VariableDraft variable = draft.findVariable(fields.start(field), fields.end(field));
        if (variable == null && (count != (hasValue ? 4 : 3) || fields.startsThirdField(1))) {
            throw lines.error(
                    count == 3 && fields.isColumn(2)
                            ? "the bound of " + fields.quoted(2) + " has no value"
                            : "unknown column " + fields.quoted(field));
        }
        Limit value = hasValue
                ? draft.numbers.limit(fields.start(count - 1), fields.end(count - 1))
                : Limit.infinity(1, lines.number());
        if (variable == null) {
            variable = newColumn(field);
        }
        if (sets.enter(field == 2 ? fields.text(1) : "")) {
            draft.warn(Rule.SECOND_BOUNDS_SET, "the additional BOUNDS set " + fields.quoted(1) + " is applied as well");
        }
        apply(type, variable, value);
    }

    /**
     * lp_solve leaves a column without entries out of COLUMNS, and Pyomo one that has only quadratic terms. Any other
     * such name is mistyped, which shows at the end of the file.
     */
    private VariableDraft newColumn(int field) {
        VariableDraft variable = draft.variable(fields.text(field));
        if (draft.author == Author.LP_SOLVE) {
            draft.warn(
                    Rule.UNUSED_COLUMN,
                    fields.quoted(field) + " is not in COLUMNS, and is read as a variable in no row");
        } else {
            unknown.add(variable);
        }
        return variable;
    }

    void inQuadraticTerm(VariableDraft variable) {
        unknown.remove(variable);
    }

    private void apply(String type, VariableDraft variable, Limit value) {
        int line = lines.number();
        variable.integer |= type.equals("LI") || type.equals("UI") || type.equals("SI") || type.equals("BV");
        switch (type) {
            case "LO", "LI" -> draft.bound(variable, Sense.AT_LEAST, value);
            case "UP", "UI" -> draft.bound(variable, Sense.AT_MOST, value);
            case "FX" -> draft.bound(variable, Sense.EQUAL, value);
            case "MI" -> draft.bound(variable, Sense.AT_LEAST, Limit.infinity(-1, line));
            case "PL" -> draft.bound(variable, Sense.AT_MOST, Limit.infinity(1, line));
            case "FR" -> both(variable, Limit.infinity(-1, line), Limit.infinity(1, line));
            case "BV" -> both(variable, Limit.finite(Rational.ZERO, line), Limit.finite(Rational.ONE, line));
            default -> {
                // Some tools write 0 for a semi-continuous variable without an upper bound.
                variable.semiContinuous = true;
                if (value.value().signum() != 0 && !value.infinite()) {
                    draft.bound(variable, Sense.AT_MOST, value);
                } else if (variable.upper.line() == 0) {
                    variable.upper = Limit.infinity(1, line);
                }
            }
        }
    }

    private void both(VariableDraft variable, Limit lower, Limit upper) {
        draft.bound(variable, Sense.AT_LEAST, lower);
        draft.bound(variable, Sense.AT_MOST, upper);
    }

    void finish() throws InputException {
        if (!unknown.isEmpty()) {
            VariableDraft first = unknown.iterator().next();
            throw new InputException(lines.source(), first.line, "unknown column " + Printable.quote(first.name));
        }
        for (VariableDraft variable : draft.variables()) {
            if (variable.lower.line() > 0) {
                if (variable.betweenMarkers && variable.upper.line() == 0) {
                    draft.conventions.markerWithLowerBound(
                            variable, draft.author == Author.PULP || draft.author == Author.LP_SOLVE);
                }
            } else if (variable.upper.value().signum() < 0) {
                draft.conventions.negativeUpper(
                        variable,
                        draft.author == Author.PULP
                                ? Convention.NEGATIVE_UPPER_KEEPS_ZERO
                                : Convention.NEGATIVE_UPPER_FREES_LOWER);
            } else if (variable.integer && variable.upper.line() == 0) {
                draft.conventions.markerWithoutBounds(
                        variable,
                        draft.author == Author.LP_SOLVE ? Convention.MARKER_UNBOUNDED : Convention.MARKER_BINARY);
            }
        }
    }
}
