package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Optimization;
import org.ellcert.engine.Options;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;

/** Optima that are planted by complementary slackness, with ties and weakly tight sides in plenty. */
class OptimumProperties {
    /** min c·y over free variables and rows a·y ≥ b, with the optimum at the point. */
    private record Planted(Rational[][] rows, Rational[] sides, Rational[] costs, Rational optimum) {
        static Planted of(Random random, int mostVariables) {
            int n = 1 + random.nextInt(mostVariables);
            Rational[] point = Stream.generate(() -> Rational.of(random.nextInt(9) - 4, 1 + random.nextInt(3)))
                    .limit(n)
                    .toArray(Rational[]::new);
            Rational[][] rows = new Rational[1 + random.nextInt(2 * n + 2)][n];
            Rational[] sides = new Rational[rows.length];
            Rational[] costs = Stream.generate(() -> Rational.ZERO).limit(n).toArray(Rational[]::new);
            for (int i = 0; i < rows.length; i++) {
                Rational[] row = rows[i];
                Arrays.setAll(
                        row,
                        j -> Rational.of(random.nextInt(n) < 3 ? random.nextInt(9) - 4 : 0, 1 + random.nextInt(2)));
                boolean tight = random.nextInt(3) > 0;
                sides[i] = dot(row, point).subtract(Rational.of(tight ? 0 : 1 + random.nextInt(5)));
                Rational weight = Rational.of(tight ? random.nextInt(4) : 0, 3);
                Arrays.setAll(costs, j -> costs[j].add(weight.multiply(row[j])));
            }
            return new Planted(rows, sides, costs, dot(costs, point));
        }

        Model primal() {
            ModelBuilder builder = Model.builder();
            IntStream.range(0, costs.length).forEach(j -> builder.variable("y" + j, Interval.FREE));
            IntStream.range(0, rows.length)
                    .forEach(i -> builder.row("r" + i, List.of(rows[i]), Interval.atLeast(sides[i])));
            return builder.minimize(named("y", costs), Rational.ZERO).build();
        }

        /** max b·x subject to Aᵀx = c and x ≥ 0. */
        Model dual() {
            ModelBuilder builder = Model.builder();
            IntStream.range(0, rows.length).forEach(i -> builder.variable("x" + i, Interval.NONNEGATIVE));
            IntStream.range(0, costs.length)
                    .forEach(j -> builder.row(
                            "c" + j, Arrays.stream(rows).map(row -> row[j]).toList(), Interval.exactly(costs[j])));
            return builder.maximize(named("x", sides), Rational.ZERO).build();
        }

        /** Scales rows and variables by up to 1e±12, and shuffles both. */
        Planted disguised(Random random) {
            List<Integer> rowOrder = shuffled(rows.length, random);
            List<Integer> columnOrder = shuffled(costs.length, random);
            Rational[] units = Stream.generate(
                            () -> Rational.ofDecimal(random.nextBoolean() ? 7 : -3, random.nextInt(25) - 12))
                    .limit(costs.length)
                    .toArray(Rational[]::new);
            Planted other = new Planted(
                    new Rational[rows.length][costs.length],
                    new Rational[rows.length],
                    new Rational[costs.length],
                    optimum);
            Arrays.setAll(other.costs, j -> costs[columnOrder.get(j)].multiply(units[j]));
            for (int i = 0; i < rows.length; i++) {
                Rational factor = Rational.ofDecimal(1 + random.nextInt(9), random.nextInt(25) - 12);
                Rational[] row = rows[rowOrder.get(i)];
                Arrays.setAll(
                        other.rows[i],
                        j -> row[columnOrder.get(j)].multiply(units[j]).multiply(factor));
                other.sides[i] = sides[rowOrder.get(i)].multiply(factor);
            }
            return other;
        }
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    private static Rational dot(Rational[] a, Rational[] b) {
        return IntStream.range(0, a.length).mapToObj(j -> a[j].multiply(b[j])).reduce(Rational.ZERO, Rational::add);
    }

    private static Map<String, Rational> named(String prefix, Rational[] values) {
        return IntStream.range(0, values.length).boxed().collect(Collectors.toMap(k -> prefix + k, k -> values[k]));
    }

    private static void assertOptimum(Model model, Rational optimum) {
        Optimization result = Ellcert.optimize(model);
        assertThat(result.verdict()).as("%s", result.reason()).isEqualTo(ObjectiveVerdict.OPTIMAL);
        assertThat(List.of(result.objective(), result.lower(), result.upper())).containsOnly(Optional.of(optimum));
    }

