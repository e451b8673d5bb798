package org.ellcert.verify.shared.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;

/** A model's finite sides and bounds, and the model with some of them moved. */
public final class Sides {
    private Sides() {}

    /** Returns all finite sides of rows, followed by all finite bounds of variables. */
    public static Stream<Inequality> of(Model model) {
        return Stream.concat(
                model.rows().stream().flatMap(Sides::of),
                model.variables().stream().flatMap(Sides::of));
    }

    public static Stream<Inequality> of(Row row) {
        return finite(Inequality.Kind.ROW, row.name(), row.sides());
    }

    public static Stream<Inequality> of(Variable variable) {
        return finite(Inequality.Kind.VARIABLE, variable.name(), variable.bounds());
    }

    private static Stream<Inequality> finite(Inequality.Kind kind, String name, Interval interval) {
        return Stream.of(Side.values())
                .filter(side -> interval.side(side) != null)
                .map(side -> new Inequality(kind, name, side));
    }

    /** Returns the variables of some inequalities, each once. */
    public static Stream<Variable> variables(Model model, Collection<Inequality> sides) {
        return sides.stream()
                .map(side -> model.rowOf(side).orElseThrow().terms())
                .flatMapToInt(terms -> IntStream.range(0, terms.size()).map(terms::variable))
                .distinct()
                .sorted()
                .mapToObj(model.variables()::get);
    }

    /** Returns the number on a side, if the model has that side and it is finite. */
    public static Optional<Rational> value(Model model, Inequality side) {
        return model.rowOf(side).map(row -> row.sides().side(side.side()));
    }

    /** Returns the model with those sides infinite. */
    public static Model without(Model model, Predicate<Inequality> dropped) {
        return moved(model, (side, value) -> dropped.test(side) ? Optional.empty() : Optional.of(value));
    }

    /** Returns the model with a new number, or none, for each finite side. All else stays. */
    public static Model moved(Model model, BiFunction<Inequality, Rational, Optional<Rational>> to) {
        List<Variable> variables = model.variables().stream()
                .map(v -> new Variable(
                        v.name(),
                        moved(Inequality.Kind.VARIABLE, v.name(), v.bounds(), to),
                        v.integer(),
                        v.lowerLine(),
                        v.upperLine()))
                .toList();
        List<Row> rows = model.rows().stream()
                .map(row -> new Row(
                        row.name(), row.terms(), moved(Inequality.Kind.ROW, row.name(), row.sides(), to), row.line()))
                .toList();
        return Model.of(variables, rows, model.origin())
                .withObjective(model.objective())
                .withDisjunctions(model.disjunctions());
    }

    private static Interval moved(
            Inequality.Kind kind,
            String name,
            Interval interval,
            BiFunction<Inequality, Rational, Optional<Rational>> to) {
        Checkpoint.poll();
        Interval result = interval;
        for (Side side : Side.values()) {
            Rational value = interval.side(side);
            result = value == null
                    ? result
                    : result.with(
                            side,
                            to.apply(new Inequality(kind, name, side), value).orElse(null));
        }
        return result;
    }

    /** Returns whether the lower side is above the upper one, so that nothing satisfies both. */
    public static boolean areCrossed(Interval sides) {
        return sides.lower() != null && sides.upper() != null && sides.lower().compareTo(sides.upper()) > 0;
    }
}
