package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.ellcert.engine.Diagnosis;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.engine.Inquiry;
import org.ellcert.engine.Options;
import org.ellcert.engine.Repair;
import org.ellcert.engine.RepairTerms;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.Subsystem;

/** Conflicts and repairs of small models, against their definitions. */
class RepairProperties {
    private static final Options LIMITED = Options.defaults().withTimeLimit(Duration.ofSeconds(60));

    /** Rows with random sides over a box, which seldom fit together. About half of the models have integer variables. */
    private static Model draw(Random random) {
        ModelBuilder builder = Model.builder();
        int size = 1 + random.nextInt(3);
        boolean whole = random.nextBoolean();
        for (int j = 0; j < size; j++) {
            Interval bounds = new Interval(Rational.of(random.nextInt(4) - 2), Rational.of(random.nextInt(5)));
            if (whole && j < 2) {
                builder.integer("x" + j, bounds);
            } else {
                builder.variable("x" + j, bounds);
            }
        }
        for (int i = random.nextInt(4); i >= 0; i--) {
            Map<String, Rational> terms = new TreeMap<>();
            for (int j = 0; j < size; j++) {
                terms.put("x" + j, Rational.of(random.nextInt(9) - 4));
            }
            Rational side = Rational.of(random.nextInt(41) - 20, 1 + random.nextInt(3));
            builder.row(
                    "r" + i,
                    terms,
                    List.of(Interval.atLeast(side), Interval.atMost(side), Interval.exactly(side))
                            .get(random.nextInt(3)));
        }
        return builder.build();
    }

    /** Integer variables keep their bounds, so that every search ends. */
    private static Set<Inequality> drawKept(Model model, Random random) {
        int share = random.nextInt(3);
        return Sides.of(model)
                .filter(side -> random.nextInt(5) < share
                        || (side.kind() == Inequality.Kind.VARIABLE
                                && model.variables()
                                        .get(model.variableIndex(side.name()).orElseThrow())
                                        .integer()))
                .collect(Collectors.toSet());
    }

    private static boolean isFeasible(Model model) {
        return Ellcert.certifyInteger(model, LIMITED).verdict().orElseThrow() == Verdict.FEASIBLE;
    }

    @Property(tries = 200, shrinking = ShrinkingMode.OFF)
    void conflictsAreIrreducibleDisjointAndAll(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = draw(random);
        Set<Inequality> kept = drawKept(model, random);
        Diagnosis found = Ellcert.diagnose(
                model,
                Inquiry.defaults()
                        .withAll(true)
                        .withIntegrality(true)
                        .withInsistence(true)
                        .withKept(kept::contains),
                LIMITED,
                partial -> {});
        assertThat(found.unfinished()).isEmpty();
        assertThat(found.conflicts().isEmpty()).isEqualTo(isFeasible(model));
        Set<Inequality> blamed = new HashSet<>();
        for (InfeasibleSubsystem conflict : found.conflicts()) {
            assertThat(isFeasible(conflict.model())).isFalse();
            assertThat(kept).containsAll(conflict.background());
            assertThat(conflict.isIrreducible()).isTrue();
            Set<Inequality> allowed = new HashSet<>(kept);
            allowed.addAll(conflict.members());
            for (Inequality member : conflict.members()) {
                assertThat(!kept.contains(member) && blamed.add(member)).isTrue();
                assertThat(isFeasible(Subsystem.of(
                                        model,
                                        allowed.stream()
                                                .filter(side -> !side.equals(member))
                                                .toList(),
                                        conflict.integers()::contains)
                                .model()))
                        .isTrue();
            }
            for (String integer : conflict.integers()) {
                assertThat(isFeasible(Subsystem.of(
                                        model,
                                        allowed,
                                        name -> !name.equals(integer)
                                                && conflict.integers().contains(name))
                                .model()))
                        .isTrue();
            }
        }
        assertThat(found.isRestFeasible()).isEqualTo(isFeasible(Sides.without(model, blamed::contains)));
        assertThat(found.isRestFeasible()).isEqualTo(isFeasible(Sides.without(model, side -> !kept.contains(side))));
        Statistics.label("conflicts")
                .collect(Math.min(2, found.conflicts().size()))
                .coverage(coverage -> coverage.check(2).percentage(share -> share > 5));
    }

