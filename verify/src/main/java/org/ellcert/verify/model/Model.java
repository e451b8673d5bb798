package org.ellcert.verify.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A linear or mixed-integer model in exact numbers: bounded variables, two-sided rows and an objective. Immutable. */
public final class Model {
    private final List<Variable> variables;
    private final List<Row> rows;
    private final Origin origin;
    private final List<Disjunction> disjunctions;
    private final Objective objective;
    private final Map<String, Integer> variablePositions;
    private final Map<String, Integer> rowPositions;
    private final long nonzeros;

    private Model(List<Variable> variables, List<Row> rows, Origin origin) {
        this.variables = List.copyOf(variables);
        this.rows = List.copyOf(rows);
        this.origin = requireNonNull(origin, "origin");
        this.variablePositions = positions(this.variables, Variable::name, "variable");
        this.rowPositions = positions(this.rows, Row::name, "row");
        this.nonzeros = countTerms(this.rows, this.variables.size());
        this.disjunctions = List.of();
        this.objective = Objective.NONE;
    }

    private Model(Model base, List<Disjunction> disjunctions, Objective objective) {
        this.objective = requireNonNull(objective, "objective");
        mark(objective.terms(), new int[base.variables.size()], 1, null);
        this.variables = base.variables;
        this.rows = base.rows;
        this.origin = base.origin;
        this.variablePositions = base.variablePositions;
        this.rowPositions = base.rowPositions;
        this.nonzeros = base.nonzeros;
        this.disjunctions = List.copyOf(disjunctions);
        for (Disjunction disjunction : this.disjunctions) {
            for (int variable : disjunction.variables()) {
                if (variable < 0 || variable >= variables.size()) {
                    throw new IllegalArgumentException("a disjunction has an unknown variable, number " + variable);
                }
            }
        }
    }

    /**
     * Assembles a model; {@link #builder()} is the shorter way for most uses.
     *
     * @throws IllegalArgumentException if a name repeats, or a row has a variable twice or one that is not in the list
     */
    public static Model of(List<Variable> variables, List<Row> rows, Origin origin) {
        return new Model(variables, rows, origin);
    }

    /**
     * Returns the same inequalities with these disjunctions, in place of any that it has.
     *
     * @throws IllegalArgumentException if one has a variable that is not in the model
     */
    public Model withDisjunctions(List<Disjunction> disjunctions) {
        return new Model(this, disjunctions, objective);
    }

    /**
     * Returns the same model with another objective.
     *
     * @throws IllegalArgumentException if that has a variable twice, or one that is not in the model
     */
    public Model withObjective(Objective other) {
        return new Model(this, disjunctions, other);
    }

    /** Returns the objective, which is {@link Objective#NONE} if none was given. Verdicts on feasibility ignore it. */
    public Objective objective() {
        return objective;
    }

    /** Returns the continuous relaxation: the same rows, bounds and objective, without the {@link #relaxations()}. */
    public Model relaxed() {
        if (relaxations().isEmpty()) {
            return this;
        }
        List<Variable> continuous = variables.stream()
                .map(v -> new Variable(v.name(), v.bounds(), false, v.lowerLine(), v.upperLine()))
                .toList();
        return of(
                        continuous,
                        rows,
                        new Origin(origin.source(), origin.reading(), origin.warnings(), List.of(), origin.hugeSides()))
                .withObjective(objective);
    }

    /** Starts an empty model. */
    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    private static <T> Map<String, Integer> positions(List<T> items, Function<T, String> name, String kind) {
        Map<String, Integer> positions = new HashMap<>(2 * items.size());
        for (T item : items) {
            if (positions.put(name.apply(item), positions.size()) != null) {
                throw new IllegalArgumentException("there are two " + kind + "s named " + name.apply(item));
            }
        }
        return positions;
    }

    private static long countTerms(List<Row> rows, int variableCount) {
        int[] lastRow = new int[variableCount];
        long count = 0;
        for (int i = 1; i <= rows.size(); i++) {
            Row row = rows.get(i - 1);
            mark(row.terms(), lastRow, i, row);
            count += row.terms().size();
        }
        return count;
    }

    /** Marks each variable of a row, or of the objective if that is null, and refuses one that is unknown or has that mark already. */
    private static void mark(Terms terms, int[] marks, int mark, @Nullable Row row) {
        for (int k = 0; k < terms.size(); k++) {
            int variable = terms.variable(k);
            if (variable < 0 || variable >= marks.length || marks[variable] == mark) {
                throw new IllegalArgumentException((row == null ? "the objective" : "row " + row.name())
                        + " has an unknown or repeated variable, number " + variable);
            }
            marks[variable] = mark;
        }
    }

    /** Returns the variables, in order of first appearance. */
    public List<Variable> variables() {
        return variables;
    }

    /** Returns the rows, in written order, without the objective. */
    public List<Row> rows() {
        return rows;
    }

    /** Returns the number of coefficients in all rows. */
    public long nonzeros() {
        return nonzeros;
    }

    /** Returns the semi-continuous variables, indicator rows and special ordered sets. */
    public List<Disjunction> disjunctions() {
        return disjunctions;
    }

    /** Returns where the model came from, with the reader's warnings. */
    public Origin origin() {
        return origin;
    }

    /** Returns the kinds of condition that the continuous relaxation leaves out, such as {@code integer}; empty for an LP. */
    public List<String> relaxations() {
        List<String> kinds = new ArrayList<>(origin.relaxations());
        for (Disjunction disjunction : disjunctions) {
            if (!kinds.contains(disjunction.kind())) {
                kinds.add(disjunction.kind());
            }
        }
        for (Variable variable : variables) {
            if (variable.integer()) {
                kinds.add(0, "integer");
                break;
            }
        }
        return List.copyOf(kinds);
    }

    /** Returns the position in {@link #variables()} of the variable with that name. */
    public OptionalInt variableIndex(String name) {
        requireNonNull(name, "name");
        return optional(variablePositions.get(name));
    }

    /** Returns the position in {@link #rows()} of the row with that name. */
    public OptionalInt rowIndex(String name) {
        requireNonNull(name, "name");
        return optional(rowPositions.get(name));
    }

    /**
     * Returns the row that an inequality is a side of, or nothing for an unknown name. A variable's bounds come as a row
     * of one term, with the variable's name and the line of the side asked for.
     */
    public Optional<Row> rowOf(Inequality inequality) {
        if (inequality.kind() == Inequality.Kind.ROW) {
            return Optional.ofNullable(rowPositions.get(inequality.name())).map(rows::get);
        }
        return Optional.ofNullable(variablePositions.get(inequality.name())).map(position -> {
            Variable variable = variables.get(position);
            return new Row(variable.name(), Terms.unit(position), variable.bounds(), variable.line(inequality.side()));
        });
    }

    private static OptionalInt optional(@Nullable Integer position) {
        return position == null ? OptionalInt.empty() : OptionalInt.of(position);
    }

    @Override
    public String toString() {
        return rows.size() + " rows, " + variables.size() + " variables, " + nonzeros + " nonzeros";
    }
}
