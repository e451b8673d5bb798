package org.ellcert.engine.internal.lp.warm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.interior.CostSearch;
import org.ellcert.engine.internal.lp.interior.Projection;
import org.ellcert.engine.internal.lp.program.Candidates;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.simplex.Crossover;
import org.ellcert.engine.internal.lp.simplex.Place;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;

class WarmLpTest {
    private static Ledger ledger() {
        return new Ledger(Options.defaults());
    }

    private static Rational small(Random random) {
        return Rational.of(random.nextInt(13) - 6, 1 + random.nextInt(3));
    }

    private static Interval sides(Random random) {
        Rational low = small(random);
        return switch (random.nextInt(9)) {
            case 0 -> Interval.FREE;
            case 1 -> Interval.exactly(low);
            case 2, 3 -> new Interval(null, low.abs());
            case 4, 5 -> new Interval(low.abs().negate(), null);
            default -> new Interval(low, low.add(Rational.of(random.nextInt(12))));
        };
    }

    private static void addRow(WarmLp lp, Random random) {
        int[] at = IntStream.range(0, lp.program().variableCount())
                .filter(j -> random.nextInt(3) == 0)
                .toArray();
        Rational[] row = new Rational[at.length];
        Arrays.setAll(row, e -> Rational.of((1 + random.nextInt(4)) * (random.nextBoolean() ? 1 : -1)));
        lp.addRows(new int[][] {at}, new Rational[][] {row}, new Interval[] {sides(random)});
    }

    private static void change(WarmLp lp, Random random) {
        Program program = lp.program();
        switch (random.nextInt(8)) {
            case 0, 1 -> addRow(lp, random);
            case 2 -> {
                int mask = random.nextInt() & random.nextInt();
                lp.removeRows(i -> (mask >> i & 1) == 1);
            }
            case 3, 4 -> lp.setCost(random.nextInt(program.variableCount()), small(random));
            default -> lp.setSides(random.nextInt(program.size()), sides(random));
        }
    }

    /** Returns the verdict or the optimum that a witness proves, after checking all of it. */
    private static Object answer(Program program, Witness witness) {
        assertThat(program.isSettledBy(witness)).isTrue();
        if (witness instanceof Witness.Farkas farkas) {
            assertSum(program.withoutCosts(), farkas.multipliers());
            return Simplex.Status.INFEASIBLE;
        }
        if (witness instanceof Witness.Enclosure optimum) {
            assertSum(program, optimum.multipliers());
            return program.cost(optimum.values());
        }
        return program.hasCosts() ? Simplex.Status.UNBOUNDED : Rational.ZERO;
    }

    private static void assertSum(Program program, Rational[] multipliers) {
        int n = program.variableCount();
        Rational[] sum = new Rational[n];
        Arrays.setAll(sum, j -> program.costs()[j].add(multipliers[j]));
        for (int i = 0; i < program.rowCount(); i++) {
            for (int e = 0; e < program.columns()[i].length; e++) {
                int j = program.columns()[i][e];
                sum[j] = sum[j].add(multipliers[n + i].multiply(program.entries()[i][e]));
            }
        }
        assertThat(sum).containsOnly(Rational.ZERO);
    }

    private static Object assertAsCold(WarmLp lp, boolean exactly) {
        Program program = lp.program();
        Object cold = answer(program, new Solver(ledger()).minimise(program));
        assertThat(lp.solve()).isEqualTo(cold instanceof Rational ? Simplex.Status.OPTIMAL : cold);
        if (cold instanceof Rational optimum) {
            double cost = IntStream.range(0, program.variableCount())
                    .mapToDouble(j -> program.costs()[j].estimate() * lp.value(j))
                    .sum();
            double bound = IntStream.range(0, program.size())
                    .filter(k -> Math.abs(lp.multiplier(k)) > 1e-8)
                    .mapToDouble(k -> -lp.multiplier(k)
                            * (lp.multiplier(k) > 0
                                    ? Program.upperImage(lp.sides(k))
                                    : Program.lowerImage(lp.sides(k))))
                    .sum();
            double tolerance = 1e-6 * (1 + Math.abs(optimum.estimate()));
            assertThat(Math.abs(cost - optimum.estimate())).isLessThan(tolerance);
            assertThat(!program.hasCosts() || Math.abs(bound - optimum.estimate()) < tolerance)
                    .isTrue();
        }
        if (exactly) {
            assertThat(answer(program, lp.witness())).isEqualTo(cold);
        }
        return cold;
    }

