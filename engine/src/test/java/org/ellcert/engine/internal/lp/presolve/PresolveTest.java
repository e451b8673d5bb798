package org.ellcert.engine.internal.lp.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ellcert.engine.Samples;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.lift.Lift;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.simplex.Pivoting;
import org.ellcert.engine.internal.lp.simplex.Task;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;

class PresolveTest {
    /** No fallback can hide a fault here: the reduced program's witness must hold for the original at once. */
    @Test
    void everyWitnessComesBackToTheModelAsRead() {
        Map<String, Integer> met = new TreeMap<>();
        for (int seed = 0; seed < 7000; seed++) {
            Model model = seed < 3000 ? Samples.sparse(seed) : Reducible.model(seed);
            Program program = Program.withObjective(model);
            Presolve presolve = new Presolve(program);
            Witness witness = presolve.proof().orElseGet(() -> presolve.restore(pivot(presolve.reduced())));
            Witness direct = pivot(program);
            assertThat(witness).as("seed %d", seed).isExactlyInstanceOf(direct.getClass());
            assertThat(Reducible.rejection(model, witness)).as("seed %d", seed).isEmpty();
            if (witness instanceof Witness.Enclosure both) {
                Rational[] reduced = ((Witness.Enclosure) pivot(presolve.reduced())).values();
                assertThat(program.cost(both.values()))
                        .isEqualTo(presolve.reduced().cost(reduced).add(presolve.fixedCost()));
            }
            String outcome = witness.getClass().getSimpleName();
            met.merge(outcome + presolve.proof().isPresent(), 1, Integer::sum);
            Remainder rest = new Remainder(program);
            new Rounds(rest).run();
            rest.steps.stream()
                    .map(step -> outcome + step.getClass().getSimpleName())
                    .distinct()
                    .forEach(kind -> met.merge(kind, 1, Integer::sum));
        }
        assertThat(met)
                .hasSize(4 + 3 * 6)
                .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(30));
    }

    /** The optimal multipliers of a program with other sides are feasible for this one, but seldom optimal. */
    @Test
    void multipliersThatAreNotOptimalKeepTheirBound() {
        int weaker = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Model model = Reducible.model(seed);
            Program program = Program.withObjective(model);
            Presolve presolve = new Presolve(program);
            Program reduced = presolve.reduced();
            Random random = new Random(seed);
            Interval[] wider = Arrays.stream(reduced.intervals())
                    .map(sides -> Numbers.less(
                            sides, Rational.ONE, new Interval(Rational.of(-random.nextInt(9)), Rational.ONE)))
                    .toArray(Interval[]::new);
            if (presolve.proof().isEmpty()
                    && pivot(reduced) instanceof Witness.Enclosure best
                    && pivot(reduced.withIntervals(wider)) instanceof Witness.Enclosure other) {
                Rational[] restored = presolve.restoreBound(other.multipliers());
                Rational bound = reduced.rightSide(other.multipliers()).negate();
                assertThat(uncancelled(program, restored)).as("seed %d", seed).containsOnly(Rational.ZERO);
                assertThat(program.rightSide(restored).negate())
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(bound.add(presolve.fixedCost()));
                weaker += bound.compareTo(reduced.cost(best.values())) < 0 ? 1 : 0;
            }
        }
        assertThat(weaker).isGreaterThan(100);
    }

    private static Rational[] uncancelled(Program program, Rational[] multipliers) {
        Rational[] sum = new Rational[program.variableCount()];
        Arrays.setAll(sum, j -> program.costs()[j].add(multipliers[j]));
        for (int i = 0; i < program.rowCount(); i++) {
            new Line(program.columns()[i], program.entries()[i])
                    .subtractFrom(sum, multipliers[sum.length + i].negate());
        }
        return sum;
    }

    @Test
    void restoresAnyNumbersWithoutAComplaint() {
        for (int seed = 0; seed < 500; seed++) {
            Program program = Program.withObjective(Reducible.model(seed));
            Presolve presolve = new Presolve(program);
            Rational[] guess = new Random(seed)
                    .longs(presolve.reduced().size(), -999, 999)
                    .mapToObj(digits -> Rational.ofDecimal(digits, -2))
                    .toArray(Rational[]::new);

            assertThat(presolve.restoreBound(guess)).hasSize(program.size()).doesNotContainNull();
            assertThat(presolve.restorePoint(
                            Arrays.copyOf(guess, presolve.reduced().variableCount())))
                    .hasSize(program.variableCount())
                    .doesNotContainNull();
        }
    }

    /** The slacks of the long row are restored from a running activity, which the substitutions between them change. */
    @Test
    void aLongRowKeepsItsActivityThroughSubstitutions() {
        StringBuilder sum = new StringBuilder("total: 3 u + 2 w");
        StringBuilder rows = new StringBuilder(" = 70 a: u + w <= 9 b: u - w <= 1");
        StringBuilder bounds = new StringBuilder(" bounds");
        for (int k = 0; k < 40; k++) {
            sum.append(" + s%1$d + x%1$d + 2 y%1$d".formatted(k));
            rows.append(" copy%1$d: x%1$d - %2$d y%1$d = 0.5".formatted(k, 1 + k % 3));
            bounds.append(" s%1$d <= 0.25 y%1$d <= 0.125".formatted(k));
        }
        Model model = Samples.lp(sum.append(rows).append(bounds).toString());
        Presolve presolve = new Presolve(Program.of(model));

        assertThat(presolve.reduced().variableCount()).isLessThan(3);
        Witness witness = presolve.restore(pivot(presolve.reduced()));
        assertThat(witness).isInstanceOf(Witness.Enclosure.class);
        assertThat(Reducible.rejection(model, witness)).isEmpty();
    }

    @Test
    void aVertexComesBackAsAVertex() {
        Program program = RulesTest.program(
                "x",
                "a: x + s + f - g >= 2 b: x - f + g <= 7 bounds 1 <= x <= 9 -4 <= s <= 5 -1 <= f <= 9 -2 <= g <= 9");
        Presolve presolve = new Presolve(program);
        Rational[] point = ((Witness.Enclosure) presolve.restore(pivot(presolve.reduced()))).values();

        assertThat(IntStream.range(0, program.size()).filter(k -> {
                    Rational value = k < point.length ? point[k] : program.activity(k - point.length, point);
                    return value.equals(program.intervals()[k].lower()) || value.equals(program.intervals()[k].upper());
                }))
                .hasSizeGreaterThanOrEqualTo(point.length);
    }

    private static Witness pivot(Program program) {
        Problem problem = new Problem(program);
        Witness witness = new Pivoting(
                        problem, Task.cold(problem.scaled(), problem.costs()).places(), () -> {})
                .solve();
        return witness instanceof Witness.Point point && !program.hasCosts()
                ? new Witness.Enclosure(point.values(), Fractions.zeros(program.size()))
                : witness;
    }

    @Test
    void propagationFollowsAChainToItsConflict() {
        Model model = Samples.lp(
                "a: y - 2 x <= 1 b: z - y - w <= 0 idle: x + v >= 0 c: z + v >= 9 bounds x <= 1 w <= 2 v <= 3");
        Problem problem = new Problem(model);
        Candidate chain = Propagation.conflict(
                        problem.scaled(), problem.columns().scaled())
                .orElseThrow();
        assertThat(Lift.verdict(problem, chain, witness -> Optional.of(Certificates.of(model, witness)))
                        .orElseThrow())
                .satisfies(proof -> assertThat(Verifier.verify(model, proof)).isInstanceOf(Verification.Accepted.class))
                .asString()
                .doesNotContain("idle");
        Problem feasible = new Problem(Samples.lp("a: y - 2 x <= 1 c: y + v >= 6 bounds x <= 1 v <= 3"));
        assertThat(Propagation.conflict(feasible.scaled(), feasible.columns().scaled()))
                .isEmpty();
    }
}
