package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.Convention;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Disjunction;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/** A model while its file is being read, and the reading rules that all formats share. */
public final class ModelDraft {
    /** An upper side of at least this is read as +∞, and a lower side of at most its negative as −∞, except in an equality. */
    public static final Rational HUGE = Rational.ofDecimal(1, 20);

    final Lines lines;
    final Numbers numbers;
    final Warnings warnings = new Warnings();
    final Conventions conventions;
    final ObjectiveDraft objective;
    final List<RowDraft> rows = new ArrayList<>();
    Author author = Author.UNKNOWN;

    private final NameTable<RowDraft> rowNames = new NameTable<>();
    private final NameTable<VariableDraft> variables = new NameTable<>();
    private final Set<String> relaxations = new LinkedHashSet<>();
    private final List<Origin.HugeSide> hugeSides = new ArrayList<>();
    private final List<SetDraft> sets = new ArrayList<>();
    private final List<Disjunction> disjunctions = new ArrayList<>();

    public ModelDraft(Lines lines, NumberReading reading, Set<Convention> chosen) {
        this.conventions = new Conventions(chosen, warnings);
        this.lines = lines;
        this.numbers = new Numbers(lines, reading);
        this.objective = new ObjectiveDraft(lines, numbers, conventions);
    }

    /** Adds a row on the current line; an empty name leaves it to be numbered. */
    RowDraft addRow(String name) throws InputException {
        RowDraft row = new RowDraft(name, lines.number());
        if (!name.isEmpty()) {
            byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
            RowDraft earlier = rowNames.get(bytes, 0, bytes.length);
            if (earlier != null) {
                String cause = "duplicate row name " + quote(name) + ", first used on line " + earlier.line;
                // SCIP allows that. Only in its LP files, where nothing refers to a row, is the meaning clear.
                if (author != Author.SCIP) {
                    throw lines.error(cause);
                }
                warn(Rule.REPEATED_ROW_NAME, cause + "; this row is named by its position instead");
                return addRow("");
            }
            rowNames.put(bytes, 0, bytes.length, row);
        }
        rows.add(row);
        return row;
    }

    public boolean hasRows() {
        return !rows.isEmpty();
    }

    @Nullable
    RowDraft findRow(int start, int end) {
        return rowNames.get(lines.bytes(), start, end);
    }

    @Nullable
    VariableDraft findVariable(int start, int end) {
        return variables.get(lines.bytes(), start, end);
    }

    @Nullable
    VariableDraft findVariable(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        return variables.get(bytes, 0, bytes.length);
    }

    VariableDraft variable(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        return variable(bytes, 0, bytes.length);
    }

    /** Returns the variable of that name, which is added if it is new. */
    VariableDraft variable(byte[] text, int start, int end) {
        VariableDraft variable = variables.get(text, start, end);
        if (variable == null) {
            String name = new String(text, start, end - start, StandardCharsets.UTF_8);
            variable = new VariableDraft(variables().size(), name, lines.number());
            variables.put(text, start, end, variable);
        }
        return variable;
    }

    List<VariableDraft> variables() {
        return variables.items();
    }

    /** Sets the bounds that {@code variable sense limit} speaks of. */
    void bound(VariableDraft variable, Sense sense, Limit limit) {
        if (sense != Sense.AT_MOST) {
            variable.lower = replace(variable, variable.lower, limit);
        }
        if (sense != Sense.AT_LEAST) {
            variable.upper = replace(variable, variable.upper, limit);
        }
    }

    private Limit replace(VariableDraft variable, Limit old, Limit limit) {
        if (old.line() > 0
                && !old.infinite()
                && (limit.infinite() || !old.value().equals(limit.value()))) {
            warn(
                    Rule.REPEATED_BOUND,
                    "this bound of " + quote(variable.name) + " replaces the one on line " + old.line());
        }
        return limit;
    }

    void warn(Rule rule, String text) {
        warnings.add(rule, lines.number(), text);
    }

    /** Warns of {@code <} or {@code >} in a row, whose name may be empty, or in a bound. */
    void warnOfStrict(String comparison, String row) {
        warn(
                Rule.STRICT_SENSE,
                comparison + (row.isEmpty() ? "" : " in row " + quote(row)) + " is read as " + comparison
                        + "=, since a linear program has no strict inequalities");
    }

    /** Starts a special ordered set; an empty name leaves it to be numbered. */
    SetDraft addSet(String name, int type) {
        relax("SOS");
        SetDraft set = new SetDraft(name.isEmpty() ? "S" + (sets.size() + 1) : name, type);
        sets.add(set);
        return set;
    }

    /** Makes a row hold only while a variable has a value, which must be 0 or 1. */
    void indicate(RowDraft row, VariableDraft variable, Limit value) throws InputException {
        if (value.infinite() || (value.value().signum() != 0 && !value.value().equals(Rational.ONE))) {
            throw lines.error("an indicator's variable must be compared with 0 or 1");
        }
        row.indicator = variable;
        row.whenOne = value.value().signum() != 0;
        relax("indicator");
    }

    /** Records that a kind of condition was left out. */
    void relax(String kind) {
        relaxations.add(kind);
    }

