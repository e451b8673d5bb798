package org.ellcert.cli.solver;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.model.Sides;

/** A model as it is handed to another solver: in a form that every MPS reader takes in the same way. */
public final class Portable {
    private Portable() {}

    /**
     * Returns the model as a minimum without a constant, and as its MPS file reads back, so that the solver is judged on just what it gets.
     *
     * @param notes gets what had to change
     */
    public static Model of(Model model, boolean anonymous, Consumer<List<String>> notes) throws IOException {
        Model minimum = model;
        Objective objective = model.objective();
        if (objective.isMaximized()) {
            notes.accept(
                    List.of("the objective is negated and minimised, since not every solver reads a maximum from MPS"));
            minimum = model.withObjective(Objective.minimize(
                    mapped(objective.terms(), Rational::negate),
                    objective.constant().negate()));
        }
        minimum = inDecimals(withPlainSides(withoutConstant(minimum, notes), notes), notes);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        notes.accept(ModelFiles.write(anonymous ? renamed(minimum) : minimum, text, ModelFormat.MPS));
        return ModelFiles.read(
                new ByteArrayInputStream(text.toByteArray()),
                model.origin().source(),
                ModelFormat.MPS,
                NumberReading.DECIMAL);
    }

    private static Model withoutConstant(Model minimum, Consumer<List<String>> notes) {
        Objective objective = minimum.objective();
        if (objective.constant().signum() == 0) {
            return minimum;
        }
        notes.accept(List.of("the objective's constant is left out, since solvers disagree on its sign in MPS"));
        return minimum.withObjective(Objective.minimize(objective.terms(), Rational.ZERO));
    }

    /**
     * Returns a model with the same points, but without what GLPK or CBC would misread or refuse: rows without a side,
     * crossed bounds, and fractional bounds on integers.
     */
    private static Model withPlainSides(Model model, Consumer<List<String>> notes) {
        List<Row> rows = new ArrayList<>(model.rows());
        if (rows.removeIf(row -> row.sides().equals(Interval.FREE))) {
            notes.accept(
                    List.of("rows without a finite side are left out, since not every solver reads 1e30 as infinite"));
        }
        int ownRows = rows.size();
        List<Variable> variables = new ArrayList<>();
        Set<String> rowNames = rows.stream().map(Row::name).collect(Collectors.toCollection(HashSet::new));
        for (Variable variable : model.variables()) {
            Interval bounds = variable.bounds();
            for (Side side : Side.values()) {
                Rational value = bounds.side(side);
                if (value != null
                        && (Sides.areCrossed(bounds)
                                || (variable.integer()
                                        && !value.lowestTerms().denominator().equals(BigInteger.ONE)))) {
                    String name = variable.name() + "_" + side;
                    while (!rowNames.add(name)) {
                        name += "_";
                    }
                    rows.add(new Row(name, Terms.unit(variables.size()), Interval.FREE.with(side, value)));
                    bounds = bounds.with(side, null);
                }
            }
            variables.add(new Variable(variable.name(), bounds, variable.integer(), 0, 0));
        }
        if (rows.size() > ownRows) {
            notes.accept(
                    List.of(
                            "crossed bounds, and fractional bounds of integers, are written as rows, since some solvers refuse them"));
        }
        return Model.of(variables, rows, model.origin())
                .withObjective(model.objective())
                .withDisjunctions(model.disjunctions());
    }

    /** Few solvers read p/q, so a number without a finite decimal form becomes the double that they would make of it. */
    private static Model inDecimals(Model model, Consumer<List<String>> notes) {
        Set<Rational> rounded = new HashSet<>();
        UnaryOperator<Rational> decimal = value -> {
            try {
                return Rational.from(value.toBigDecimal());
            } catch (ArithmeticException endless) {
                rounded.add(value);
                return Rational.from(value.doubleValue(), NumberReading.DECIMAL);
            }
        };
        Model sides = Sides.moved(model, (side, value) -> Optional.of(decimal.apply(value)));
        List<Row> rows = sides.rows().stream()
                .map(row -> new Row(row.name(), mapped(row.terms(), decimal), row.sides()))
                .toList();
        Objective objective = Objective.minimize(mapped(model.objective().terms(), decimal), Rational.ZERO);
        if (rounded.isEmpty()) {
            return model;
        }
        notes.accept(List.of("fractions such as " + Abridged.number(Collections.min(rounded))
                + " are rounded to doubles, since few solvers read them"));
        return Model.of(sides.variables(), rows, model.origin())
                .withObjective(model.objective().whyUnsupported().isPresent() ? model.objective() : objective)
                .withDisjunctions(model.disjunctions());
    }

    private static Terms mapped(Terms terms, UnaryOperator<Rational> change) {
        return Terms.of(
                IntStream.range(0, terms.size()).map(terms::variable).toArray(),
                IntStream.range(0, terms.size())
                        .mapToObj(terms::coefficient)
                        .map(change)
                        .toArray(Rational[]::new),
                terms.size());
    }

    /** Names the variables x1, x2, … and the rows r1, r2, … */
    public static Model renamed(Model model) {
        List<Variable> variables = new ArrayList<>();
        model.variables()
                .forEach(v -> variables.add(new Variable("x" + (variables.size() + 1), v.bounds(), v.integer(), 0, 0)));
        List<Row> rows = new ArrayList<>();
        model.rows().forEach(row -> rows.add(new Row("r" + (rows.size() + 1), row.terms(), row.sides())));
        return Model.of(variables, rows, model.origin())
                .withObjective(model.objective())
                .withDisjunctions(model.disjunctions());
    }
}
