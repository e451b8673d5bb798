package org.ellcert.verify.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds a model by name: first the variables, then the rows that use them. Not for use from several threads. */
public final class ModelBuilder {
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    private Objective objective = Objective.NONE;

    ModelBuilder() {}

    /** Adds a variable. */
    public ModelBuilder variable(String name, Interval bounds) {
        variables.add(new Variable(name, bounds));
        positions.put(name, variables.size() - 1);
        return this;
    }

    /** Adds a variable that must be whole. */
    public ModelBuilder integer(String name, Interval bounds) {
        variables.add(new Variable(name, bounds, true, 0, 0));
        positions.put(name, variables.size() - 1);
        return this;
    }

    /**
     * Adds a row from its coefficients by variable name.
     *
     * @throws IllegalArgumentException if a variable has not been added
     */
    public ModelBuilder row(String name, Map<String, Rational> coefficients, Interval sides) {
        rows.add(new Row(name, terms("row " + name, coefficients), sides));
        return this;
    }

    /**
     * Adds a row from one coefficient for each variable so far, in their order.
     *
     * @throws IllegalArgumentException if the counts differ
     */
    public ModelBuilder row(String name, List<Rational> coefficients, Interval sides) {
        if (coefficients.size() != variables.size()) {
            throw new IllegalArgumentException("row " + name + " has " + coefficients.size() + " coefficients for "
                    + variables.size() + " variables");
        }
        int[] columns = new int[coefficients.size()];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = j;
        }
        rows.add(new Row(name, Terms.of(columns, coefficients.toArray(new Rational[0]), columns.length), sides));
        return this;
    }

    /**
     * Returns the model so far.
     *
     * @throws IllegalArgumentException if two variables or two rows share a name
     */
    public Model build() {
        return Model.of(variables, rows, Origin.CODE).withObjective(objective);
    }

    /**
     * Sets the objective to minimise the costs, given by variable name, plus the constant.
     *
     * @throws IllegalArgumentException if a variable has not been added
     */
    public ModelBuilder minimize(Map<String, Rational> costs, Rational constant) {
        objective = Objective.minimize(terms("the objective", costs), constant);
        return this;
    }

    /** Sets the objective to maximise the costs, given by variable name, plus the constant. */
    public ModelBuilder maximize(Map<String, Rational> costs, Rational constant) {
        objective = Objective.maximize(terms("the objective", costs), constant);
        return this;
    }

    private Terms terms(String owner, Map<String, Rational> coefficients) {
        // Sorted, because the order of a Map.of differs from run to run.
        Map<Integer, Rational> sorted = new TreeMap<>();
        coefficients.forEach((variable, coefficient) -> {
            Integer position = positions.get(variable);
            if (position == null) {
                throw new IllegalArgumentException(owner + " uses the unknown variable " + variable);
            }
            sorted.put(position, coefficient);
        });
        int[] columns = sorted.keySet().stream().mapToInt(Integer::intValue).toArray();
        return Terms.of(columns, sorted.values().toArray(new Rational[0]), columns.length);
    }
}
