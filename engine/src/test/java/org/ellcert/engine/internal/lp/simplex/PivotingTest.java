package org.ellcert.engine.internal.lp.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.engine.Samples.lp;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.ellcert.engine.Samples;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.floating.Prime;
import org.ellcert.engine.internal.lp.lift.Face;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Candidate.Belief;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pivots from a start that knows nothing, with all runs in doubles allowed and with none. */
class PivotingTest {
    /** Returns the point with the least first variable. */
    private static PointCertificate minimise(Model model, int refinements) {
        Rational[] costs = Fractions.zeros(model.variables().size());
        costs[0] = Rational.ONE;
        Program program = Program.of(model).withCosts(costs);
        Witness.Enclosure optimum =
                (Witness.Enclosure) from(program, 0, refinements).solve();
        assertThat(program.isSettledBy(optimum)).isTrue();
        return Certificates.point(model, optimum.values());
    }

    private static Pivoting from(Program program, double start, int refinements) {
        Problem problem = new Problem(program);
        double[] point = new double[problem.variableCount()];
        Arrays.fill(point, start);
        return new Pivoting(
                Face.of(problem, new Candidate(Belief.NONE, point, new double[problem.size()])), () -> {}, refinements);
    }

    private static Verdict verdict(Model model, double start, int refinements) {
        return ((Accepted) Verifier.verify(
                        model,
                        Certificates.of(
                                model,
                                from(Program.of(model), start, refinements).solve())))
                .verdict();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, Tolerances.MOST_REFINEMENTS})
    void endInAnAcceptedCertificateOnDegenerateModels(int refinements) {
        Set<Verdict> met = EnumSet.noneOf(Verdict.class);
        for (int seed = 0; seed < 500; seed++) {
            met.add(verdict(Samples.degenerate(seed), 0, refinements));
        }
        assertThat(met).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e300, Double.NaN, Double.NEGATIVE_INFINITY})
    void endWhateverTheEngineSaid(double start) {
        assertThat(verdict(Samples.gridFlow(5, Rational.parse("1e-60")), start, Tolerances.MOST_REFINEMENTS))
                .isEqualTo(Verdict.INFEASIBLE);
        assertThat(verdict(Samples.gridFlow(5, Rational.ZERO), start, Tolerances.MOST_REFINEMENTS))
                .isEqualTo(Verdict.FEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, Tolerances.MOST_REFINEMENTS})
    void doNotCycleOnBealesExample(int refinements) {
        Model beale = lp("""
                cost: z + 0.75 a - 150 b + 0.02 c - 6 d >= 0
                 one: 0.25 a - 60 b - 0.04 c + 9 d <= 0
                 two: 0.5 a - 90 b - 0.02 c + 3 d <= 0
                Bounds
                 c <= 1
                 z free""");
        assertThat(minimise(beale, refinements).value("z")).isEqualTo(Rational.of(-1, 20));
    }

    @Test
    void refineCostsThatDifferBelowDoublePrecision() {
        Model model = lp("cost: z - a - 0.999999999999999999999999999999 b - c >= 0\n need: a + b + c >= 1");
        assertThat(minimise(model, Tolerances.MOST_REFINEMENTS).value("b")).isEqualTo(Rational.ONE);
    }

    @Test
    void changeThePrimeWhenItDividesTheDeterminant() {
        Model model = lp("a: " + Prime.FIRST.value() + " x = 1");
        assertThat(verdict(model, 0, Tolerances.MOST_REFINEMENTS)).isEqualTo(Verdict.FEASIBLE);
    }
}
