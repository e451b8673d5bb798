package org.ellcert.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;

/** Random changes to a model that keep its verdict. Their numbers are no doubles, and reach far beyond the kit's. */
final class Rewrites {
    private record Line(String name, Map<String, Rational> terms, Interval sides) {}

    private final Random random;
    private final List<Variable> variables;
    private final List<Line> lines = new ArrayList<>();

    Rewrites(Model model, Random random) {
        this.random = random;
        this.variables = new ArrayList<>(model.variables());
        for (Row row : model.rows()) {
            lines.add(new Line(row.name(), Naive.terms(model, row), row.sides()));
        }
    }

    Rewrites permute() {
        Collections.shuffle(variables, random);
        Collections.shuffle(lines, random);
        return this;
    }

    Rewrites duplicate() {
        for (int copy = 1 + random.nextInt(5); copy > 0; copy--) {
            Line line = lines.get(random.nextInt(lines.size()));
            lines.add(new Line("copy" + copy, new HashMap<>(line.terms), line.sides));
        }
        return this;
    }

    /** Substitutes y = x + shift for each variable. */
    Rewrites translate() {
        variables.replaceAll(variable -> {
            Rational shift = number(12);
            lines.replaceAll(line -> {
                Rational move =
                        line.terms.getOrDefault(variable.name(), Rational.ZERO).multiply(shift);
                return new Line(line.name, line.terms, map(line.sides, move::add));
            });
            return new Variable(variable.name(), map(variable.bounds(), shift::add));
        });
        return this;
    }

    /** Substitutes y = factor × x for each variable, and multiplies each row, by factors of either sign. */
    Rewrites scale() {
        variables.replaceAll(variable -> {
            Rational factor = number(30);
            lines.forEach(line -> line.terms.computeIfPresent(variable.name(), (name, a) -> a.divide(factor)));
            return new Variable(variable.name(), times(variable.bounds(), factor));
        });
        lines.replaceAll(line -> {
            Rational factor = number(30);
            line.terms.replaceAll((name, coefficient) -> coefficient.multiply(factor));
            return new Line(line.name, line.terms, times(line.sides, factor));
        });
        return this;
    }

    Model model() {
        ModelBuilder builder = Model.builder();
        variables.forEach(variable -> builder.variable(variable.name(), variable.bounds()));
        lines.forEach(line -> builder.row(line.name, line.terms, line.sides));
        return builder.build();
    }

    private Rational number(int mostExponent) {
        long digits = (random.nextBoolean() ? 1 : -1) * (1L + random.nextInt(99));
        int exponent = random.nextInt(2 * mostExponent + 1) - mostExponent;
        return Rational.ofDecimal(digits, exponent).divide(Rational.of(1 + random.nextInt(7)));
    }

    private static Interval times(Interval interval, Rational factor) {
        Interval product = map(interval, factor::multiply);
        return factor.signum() > 0 ? product : new Interval(product.upper(), product.lower());
    }

    private static Interval map(Interval interval, UnaryOperator<Rational> change) {
        return new Interval(
                interval.lower() == null ? null : change.apply(interval.lower()),
                interval.upper() == null ? null : change.apply(interval.upper()));
    }
}