    @Property(tries = 300)
    void thePlantedOptimumIsFoundInEveryDisguiseAndInTheDual(@ForAll long seed) {
        Random random = new Random(seed);
        Planted planted = Planted.of(random, 12);
        for (Planted form : List.of(planted, planted.disguised(random))) {
            assertOptimum(form.primal(), planted.optimum);
            assertOptimum(form.dual(), planted.optimum);
        }
    }

    /** At this size, pivots give way to interior-point steps. */
    @Property(tries = 6)
    void soItIsInLargerModelsAndWithinAGap(@ForAll long seed) {
        Planted planted = Planted.of(new Random(seed), 700);
        for (Model model : List.of(planted.primal(), planted.dual())) {
            assertOptimum(model, planted.optimum);
            Optimization bounded = Ellcert.optimize(model, Rational.parse("1e-4"), Options.defaults());
            assertThat(bounded.reason()).isEmpty();
            assertThat(planted.optimum)
                    .isBetween(bounded.lower().orElseThrow(), bounded.upper().orElseThrow());
        }
    }

    /** Farkas' lemma: with other costs, the primal is unbounded exactly when its dual is infeasible. */
    @Property(tries = 300)
    void aModelIsUnboundedJustWhenItsDualIsInfeasible(@ForAll long seed) {
        Random random = new Random(seed);
        Planted planted = Planted.of(random, 6);
        planted.costs[0] = planted.costs[0].add(Rational.of(random.nextInt(7) - 3));
        Optimization primal = Ellcert.optimize(planted.primal());
        Optimization dual = Ellcert.optimize(planted.dual());
        Statistics.collect(primal.verdict());
        Statistics.coverage(coverage -> {
            coverage.check(ObjectiveVerdict.UNBOUNDED).percentage(share -> share > 10);
            coverage.check(ObjectiveVerdict.OPTIMAL).percentage(share -> share > 10);
        });
        assertThat(dual.verdict())
                .isEqualTo(
                        primal.verdict() == ObjectiveVerdict.UNBOUNDED
                                ? ObjectiveVerdict.INFEASIBLE
                                : ObjectiveVerdict.OPTIMAL);
        assertThat(dual.objective()).isEqualTo(primal.objective());
    }

    @Property(tries = 500)
    void aForgedOptimumOrRayIsRejected(@ForAll long seed) {
        Random random = new Random(seed);
        Planted planted = Planted.of(random, 5);
        Model model = random.nextBoolean() ? planted.primal() : planted.dual();
        ObjectiveCertificate honest =
                Ellcert.optimize(model).proof().orElseThrow().certificate();
        Map<String, Rational> moved = new HashMap<>(honest.point().point());
        Map<String, Rational> ray = new HashMap<>();
        for (Variable variable : model.variables()) {
            ray.put(variable.name(), Rational.of(random.nextInt(3) - 1));
            moved.merge(variable.name(), Rational.of(random.nextInt(4) == 0 ? 1 : 0), Rational::add);
        }
        PointCertificate point = new PointCertificate(moved);
        Rational factor = Rational.of(random.nextInt(4), 2);
        List<Multiplier> weights = honest.multipliers().stream()
                .map(weight ->
                        new Multiplier(weight.inequality(), weight.value().multiply(factor)))
                .toList();
        Rational other = planted.optimum.add(Rational.ofDecimal(random.nextBoolean() ? 1 : -1, -random.nextInt(40)));
        List<ObjectiveCertificate> forgeries = new ArrayList<>(List.of(
                ObjectiveCertificate.unbounded(honest.point(), ray),
                ObjectiveCertificate.optimal(other, honest.point(), honest.multipliers()),
                ObjectiveCertificate.optimal(other, point, weights)));
        Rational atPoint =
                Naive.terms(model, new Row("c", model.objective().terms(), Interval.FREE)).entrySet().stream()
                        .map(cost -> cost.getValue().multiply(point.value(cost.getKey())))
                        .reduce(Rational.ZERO, Rational::add);
        if (!atPoint.equals(planted.optimum)) {
            forgeries.add(ObjectiveCertificate.optimal(atPoint, point, weights));
        }
        assertThat(forgeries)
                .noneMatch(forged -> Verifier.verifyObjective(model, forged).isAccepted());
    }
}
