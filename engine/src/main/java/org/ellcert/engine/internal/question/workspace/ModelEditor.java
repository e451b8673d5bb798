package org.ellcert.engine.internal.question.workspace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Arguments;
import org.jspecify.annotations.Nullable;

/** A model under change, with a log by which changes are undone. It builds an immutable model on request. */
public final class ModelEditor {
    private final Model first;
    private final List<Variable> variables;
    private final List<Row> rows;
    private final Deque<Runnable> undoing = new ArrayDeque<>();

    /** The costs by variable, in the order of the objective's terms. */
    private Map<Integer, Rational> costs;

    /** The objective's sense, constant and warnings. Its terms are out of date if {@link #costsChanged}. */
    private Objective objective;

    private boolean costsChanged;
    private @Nullable Model built;

    /** The position of each row, or null while those of the first model hold. */
    private @Nullable Map<String, Integer> rowPositions;

    public ModelEditor(Model model) {
        first = model;
        built = model;
        variables = new ArrayList<>(model.variables());
        rows = new ArrayList<>(model.rows());
        objective = model.objective();
        costs = costsOf(objective);
    }

    private static Map<Integer, Rational> costsOf(Objective objective) {
        Map<Integer, Rational> costs = new TreeMap<>();
        for (int k = 0; k < objective.terms().size(); k++) {
            costs.put(objective.terms().variable(k), objective.terms().coefficient(k));
        }
        return costs;
    }

    public Model model() {
        if (built == null) {
            if (costsChanged) {
                objective = objective(objective.isMaximized(), costs, objective.constant())
                        .withWarnings(objective.warnings());
                costsChanged = false;
            }
            built = Model.of(variables, rows, origin())
                    .withDisjunctions(first.disjunctions())
                    .withObjective(objective);
        }
        return built;
    }

    /** The literal value of a huge side means nothing once that side has been changed or its row removed. */
    private Origin origin() {
        Origin origin = first.origin();
        List<Origin.HugeSide> unchanged = origin.hugeSides().stream()
                .filter(huge -> {
                    String name = huge.inequality().name();
                    return huge.inequality().kind() == Inequality.Kind.ROW
                            ? findRow(name).stream().anyMatch(i -> rows.get(i).line() > 0)
                            : variables
                                            .get(variable(name))
                                            .line(huge.inequality().side())
                                    == first.variables()
                                            .get(variable(name))
                                            .line(huge.inequality().side());
                })
                .toList();
        return new Origin(origin.source(), origin.reading(), origin.warnings(), origin.relaxations(), unchanged);
    }

    public int variable(String name) {
        return first.variableIndex(name).orElseThrow(() -> unknown("variable", name));
    }

    private OptionalInt findRow(String name) {
        if (rowPositions == null) {
            return first.rowIndex(name);
        }
        Integer position = rowPositions.get(requireNonNull(name, "name"));
        return position == null ? OptionalInt.empty() : OptionalInt.of(position);
    }

    private int row(String name) {
        return findRow(name).orElseThrow(() -> unknown("row", name));
    }

    private static IllegalArgumentException unknown(String kind, String name) {
        return new IllegalArgumentException("the model has no " + kind + " named " + name);
    }

    public int changes() {
        return undoing.size();
    }

    /** Takes back the latest changes, until so many are left. */
    public void undoTo(int changes) {
        while (undoing.size() > changes) {
            undoing.pop().run();
            built = null;
        }
    }

    private void changed(Runnable undo) {
        undoing.push(undo);
        built = null;
    }

    public void setBounds(String name, Interval bounds) {
        int j = variable(name);
        Variable before = variables.get(j);
        variables.set(
                j,
                new Variable(
                        name,
                        bounds,
                        before.integer(),
                        Objects.equals(bounds.lower(), before.bounds().lower()) ? before.lowerLine() : 0,
                        Objects.equals(bounds.upper(), before.bounds().upper()) ? before.upperLine() : 0));
        changed(() -> variables.set(j, before));
    }

    public void setSides(String name, Interval sides) {
        int i = row(name);
        Row before = rows.get(i);
        rows.set(i, new Row(name, before.terms(), sides));
        changed(() -> rows.set(i, before));
    }

    public void setCost(String name, Rational cost) {
        int j = variable(name);
        objective.whyUnsupported().ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        Rational before = costs.getOrDefault(j, Rational.ZERO);
        setCost(j, requireNonNull(cost, "cost"));
        changed(() -> setCost(j, before));
    }

    private void setCost(int j, Rational cost) {
        costs.put(j, cost);
        costsChanged = true;
    }

    public void setObjective(boolean maximized, Map<String, Rational> byName, Rational constant) {
        Map<Integer, Rational> others = byPosition(byName);
        Objective replacement = objective(maximized, others, constant);
        Objective before = objective;
        Map<Integer, Rational> costsBefore = costs;
        objective = replacement;
        costs = others;
        costsChanged = false;
        changed(() -> {
            objective = before;
            costs = costsBefore;
            costsChanged = before.whyUnsupported().isEmpty();
        });
    }

    private static Objective objective(boolean maximized, Map<Integer, Rational> costs, Rational constant) {
        return maximized ? Objective.maximize(terms(costs), constant) : Objective.minimize(terms(costs), constant);
    }

    private Map<Integer, Rational> byPosition(Map<String, Rational> byName) {
        Map<Integer, Rational> sorted = new TreeMap<>();
        Arguments.copyOf(byName).forEach((name, value) -> sorted.put(variable(name), value));
        return sorted;
    }

    private static Terms terms(Map<Integer, Rational> sorted) {
        return Terms.of(
                sorted.keySet().stream().mapToInt(Integer::intValue).toArray(),
                sorted.values().toArray(new Rational[0]),
                sorted.size());
    }

    public void addRow(String name, Map<String, Rational> coefficients, Interval sides) {
        if (findRow(name).isPresent()) {
            throw new IllegalArgumentException("there is already a row named " + name);
        }
        int i = rows.size();
        rows.add(new Row(name, terms(byPosition(coefficients)), sides));
        renumberFrom(i);
        changed(() -> remove(i));
    }

    public void removeRow(String name) {
        int i = row(name);
        Row before = remove(i);
        changed(() -> {
            rows.add(i, before);
            renumberFrom(i);
        });
    }

    private Row remove(int i) {
        Row row = rows.remove(i);
        renumberFrom(i).remove(row.name());
        return row;
    }

    private Map<String, Integer> renumberFrom(int start) {
        Map<String, Integer> positions = rowPositions == null ? new HashMap<>() : rowPositions;
        for (int i = rowPositions == null ? 0 : start; i < rows.size(); i++) {
            positions.put(rows.get(i).name(), i);
        }
        rowPositions = positions;
        return positions;
    }
}
