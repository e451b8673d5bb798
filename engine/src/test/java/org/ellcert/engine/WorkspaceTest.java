package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ellcert.verify.Extreme;
import org.ellcert.verify.Ranging;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFile;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.proof.DerivedModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties, in which the oracle is a cold solve of the changed model. */
class WorkspaceTest {
    private static final Rational TINY = Rational.parse("1e-12");
    private static final Rational FAR = Rational.parse("1e9");

    @TempDir
    Path folder;

    private static Rational small(Random random) {
        return Rational.of(random.nextInt(13) - 6, 1 + random.nextInt(2));
    }

    private static Interval sides(Random random) {
        Rational size = small(random).abs();
        return switch (random.nextInt(8)) {
            case 0 -> Interval.exactly(Rational.of(random.nextInt(2)));
            case 1, 2 -> Interval.atMost(size);
            case 3, 4 -> Interval.atLeast(size.negate());
            default -> new Interval(Rational.of(-random.nextInt(3)), size);
        };
    }

    private static Map<String, Rational> terms(Random random, int variables) {
        Map<String, Rational> terms = new TreeMap<>();
        IntStream.range(0, variables).filter(j -> random.nextBoolean()).forEach(j -> terms.put("x" + j, small(random)));
        return terms;
    }

    private static Model model(Random random, boolean integers) {
        ModelBuilder builder = Model.builder();
        int n = 2 + random.nextInt(4);
        for (int j = 0; j < n; j++) {
            if (integers && j < 2) {
                builder.integer("x" + j, new Interval(Rational.of(-3), Rational.parse("4.5")));
            } else {
                builder.variable("x" + j, sides(random));
            }
        }
        IntStream.range(0, 1 + random.nextInt(4)).forEach(i -> builder.row("r" + i, terms(random, n), sides(random)));
        return (random.nextBoolean()
                        ? builder.minimize(terms(random, n), small(random))
                        : builder.maximize(terms(random, n), small(random)))
                .build();
    }

    private static List<String> rows(Model model) {
        return model.rows().stream().map(Row::name).toList();
    }

    private static void change(Workspace workspace, Random random, int round) {
        int n = workspace.model().variables().size();
        List<String> rows = rows(workspace.model());
        String variable = "x" + (n - 1 - random.nextInt(Math.max(1, n - 2)));
        switch (random.nextInt(rows.isEmpty() ? 5 : 7)) {
            case 0 ->
                workspace.setBounds(
                        variable,
                        new Interval(
                                small(random).subtract(Rational.of(4)),
                                small(random).abs()));
            case 1 -> workspace.setCost(variable, small(random));
            case 2 -> workspace.addRow("new" + round, terms(random, n), sides(random));
            case 3 -> workspace.maximize(terms(random, n), small(random));
            case 4 -> workspace.hint(terms(random, n)).minimize(terms(random, n), Rational.ZERO);
            case 5 -> workspace.removeRow(rows.get(random.nextInt(rows.size())));
            default -> workspace.setSides(rows.get(random.nextInt(rows.size())), sides(random));
        }
    }