    @Property(tries = 200, shrinking = ShrinkingMode.OFF)
    void aRepairIsTheLeastAndSurvivesItsFile(@ForAll long seed, @ForAll RepairTerms.Measure measure)
            throws IOException {
        Random random = new Random(seed);
        Model model = draw(random);
        Set<Inequality> kept = drawKept(model, random);
        Map<Inequality, Rational> weights = new LinkedHashMap<>();
        Sides.of(model)
                .filter(side -> !kept.contains(side))
                .forEach(side -> weights.put(side, Rational.of(1 + random.nextInt(3))));
        Repair repair = Ellcert.repair(
                model,
                RepairTerms.defaults()
                        .withMeasure(measure)
                        .withMovable(weights::containsKey)
                        .withWeights(weights::get),
                LIMITED);
        assertThat(repair.unfinished()).isEmpty();
        Optional<Rational> least = measure == RepairTerms.Measure.COUNT
                ? cheapestSubset(model, weights)
                : cheapestStretch(model, weights, measure);
        assertThat(repair.obstacle().isPresent()).isEqualTo(least.isEmpty());
        if (least.isEmpty()) {
            assertThat(kept).containsAll(repair.obstacle().orElseThrow().members());
            assertThat(isFeasible(repair.obstacle().orElseThrow().model())).isFalse();
            return;
        }
        RepairVerification proof = repair.proof().orElseThrow();
        assertThat(proof.certificate().lower()).isEqualTo(least.get());
        assertThat(proof.certificate().cost())
                .isBetween(least.get(), least.get().multiply(Rational.parse("1.000001")));
        assertThat(isFeasible(proof.mended())).isTrue();
        proof.certificate()
                .changes()
                .forEach(change ->
                        assertThat(change.to().toString()).doesNotContain("/").hasSizeLessThan(16));
        Path file = Files.createTempFile("repair", ".json");
        try {
            CertificateFiles.writeRepair(proof, file);
            assertThat(Verifier.verifyRepair(
                                    model,
                                    CertificateFiles.readAny(file).onRepair().orElseThrow())
                            .rejection())
                    .isEmpty();
        } finally {
            Files.delete(file);
        }
    }

    private static Optional<Rational> cheapestSubset(Model model, Map<Inequality, Rational> weights) {
        List<Inequality> sides = List.copyOf(weights.keySet());
        Function<List<Inequality>, Rational> cost =
                subset -> subset.stream().map(weights::get).reduce(Rational.ZERO, Rational::add);
        return !isFeasible(Sides.without(model, weights::containsKey))
                ? Optional.empty()
                : IntStream.range(0, 1 << sides.size())
                        .mapToObj(bits -> IntStream.range(0, sides.size())
                                .filter(k -> (bits >> k & 1) == 1)
                                .mapToObj(sides::get)
                                .toList())
                        .sorted(Comparator.comparing(cost))
                        .filter(subset -> isFeasible(Sides.without(model, subset::contains)))
                        .findFirst()
                        .map(cost);
    }

    /** An elastic program of another shape than the verifier's: a row for every side. */
    private static Optional<Rational> cheapestStretch(
            Model model, Map<Inequality, Rational> weights, RepairTerms.Measure measure) {
        ModelBuilder builder = Model.builder();
        model.variables().forEach(variable -> {
            if (variable.integer()) {
                builder.integer(variable.name(), Interval.FREE);
            } else {
                builder.variable(variable.name(), Interval.FREE);
            }
        });
        Map<String, Rational> costs = new TreeMap<>();
        Sides.of(model).forEach(side -> {
            Terms own = model.rowOf(side).orElseThrow().terms();
            Rational value = Sides.value(model, side).orElseThrow();
            Map<String, Rational> terms = new TreeMap<>();
            IntStream.range(0, own.size())
                    .forEach(k ->
                            terms.put(model.variables().get(own.variable(k)).name(), own.coefficient(k)));
            if (weights.containsKey(side)) {
                builder.variable("past " + side, Interval.NONNEGATIVE);
                terms.put("past " + side, Rational.of(side.side() == Side.LOWER ? 1 : -1));
                boolean scaled =
                        measure == RepairTerms.Measure.RELATIVE && value.abs().compareTo(Rational.ONE) > 0;
                costs.put("past " + side, weights.get(side).divide(scaled ? value.abs() : Rational.ONE));
            }
            builder.row(side.toString(), terms, Interval.FREE.with(side.side(), value));
        });
        return Ellcert.optimize(builder.minimize(costs, Rational.ZERO).build()).objective();
    }
}
