package org.ellcert.engine.internal.lp.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.internal.kernel.rules.OptimumRule;
import org.ellcert.verify.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresolveTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        a: 2 x <= 3 b: x - y = 1 c: x + y >= 2 d: x + 3 y <= 9                     # 3 # 2 # a singleton row
        a: x + y <= 0 b: x + z + w = 2 c: y + z - w = 1                            # 2 # 2 # a forcing row
        a: x + y >= 2 b: -2 x - 2 y >= -9 c: x - y = 1                             # 2 # 2 # parallel rows
        a: x + y + s = 4 b: x - y = 1 c: x + 2 y >= 2                              # 3 # 2 # a slack
        a: x + y + u >= 4 b: x - y - u <= 1 c: x - 2 y = 1 d: x + y = 4            # 2 # 2 # a variable that mends its rows
        a: x + y <= 9 b: x - y = 1 c: x + 2 y = 2 bounds x <= 2 y <= 2             # 2 # 2 # a redundant row
        """)
    void reduces(String rows, int rowsLeft, int variablesLeft, String rule) {
        Program reduced = new Presolve(Program.of(Samples.lp(rows))).reduced();
        assertThat(List.of(reduced.rowCount(), reduced.variableCount()))
                .as(rule)
                .isEqualTo(List.of(rowsLeft, variablesLeft));
    }

    /** No fallback can hide a fault here: the reduced program's witness must hold for the original at once. */
    @Test
    void everyWitnessComesBackToTheModelAsRead() {
        Map<String, Integer> met = new TreeMap<>();
        for (int seed = 0; seed < 6000; seed++) {
            Model model = Samples.sparse(seed);
            Program program = Program.withObjective(model);
            Presolve presolve = new Presolve(program);
            Witness witness = presolve.proof().orElseGet(() -> presolve.restore(pivot(presolve.reduced())));
            assertThat(witness)
                    .as("seed %d", seed)
                    .isExactlyInstanceOf(pivot(program).getClass());
            if (witness instanceof Witness.Enclosure both) {
                PointCertificate point = Certificates.point(model, both.values());
                ObjectiveCertificate optimum = ObjectiveCertificate.optimal(
                        OptimumRule.value(model, point), point, Certificates.multipliers(model, both.multipliers()));
                assertThat(Verifier.verifyObjective(model, optimum).rejection())
                        .as("seed %d", seed)
                        .isEmpty();
            } else {
                assertThat(Verifier.verify(model, Certificates.of(model, witness)))
                        .as("seed %d", seed)
                        .isInstanceOf(Verification.Accepted.class);
            }
            met.merge(witness.getClass().getSimpleName() + presolve.proof().isPresent(), 1, Integer::sum);
        }
        assertThat(met).hasSize(4).allSatisfy((kind, count) -> assertThat(count).isGreaterThan(30));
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