    Model build() throws InputException {
        if (variables().isEmpty() && rows.stream().noneMatch(row -> row.kept)) {
            throw lines.error("no variable and no constraint was found in this file, so there is nothing to decide");
        }
        List<Variable> builtVariables = new ArrayList<>();
        for (VariableDraft variable : variables()) {
            Checkpoint.poll();
            applyKind(variable);
            Interval bounds = variable.lower.isDefault(Limit.DEFAULT_ZERO) && variable.upper.isDefault(Limit.NO_UPPER)
                    ? Interval.NONNEGATIVE
                    : interval(Inequality.Kind.VARIABLE, variable.name, variable.lower, variable.upper, true);
            builtVariables.add(new Variable(
                    variable.name, bounds, variable.integer, variable.lower.line(), variable.upper.line()));
        }
        List<Row> builtRows = new ArrayList<>();
        int[] places = new int[builtVariables.size()];
        for (int i = 0; i < rows.size(); i++) {
            Checkpoint.poll();
            RowDraft row = rows.get(i);
            if (row.kept) {
                String name = row.name.isEmpty() ? unusedName(i + 1) : row.name;
                VariableDraft indicator = row.indicator;
                Interval sides = interval(Inequality.Kind.ROW, name, row.lower, row.upper, indicator == null);
                Row built = new Row(name, terms(row, name, places, warnings), sides, row.line);
                if (indicator == null) {
                    builtRows.add(built);
                } else {
                    disjunctions.add(new Disjunction.Indicator(indicator.position, row.whenOne, built));
                }
            }
        }
        for (SetDraft set : sets) {
            disjunctions.add(set.build());
        }
        String source = lines.source();
        Origin origin =
                new Origin(source, numbers.reading(), warnings.messages(source), List.copyOf(relaxations), hugeSides);
        return Model.of(builtVariables, builtRows, origin)
                .withDisjunctions(disjunctions)
                .withObjective(objective.build(
                        row -> terms(row, row.name.isEmpty() ? "objective" : row.name, places, objective.warnings)));
    }

    /** Narrows a binary variable to [0, 1], and widens a semi-continuous one to hold zero. */
    private void applyKind(VariableDraft variable) throws InputException {
        if (variable.binaryLine > 0) {
            if (variable.lower.line() == 0 || variable.lower.isBelow(Rational.ZERO)) {
                variable.lower = Limit.finite(Rational.ZERO, variable.binaryLine);
            }
            if (!variable.upper.isBelow(Rational.ONE)) {
                variable.upper = Limit.finite(Rational.ONE, variable.binaryLine);
            }
        }
        if (variable.semiContinuous) {
            relax("semi-continuous");
            disjunctions.add(new Disjunction.SemiContinuous(
                    variable.position,
                    interval(Inequality.Kind.VARIABLE, variable.name, variable.lower, variable.upper, false)));
            if (variable.lower.value().signum() > 0) {
                variable.lower = Limit.finite(Rational.ZERO, variable.lower.line());
            }
            if (variable.upper.value().signum() < 0) {
                variable.upper = Limit.finite(Rational.ZERO, variable.upper.line());
            }
        }
    }

    private String unusedName(int position) {
        for (int attempt = 0; ; attempt++) {
            String name = "R" + position + (attempt == 0 ? "" : "_" + attempt);
            if (rowNames.get(name.getBytes(StandardCharsets.UTF_8), 0, name.length()) == null) {
                return name;
            }
        }
    }

    /**
     * Builds a row's terms, adding up the coefficients of a repeated variable. {@code places} is a work array that
     * holds each variable's position in the last row that had it.
     */
    private Terms terms(RowDraft row, String name, int[] places, Warnings repeats) {
        int size = 0;
        for (int k = 0; k < row.size; k++) {
            int variable = row.variables[k];
            int place = places[variable];
            if (place < size && row.variables[place] == variable) {
                row.coefficients[place] = row.coefficients[place].add(row.coefficients[k]);
                repeats.add(
                        Rule.REPEATED_TERM,
                        row.termLines[k],
                        "variable " + quote(variables().get(variable).name) + " appears twice in row " + quote(name)
                                + "; the coefficients are summed");
            } else {
                places[variable] = size;
                row.variables[size] = variable;
                row.coefficients[size++] = row.coefficients[k];
            }
        }
        Terms terms = Terms.of(row.variables, row.coefficients, size);
        row.release();
        return terms;
    }

    /** With {@code ofModel}, the sides are among the model's inequalities, and huge ones are noted. */
    private Interval interval(Inequality.Kind kind, String name, Limit lower, Limit upper, boolean ofModel)
            throws InputException {
        // Nobody means infinity by an equality, however large its number.
        if (!lower.infinite() && !upper.infinite() && lower.value().equals(upper.value())) {
            return Interval.exactly(lower.value());
        }
        return new Interval(
                side(new Inequality(kind, name, Side.LOWER), lower, ofModel),
                side(new Inequality(kind, name, Side.UPPER), upper, ofModel));
    }

    private @Nullable Rational side(Inequality inequality, Limit limit, boolean ofModel) throws InputException {
        boolean outward = limit.value().signum() == (inequality.side() == Side.UPPER ? 1 : -1);
        if (limit.infinite() && !outward) {
            String infinity = inequality.side() == Side.UPPER ? "-infinity" : "+infinity";
            throw new InputException(
                    lines.source(),
                    limit.line(),
                    "the " + inequality.side() + " side of " + quote(inequality.name()) + " cannot be " + infinity);
        }
        if (limit.infinite()) {
            return null;
        }
        if (outward && limit.value().abs().compareTo(HUGE) >= 0) {
            if (ofModel) {
                hugeSides.add(new Origin.HugeSide(inequality, limit.value(), limit.line()));
            }
            return null;
        }
        return limit.value();
    }

    void skipScenarios() {
        warn(Rule.SCENARIOS, "scenarios are not read; the verdict is the base model's");
    }
}