    private static String text(Model model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFiles.write(model, out, ModelFormat.MPS);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void agreesWithColdSolvesThroughChangesAndUndoing(boolean integers) throws IOException {
        Set<Result.Status> met = EnumSet.noneOf(Result.Status.class);
        for (int seed = 0; seed < (integers ? 10 : 60); seed++) {
            Random random = new Random(seed);
            Workspace workspace = Workspace.of(model(random, integers));
            List<String> history = new ArrayList<>(List.of(text(workspace.model())));
            for (int round = 0; round < 12; round++) {
                if (random.nextInt(4) == 0) {
                    history.subList(
                                    workspace
                                                    .undoTo(random.nextInt(history.size()))
                                                    .changes()
                                            + 1,
                                    history.size())
                            .clear();
                    assertThat(text(workspace.model())).isEqualTo(history.get(history.size() - 1));
                } else {
                    change(workspace, random, round);
                    history.add(text(workspace.model()));
                }
                Optimization cold = Ellcert.optimize(workspace.model());
                Optimization warm = (random.nextInt(3) == 0 ? workspace.copy() : workspace).optimize();
                assertThat(warm.status()).isEqualTo(cold.status());
                assertThat(warm.objective()).isEqualTo(cold.objective());
                assertThat(warm.model()).isSameAs(workspace.model());
                assertThat(workspace.solve().status())
                        .isEqualTo(cold.status() == Result.Status.INFEASIBLE ? cold.status() : Result.Status.FEASIBLE);
                met.add(cold.status());
            }
        }
        assertThat(met).contains(Result.Status.OPTIMAL, Result.Status.INFEASIBLE, Result.Status.UNBOUNDED);
    }

    @ParameterizedTest
    @CsvSource({"false, false, 80", "false, true, 80", "true, false, 12", "true, true, 12"})
    void eachRangeIsTheOptimumOfThatObjective(boolean integers, boolean near, int seeds) throws IOException {
        int compared = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Model model = model(new Random(seed), integers);
            List<String> variables =
                    model.variables().stream().map(Variable::name).toList();
            Workspace workspace = Workspace.of(model).threads(1 + seed % 3);
            Rational gap = Rational.of(seed % 3, 4);
            Ranges ranges =
                    near ? workspace.bounds(variables, rows(model), gap) : workspace.bounds(variables, rows(model));
            Optimization optimum = Ellcert.optimize(model);
            if (optimum.point().isEmpty() || (near && optimum.objective().isEmpty())) {
                assertThat(ranges.status()).isEqualTo(optimum.status());
                continue;
            }
            Model scope = near ? DerivedModels.within(model, optimum.objective().get(), gap) : model;
            List<Extreme> expected = ranges.sides().stream()
                    .map(side -> new Extreme(
                            side,
                            Ellcert.optimize(DerivedModels.towards(scope, side)).objective(),
                            true))
                    .toList();
            assertThat(ranges.sides().stream().flatMap(side -> ranges.extreme(side).stream()))
                    .containsExactlyElementsOf(expected);
            assertThat(Verifier.verifyRanges(model, stored(ranges).onRanges().orElseThrow())
                            .proved())
                    .isEqualTo(expected);
            compared++;
        }
        assertThat(compared).isGreaterThan(seeds / 4);
    }

    private CertificateFile stored(Result result) throws IOException {
        Path file = folder.resolve("proof.json");
        result.writeCertificate(file);
        return CertificateFiles.readAny(file);
    }

    private static Optional<Rational> optimumAfter(Model model, String row, Rational shift) {
        Interval sides = model.rows().get(model.rowIndex(row).orElseThrow()).sides();
        Interval moved = new Interval(
                sides.lower() == null ? null : sides.lower().add(shift),
                sides.upper() == null ? null : sides.upper().add(shift));
        return Ellcert.optimize(Workspace.of(model).setSides(row, moved).model())
                .objective();
    }

    @ParameterizedTest
    @CsvSource({"false, 150", "true, 20"})
    void eachSlopeHoldsUpToItsLimitAndNoFurther(boolean integers, int seeds) throws IOException {
        Set<String> met = new TreeSet<>();
        for (int seed = 0; seed < seeds; seed++) {
            Model model = model(new Random(seed), integers);
            Prices prices = Workspace.of(model).prices(rows(model));
            assertThat(prices.reason()).isEmpty();
            if (prices.status() != Result.Status.OPTIMAL) {
                continue;
            }
            Model linear = DerivedModels.withIntegersOf(
                    model, prices.optimization().point().orElseThrow());
            Rational optimum = prices.optimization().objective().orElseThrow();
            assertThat(Verifier.verifyPrices(model, stored(prices).onPrices().orElseThrow())
                            .proved())
                    .hasSameSizeAs(model.rows())
                    .isEqualTo(prices.rangings());
            for (Ranging row : prices.rangings()) {
                for (boolean up : List.of(false, true)) {
                    Rational way = Rational.of(up ? 1 : -1);
                    Optional<Rational> slope = up ? row.above() : row.below();
                    Optional<Rational> reach = (up ? row.to() : row.from()).map(end -> end.subtract(row.side()));
                    Function<Rational, Optional<Rational>> line =
                            shift -> slope.map(rate -> optimum.add(rate.multiply(shift)));
                    for (Rational shift :
                            List.of(TINY.multiply(way), slope.isEmpty() ? way : reach.orElse(FAR.multiply(way)))) {
                        assertThat(optimumAfter(linear, row.row(), shift)).isEqualTo(line.apply(shift));
                    }
                    reach.filter(any -> slope.isPresent())
                            .map(end -> end.add(TINY.multiply(way)))
                            .ifPresent(beyond -> assertThat(optimumAfter(linear, row.row(), beyond))
                                    .isNotEqualTo(line.apply(beyond)));
                    met.add(slope.isEmpty() ? "infeasible" : reach.isEmpty() ? "endless" : "limited");
                }
                if (!row.isDegenerate() && row.above().isPresent()) {
                    assertThat(prices.ofRows().orElseThrow().getOrDefault(row.row(), Rational.ZERO))
                            .isEqualTo(row.above().get());
                }
            }
        }
        assertThat(met).hasSize(3);
    }

