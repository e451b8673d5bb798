package org.ellcert.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Optimization;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/** Random models that are small enough to settle by trying every whole point. */
final class SmallIntegerModels {
    /** What enumeration found: a verdict, and the optimum if there is one. */
    record Truth(ObjectiveVerdict verdict, Optional<Rational> optimum) {}

    /** A model, and for each integer variable, which come first, the least and the greatest value that it can have. */
    record Sample(Model model, int[] least, int[] most) {}

    private SmallIntegerModels() {}

    static Sample of(Random random) {
        int continuous = random.nextBoolean() ? 0 : 1 + random.nextInt(3);
        int integers = 1 + random.nextInt(continuous == 0 ? 9 : 4);
        int[] least = random.ints(integers, -2, 2).toArray();
        int[] most = IntStream.range(0, integers)
                .map(j -> least[j] + random.nextInt(integers > 4 ? 3 : 4))
                .toArray();
        List<Variable> variables = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int j = 0; j < integers; j++) {
            Interval range = new Interval(
                    Rational.of(4L * least[j] - random.nextInt(4), 4),
                    Rational.of(4L * most[j] + random.nextInt(4), 4));
            boolean byRow = random.nextInt(4) == 0;
            variables.add(new Variable("k " + j, byRow ? Interval.FREE : range, true, 0, 0));
            if (byRow) {
                rows.add(new Row("range" + j, Terms.unit(j), range));
            }
        }
        for (int j = 0; j < continuous; j++) {
            variables.add(new Variable(
                    "y" + j,
                    List.of(
                                    Interval.FREE,
                                    Interval.NONNEGATIVE,
                                    Interval.atMost(Rational.of(1, 3)),
                                    new Interval(Rational.of(-2), Rational.of(7)))
                            .get(random.nextInt(4))));
        }
        for (int i = random.nextInt(continuous > 1 ? 3 : 5); i >= 0; i--) {
            Terms terms = terms(random, variables.size());
            // The side lies near the row's activity in the middle of the box, so that the row cuts through that.
            Rational side = IntStream.range(0, terms.size())
                    .filter(k -> terms.variable(k) < integers)
                    .mapToObj(k -> terms.coefficient(k)
                            .multiply(Rational.of(least[terms.variable(k)] + most[terms.variable(k)], 2)))
                    .reduce(Rational.of(random.nextInt(5) - 2), Rational::add);
            rows.add(new Row(
                    "r" + i,
                    terms,
                    List.of(
                                    Interval.atLeast(side),
                                    Interval.atMost(side),
                                    Interval.atMost(side),
                                    Interval.exactly(side),
                                    new Interval(side, side.add(Rational.of(3, 2))))
                            .get(random.nextInt(5))));
        }
        Terms costs = terms(random, random.nextBoolean() ? integers : variables.size());
        Rational constant = Rational.of(random.nextInt(7) - 3, 2);
        return new Sample(
                Model.of(variables, rows, Origin.CODE)
                        .withObjective(
                                random.nextBoolean()
                                        ? Objective.minimize(costs, constant)
                                        : Objective.maximize(costs, constant)),
                least,
                most);
    }

    private static Terms terms(Random random, int count) {
        int denominator = List.of(1, 1, 1, 3, 10, 1000).get(random.nextInt(6));
        Rational[] coefficients = new Rational[count];
        Arrays.setAll(
                coefficients,
                j -> random.nextInt(4) == 0
                        ? Rational.ZERO
                        : Rational.of(
                                (random.nextInt(18 * denominator + 1) - 9L * denominator)
                                        * (random.nextInt(60) == 0 ? 10_000_000 : 1),
                                denominator));
        return Terms.of(IntStream.range(0, count).toArray(), coefficients, count);
    }

    /** Continuous variables are left to the optimiser of linear programs, which has properties of its own. */
    static Truth enumerate(Sample sample) {
        Model model = sample.model();
        Comparator<Rational> better =
                model.objective().isMaximized() ? Comparator.naturalOrder() : Comparator.reverseOrder();
        List<Rational> values = new ArrayList<>();
        int[] point = sample.least().clone();
        do {
            if (point.length == model.variables().size()) {
                if (model.rows().stream().allMatch(row -> contains(row.sides(), activity(row.terms(), point)))) {
                    values.add(activity(model.objective().terms(), point)
                            .add(model.objective().constant()));
                }
            } else {
                Optimization rest = Ellcert.optimize(fixed(model, point));
                if (rest.verdict() == ObjectiveVerdict.UNBOUNDED) {
                    return new Truth(ObjectiveVerdict.UNBOUNDED, Optional.empty());
                }
                rest.objective().ifPresent(values::add);
            }
        } while (advance(point, sample));
        return new Truth(
                values.isEmpty() ? ObjectiveVerdict.INFEASIBLE : ObjectiveVerdict.OPTIMAL,
                values.stream().max(better));
    }

    private static boolean advance(int[] point, Sample sample) {
        for (int j = 0; j < point.length; j++) {
            if (++point[j] <= sample.most()[j]) {
                return true;
            }
            point[j] = sample.least()[j];
        }
        return false;
    }

    private static Rational activity(Terms terms, int[] point) {
        return IntStream.range(0, terms.size())
                .mapToObj(k -> terms.coefficient(k).multiply(Rational.of(point[terms.variable(k)])))
                .reduce(Rational.ZERO, Rational::add);
    }

    private static boolean contains(Interval sides, Rational value) {
        return (sides.lower() == null || sides.lower().compareTo(value) <= 0)
                && (sides.upper() == null || value.compareTo(sides.upper()) <= 0);
    }

    private static Model fixed(Model model, int[] point) {
        List<Variable> variables = new ArrayList<>(model.variables());
        for (int j = 0; j < point.length; j++) {
            variables.set(j, new Variable(variables.get(j).name(), Interval.exactly(Rational.of(point[j]))));
        }
        return Model.of(variables, model.rows(), Origin.CODE).withObjective(model.objective());
    }
}