    @Test
    void anySequenceOfChangesGivesWhatAColdSolveGives() {
        Map<Object, Integer> met = new HashMap<>();
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Interval[] bounds = new Interval[1 + random.nextInt(8)];
            Arrays.setAll(bounds, j -> sides(random));
            WarmLp lp = new WarmLp(
                    new Program(new int[0][], new Rational[0][], bounds, Fractions.zeros(bounds.length)), ledger());
            for (int round = 0; round < 30; round++) {
                for (int count = 1 + random.nextInt(3); count > 0; count--) {
                    change(lp, random);
                }
                Object answer = assertAsCold(lp, random.nextBoolean());
                met.merge(answer instanceof Rational ? Simplex.Status.OPTIMAL : answer, 1, Integer::sum);
            }
        }
        assertThat(met.values()).hasSize(3).allMatch(count -> count > 250);
    }

    /** Returns a flow of least cost over a square grid, from its first row of nodes to its last. It is degenerate. */
    private static Program grid(int side) {
        Random random = new Random(side);
        int nodes = side * side;
        Program program =
                new Program(new int[nodes][], new Rational[nodes][], new Interval[3 * nodes], new Rational[2 * nodes]);
        for (int v = 0; v < nodes; v++) {
            int left = v - v % side + (v + side - 1) % side;
            program.columns()[v] = new int[] {2 * v, 2 * v + 1, 2 * left, 2 * ((v + nodes - side) % nodes) + 1};
            program.entries()[v] = new Rational[] {Rational.ONE, Rational.ONE, Rational.of(-1), Rational.of(-1)};
            program.intervals()[2 * nodes + v] =
                    Interval.exactly(Rational.of(v < side ? 2 : v >= nodes - side ? -2 : 0));
            for (int j = 2 * v; j < 2 * v + 2; j++) {
                program.intervals()[j] = new Interval(Rational.ZERO, Rational.of(3 + random.nextInt(3)));
                program.costs()[j] = Rational.of(1 + random.nextInt(3));
            }
        }
        return program;
    }

    @Test
    void aLargeProgramStartsAtAnOptimalBasisAndThenNeedsFewPivots() {
        Program program = grid(70);
        WarmLp lp = new WarmLp(program, ledger());
        assertAsCold(lp, true);
        assertThat(lp.work()).isLessThan(2 * FirstBasis.INSTANT);
        int used = IntStream.range(0, program.variableCount())
                .filter(j -> j % 2 == 1 && lp.value(j) > 1)
                .findFirst()
                .orElseThrow();
        long before = lp.work();
        lp.setSides(used, Interval.exactly(Rational.ZERO));
        assertAsCold(lp, true);
        assertThat(lp.work() - before).isBetween(1L, FirstBasis.INSTANT);
    }

    @Test
    void aLargeProgramGoesOnFromAPointOrAProofThatPivotsDidNotFind() {
        Program program = grid(70).withoutCosts();
        int source = program.variableCount();
        Interval[] unbalanced = program.intervals().clone();
        unbalanced[source] = Interval.exactly(Rational.of(3));
        for (Interval[] first : List.of(program.intervals(), unbalanced)) {
            WarmLp lp = new WarmLp(program.withIntervals(first), ledger());
            Object answer = assertAsCold(lp, true);
            lp.setSides(source, Interval.exactly(Rational.of(first == unbalanced ? 2 : 3)));
            assertThat(assertAsCold(lp, true)).isNotEqualTo(answer);
        }
    }

    @Test
    void crossoverFromTheMiddleOfAnOptimalFaceEndsAtAnOptimalBasis() {
        Program program = grid(40);
        Problem problem = new Problem(program);
        CostSearch search = new CostSearch(problem.scaled(), problem.costs(), Projection.of(problem.scaled()));
        while (!search.seesAFace()) {
            assertThat(search.advance(0)).isTrue();
        }
        FloatLp lp = new FloatLp(program.image(), Candidates.image(program.costs()), () -> {});
        Place[] basis = Crossover.basis(problem, search.predicted(), () -> {});
        lp.simplex().adopt(basis);
        assertThat(basis).doesNotContain(Place.KEPT);
        assertThat(lp.solve(Long.MAX_VALUE)).isEqualTo(Simplex.Status.OPTIMAL);
        assertThat(lp.simplex().pivots()).isZero();
    }

    @Test
    void aChangeThatLeavesTheLastWitnessStandingCostsNoPivot() {
        Program program = grid(6);
        WarmLp lp = new WarmLp(program, ledger());
        Rational[] point = ((Witness.Enclosure) lp.witness()).values();
        int idle = IntStream.range(0, point.length)
                .filter(j -> point[j].signum() == 0)
                .findFirst()
                .orElseThrow();
        long work = lp.work();
        lp.setSides(idle, new Interval(Rational.ZERO, Rational.ONE));
        assertThat(((Witness.Enclosure) lp.witness()).values()).isSameAs(point);
        assertThat(lp.work()).isEqualTo(work);
        assertThat(program.intervals()[idle].upper()).isNotEqualTo(Rational.ONE);
    }

    @Test
    void crossedSidesAreRefused() {
        WarmLp lp = new WarmLp(grid(3), ledger());
        assertThatThrownBy(() -> lp.setSides(0, new Interval(Rational.ONE, Rational.ZERO)))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
