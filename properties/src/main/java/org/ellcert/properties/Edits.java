package org.ellcert.properties;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.jspecify.annotations.Nullable;

/** The changes that a {@link Reducer} tries. Each returns a new model with the same names. */
final class Edits {
    /** A value at which a variable is fixed gets no more digits than a double has. */
    private static final int DIGITS_OF_A_VALUE = 15;

    /**
     * Where a number stands. A coefficient has a row and a variable, a cost a variable alone, and the objective's constant neither.
     *
     * @param side for a side or a bound; the two sides of an equality are one place, the lower
     */
    record Place(
            @Nullable String row,
            @Nullable String variable,
            @Nullable Side side) {}

    /** Gives a number's replacement, or null to remove it. */
    interface Change {
        @Nullable
        Rational apply(Place place, Rational value);
    }

    private Edits() {}

    static Rational rounded(Rational value, int digits) {
        return Rational.from(
                new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), new MathContext(digits)));
    }

    static Model withoutObjective(Model model) {
        return model.withObjective(Objective.NONE);
    }

    static Model withoutRows(Model model, Predicate<String> dropped) {
        List<Row> rows =
                model.rows().stream().filter(row -> !dropped.test(row.name())).toList();
        return Model.of(model.variables(), rows, Origin.CODE).withObjective(model.objective());
    }

    /** Removes the variables that are in no row. */
    static Model withoutOrphans(Model model) {
        BitSet used = new BitSet();
        model.rows()
                .forEach(row -> IntStream.range(0, row.terms().size())
                        .map(row.terms()::variable)
                        .forEach(used::set));
        Set<String> orphans = IntStream.range(0, model.variables().size())
                .filter(j -> !used.get(j))
                .mapToObj(j -> model.variables().get(j).name())
                .collect(Collectors.toSet());
        return fixed(model, orphans, Map.of());
    }

    /** Fixes those variables at the point, or at 0 where it has no value. A row that loses its last term is removed, unless it is the model's only row. */
    static Model fixed(Model model, Set<String> chosen, Map<String, Rational> point) {
        List<Variable> variables = new ArrayList<>();
        int[] positions = new int[model.variables().size()];
        for (int j = 0; j < positions.length; j++) {
            Variable variable = model.variables().get(j);
            positions[j] = chosen.contains(variable.name()) ? -1 : variables.size();
            if (positions[j] >= 0) {
                variables.add(variable);
            }
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : model.rows()) {
            Rational shift = Rational.ZERO;
            for (int k = 0; k < row.terms().size(); k++) {
                Rational value =
                        point.get(model.variables().get(row.terms().variable(k)).name());
                if (positions[row.terms().variable(k)] < 0 && value != null) {
                    shift = shift.add(row.terms().coefficient(k).multiply(rounded(value, DIGITS_OF_A_VALUE)));
                }
            }
            Terms terms = renumbered(row.terms(), positions);
            if (terms.size() > 0 || row.terms().size() == 0 || model.rows().size() == 1) {
                rows.add(new Row(row.name(), terms, shifted(row.sides(), shift)));
            }
        }
        return Model.of(variables, rows, Origin.CODE)
                .withObjective(like(
                        model.objective(),
                        renumbered(model.objective().terms(), positions),
                        model.objective().constant()));
    }

    private static Interval shifted(Interval sides, Rational shift) {
        return new Interval(
                sides.lower() == null ? null : sides.lower().subtract(shift),
                sides.upper() == null ? null : sides.upper().subtract(shift));
    }

    private static Terms renumbered(Terms terms, int[] positions) {
        int[] kept = IntStream.range(0, terms.size())
                .filter(k -> positions[terms.variable(k)] >= 0)
                .toArray();
        return Terms.of(
                IntStream.of(kept).map(k -> positions[terms.variable(k)]).toArray(),
                IntStream.of(kept).mapToObj(terms::coefficient).toArray(Rational[]::new),
                kept.length);
    }

    static Model continuous(Model model, Set<String> chosen) {
        List<Variable> variables = model.variables().stream()
                .map(variable ->
                        chosen.contains(variable.name()) ? new Variable(variable.name(), variable.bounds()) : variable)
                .toList();
        return Model.of(variables, model.rows(), Origin.CODE).withObjective(model.objective());
    }

    /** Puts every number of the model through the change. */
    static Model mapped(Model model, Change change) {
        List<Variable> variables = model.variables().stream()
                .map(v -> new Variable(v.name(), mapped(v.bounds(), null, v.name(), change), v.integer(), 0, 0))
                .toList();
        List<Row> rows = model.rows().stream()
                .map(row -> new Row(
                        row.name(),
                        mapped(model, row.terms(), row.name(), change),
                        mapped(row.sides(), row.name(), null, change)))
                .toList();
        Objective objective = model.objective();
        Rational constant =
                requireNonNullElse(change.apply(new Place(null, null, null), objective.constant()), Rational.ZERO);
        return Model.of(variables, rows, Origin.CODE)
                .withObjective(like(objective, mapped(model, objective.terms(), null, change), constant));
    }

    private static Interval mapped(Interval sides, @Nullable String row, @Nullable String variable, Change change) {
        Rational lower =
                sides.lower() == null ? null : change.apply(new Place(row, variable, Side.LOWER), sides.lower());
        if (sides.isPoint()) {
            return new Interval(lower, lower == null ? sides.upper() : lower);
        }
        return new Interval(
                lower,
                sides.upper() == null ? null : change.apply(new Place(row, variable, Side.UPPER), sides.upper()));
    }

    private static Terms mapped(Model model, Terms terms, @Nullable String row, Change change) {
        int[] columns = IntStream.range(0, terms.size()).map(terms::variable).toArray();
        Rational[] coefficients = new Rational[columns.length];
        for (int k = 0; k < columns.length; k++) {
            Place place = new Place(row, model.variables().get(columns[k]).name(), null);
            coefficients[k] = requireNonNullElse(change.apply(place, terms.coefficient(k)), Rational.ZERO);
        }
        return Terms.of(columns, coefficients, columns.length);
    }

    private static Objective like(Objective objective, Terms terms, Rational constant) {
        return objective.isMaximized() ? Objective.maximize(terms, constant) : Objective.minimize(terms, constant);
    }
}