    private static Model knapsack() throws InputException {
        return ModelFiles.parse("max 5 x + 4 y st c: 6 x + 4 y <= 25 d: x + 2 y <= 6 general x y", ModelFormat.LP);
    }

    @Test
    void saysWhatItLeftOut() throws IOException {
        Workspace workspace = Workspace.of(knapsack());
        assertThat(workspace.optimize()).hasToString("optimal 20");
        Optimization relaxed = workspace.relax(true).optimize();
        assertThat(relaxed).hasToString("optimal 21.75 for the relaxation only (integer conditions left out)");
        for (Result result : List.of(
                relaxed,
                workspace.solve(),
                workspace.bounds(List.of("x"), List.of()),
                workspace.prices(List.of("c")),
                workspace.explain(),
                workspace.repair(RepairTerms.defaults()))) {
            assertThat(result.leftOut()).containsExactly("integer");
            assertThat(result.warnings()).last().asString().contains("relaxation only");
            assertThat(stored(result)).isNotNull();
        }
    }

    @Test
    void aLimitLeavesValidBoundsThatAreNotTightAndTheWorkspaceGoesOn() throws IOException {
        Workspace workspace = Workspace.of(knapsack()).threads(1);
        workspace.options(Options.defaults().withListener(progress -> {
            if (progress.phase() == Progress.Phase.BRANCH) {
                Thread.currentThread().interrupt();
            }
        }));
        Ranges stopped = workspace.bounds(List.of("x"), List.of());
        assertThat(Thread.interrupted()).isTrue();
        Extreme loose = new Extreme(Inequality.ofVariable("x", Side.UPPER), Optional.of(Rational.of(25, 6)), false);
        assertThat(stopped.status()).isEqualTo(Result.Status.UNKNOWN);
        assertThat(Verifier.verifyRanges(knapsack(), stored(stopped).onRanges().orElseThrow())
                        .proved())
                .contains(loose);
        assertThat(workspace
                        .options(Options.defaults())
                        .bounds(List.of("x"), List.of())
                        .ofVariable("x"))
                .isEqualTo(new Interval(Rational.ZERO, Rational.of(4)));
    }

    @Test
    void casesGoOnFromTheLastBasisAndDoNotDependOnTheThreads() {
        Workspace base = Workspace.of(LargeModelTest.storage(45, 0));
        Optimization first = base.optimize();
        List<String> used =
                first.point().orElseThrow().point().keySet().stream().limit(4).toList();
        BiFunction<Workspace, String, Optimization> dearer =
                (workspace, name) -> workspace.setCost(name, Rational.of(90)).optimize();
        List<Optimization> alone = base.threads(1).forEachCase(used, dearer);
        assertThat(base.threads(3).forEachCase(used, dearer).stream().map(Optimization::point))
                .isEqualTo(alone.stream().map(Optimization::point).toList());
        assertThat(alone)
                .allMatch(result -> result.statistics().iterations() == 0
                        && 10 * result.statistics().pivots()
                                < result.model().rows().size());
        assertThat(alone.get(0).objective())
                .isEqualTo(Ellcert.optimize(alone.get(0).model()).objective());
        assertThat(base.changes()).isZero();
        assertThatThrownBy(() -> base.forEachCase(List.of("no", "such"), dearer))
                .hasMessageContaining("no variable named");
    }

    @Test
    void aRefusedChangeChangesNothing() throws InputException {
        Workspace workspace = Workspace.of(knapsack());
        for (Runnable bad : List.<Runnable>of(
                () -> workspace.setSides("x", Interval.FREE),
                () -> workspace.setBounds("c", Interval.FREE),
                () -> workspace.addRow("c", Map.of(), Interval.FREE),
                () -> workspace.addRow("e", Map.of("z", Rational.ONE), Interval.FREE),
                () -> workspace.removeRow("e"),
                () -> workspace.minimize(Map.of("z", Rational.ONE), Rational.ZERO),
                () -> workspace.bounds(List.of("c"), List.of()),
                () -> workspace.undoTo(1),
                () -> workspace.threads(0))) {
            assertThatThrownBy(bad::run).isInstanceOf(IllegalArgumentException.class);
        }
        assertThatThrownBy(workspace::undo).isInstanceOf(IllegalStateException.class);
        assertThat(workspace.optimize()).hasToString("optimal 20");
    }
}
