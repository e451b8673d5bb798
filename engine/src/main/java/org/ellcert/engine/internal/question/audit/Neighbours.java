package org.ellcert.engine.internal.question.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.verify.PointCertificate;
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
import org.jspecify.annotations.Nullable;

/** Builds models so close to a given one that a floating-point solver cannot tell them apart. The bounds of integer variables, and rows that have only integers, are never changed. */
final class Neighbours {
    private Neighbours() {}

    static Model inDoubles(Model model) {
        return map(
                model,
                Neighbours::nearestDouble,
                sides -> new Interval(
                        apply(Neighbours::nearestDouble, sides.lower()),
                        apply(Neighbours::nearestDouble, sides.upper())));
    }

    /** Moves every side outwards by the tolerance times max(1, |side|). */
    static Model loosened(Model model, Rational tolerance) {
        return map(model, UnaryOperator.identity(), sides -> widened(sides, tolerance));
    }

    /** Moves every side inwards, except those of an equality or of an interval that is nearly one. */
    static Model tightened(Model model, Rational tolerance) {
        return map(model, UnaryOperator.identity(), sides -> {
            Interval inner = widened(sides, tolerance.negate());
            Rational lower = inner.lower();
            Rational upper = inner.upper();
            return lower != null && upper != null && lower.compareTo(upper) > 0 ? sides : inner;
        });
    }

    /** Narrows each variable's bounds to an interval of its own. */
    static Model within(Model model, IntFunction<Interval> intervals) {
        List<Variable> variables = new ArrayList<>();
        for (Variable variable : model.variables()) {
            Interval narrowed = intersection(intervals.apply(variables.size()), variable.bounds());
            variables.add(new Variable(variable.name(), narrowed, variable.integer(), 0, 0));
        }
        return Model.of(variables, model.rows(), Origin.CODE);
    }

    static Interval intersection(Interval first, Interval second) {
        Interval both = first;
        for (Side side : Side.values()) {
            Rational end = first.side(side);
            Rational other = second.side(side);
            if (other != null
                    && (end == null || (side == Side.LOWER ? other.compareTo(end) > 0 : other.compareTo(end) < 0))) {
                both = both.with(side, other);
            }
        }
        return both;
    }

    /** Adds a row that keeps the objective's terms in an interval. */
    static Model withObjectiveIn(Model model, Terms costs, Interval range) {
        String name = "objective";
        while (model.rowIndex(name).isPresent()) {
            name += "_";
        }
        List<Row> rows = new ArrayList<>(model.rows());
        rows.add(new Row(name, costs, range));
        return Model.of(model.variables(), rows, Origin.CODE);
    }

    /** Returns whether a narrowed model has an exact solution that also meets the model's other conditions. */
    static boolean hasSolution(Model model, Model narrowed, Rational tolerance) {
        return Pipeline.decide(narrowed)
                .filter(proof -> proof.certificate() instanceof PointCertificate found
                        && new PointGauge(model, found.point(), tolerance, null)
                                .measure()
                                .isWithin(tolerance))
                .isPresent();
    }

    static Interval widened(Interval sides, Rational tolerance) {
        UnaryOperator<Rational> step = side -> Measurement.scaled(tolerance, side);
        return new Interval(
                apply(side -> side.subtract(step.apply(side)), sides.lower()),
                apply(side -> side.add(step.apply(side)), sides.upper()));
    }

    private static Rational nearestDouble(Rational value) {
        double nearest = value.doubleValue();
        return Double.isFinite(nearest) ? Rational.from(nearest, NumberReading.DOUBLE) : value;
    }

    private static @Nullable Rational apply(UnaryOperator<Rational> change, @Nullable Rational side) {
        return side == null ? null : change.apply(side);
    }

    private static Model map(Model model, UnaryOperator<Rational> coefficient, UnaryOperator<Interval> interval) {
        List<Variable> variables = new ArrayList<>();
        for (Variable variable : model.variables()) {
            variables.add(new Variable(
                    variable.name(),
                    variable.integer() ? variable.bounds() : interval.apply(variable.bounds()),
                    variable.integer(),
                    0,
                    0));
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : model.rows()) {
            Checkpoint.poll();
            int[] columns = new int[row.terms().size()];
            Rational[] coefficients = new Rational[columns.length];
            for (int k = 0; k < columns.length; k++) {
                columns[k] = row.terms().variable(k);
                coefficients[k] = coefficient.apply(row.terms().coefficient(k));
            }
            // A row of integers is left alone: solvers evaluate it exactly, and tightening it would cut off a whole
            // unit.
            boolean whole = columns.length > 0
                    && IntStream.range(0, columns.length)
                            .allMatch(k -> model.variables().get(columns[k]).integer()
                                    && Points.isWhole(row.terms().coefficient(k)))
                    && Stream.of(row.sides().lower(), row.sides().upper())
                            .allMatch(side -> side == null || Points.isWhole(side));
            rows.add(
                    whole
                            ? row
                            : new Row(
                                    row.name(),
                                    Terms.of(columns, coefficients, columns.length),
                                    interval.apply(row.sides())));
        }
        return Model.of(variables, rows, Origin.CODE);
    }
}
