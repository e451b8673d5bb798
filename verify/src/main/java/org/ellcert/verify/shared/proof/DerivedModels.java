package org.ellcert.verify.shared.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/** The models that claims about ranges and prices are reduced to. The checker builds them itself. */
public final class DerivedModels {
    private DerivedModels() {}

    /** Returns the model whose objective drives a variable or a row towards that side. The name must be known. */
    public static Model towards(Model model, Inequality side) {
        Terms terms = model.rowOf(side).orElseThrow().terms();
        return model.withObjective(objective(side.side() == Side.UPPER, terms, Rational.ZERO));
    }

    private static Objective objective(boolean maximized, Terms terms, Rational constant) {
        return maximized ? Objective.maximize(terms, constant) : Objective.minimize(terms, constant);
    }

    /** Returns the model with a last row that keeps the objective within gap × max(1, |optimum|) of the optimum. */
    public static Model within(Model model, Rational optimum, Rational gap) {
        Rational slack = gap.multiply(Collections.max(List.of(Rational.ONE, optimum.abs())));
        return noWorseThan(model, model.objective().isMaximized() ? optimum.subtract(slack) : optimum.add(slack));
    }

    /** Returns the model with a last row that keeps the objective at least as good as the value. */
    public static Model noWorseThan(Model model, Rational value) {
        Objective objective = model.objective();
        Rational side = value.subtract(objective.constant());
        List<Row> rows = new ArrayList<>(model.rows());
        rows.add(new Row(
                objectiveSide(model).name(),
                objective.terms(),
                objective.isMaximized() ? Interval.atLeast(side) : Interval.atMost(side)));
        return Model.of(model.variables(), rows, model.origin()).withObjective(objective);
    }

    /** Returns the side of the row that {@link #noWorseThan} adds. */
    public static Inequality objectiveSide(Model model) {
        return Inequality.ofRow(
                unused("objective", model::rowIndex), model.objective().isMaximized() ? Side.LOWER : Side.UPPER);
    }

    /** Returns the linear program in which the integer variables have their values in the point. */
    public static Model withIntegersOf(Model model, PointCertificate point) {
        List<Variable> variables = model.variables().stream()
                .map(variable -> variable.integer()
                        ? new Variable(variable.name(), Interval.exactly(point.value(variable.name())))
                        : variable)
                .toList();
        return Model.of(variables, model.rows(), model.origin()).withObjective(model.objective());
    }

    /**
     * Returns the model with a last variable t, which is free and is added to both sides of row i. The objective is the
     * model's less rate × t.
     */
    public static Model shifted(Model model, int i, Rational rate) {
        int t = model.variables().size();
        List<Variable> variables = new ArrayList<>(model.variables());
        variables.add(new Variable(unused("shift", model::variableIndex), Interval.FREE));
        List<Row> rows = new ArrayList<>(model.rows());
        Row row = rows.get(i);
        rows.set(i, new Row(row.name(), less(row.terms(), Rational.ONE, t), row.sides()));
        Objective own = model.objective();
        return Model.of(variables, rows, model.origin())
                .withObjective(objective(own.isMaximized(), less(own.terms(), rate, t), own.constant()));
    }

    /** Returns the side of t in a {@link #shifted} model. */
    public static Inequality shift(Model shifted, Side side) {
        return Inequality.ofVariable(
                shifted.variables().get(shifted.variables().size() - 1).name(), side);
    }

    private static Terms less(Terms terms, Rational coefficient, int variable) {
        int size = terms.size();
        int[] variables = new int[size + 1];
        Rational[] coefficients = new Rational[size + 1];
        Arrays.setAll(variables, k -> k < size ? terms.variable(k) : variable);
        Arrays.setAll(coefficients, k -> k < size ? terms.coefficient(k) : coefficient.negate());
        return Terms.of(variables, coefficients, size + 1);
    }

    private static String unused(String wanted, Function<String, OptionalInt> index) {
        String name = wanted;
        while (index.apply(name).isPresent()) {
            name += "_";
        }
        return name;
    }
}
