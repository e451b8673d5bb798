package org.ellcert.engine.internal.mip.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.engine.Samples.lp;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.engine.Inquiry;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Sides;
import org.junit.jupiter.api.Test;

class TrialsTest {
    private static Trials trials(Model model) {
        return new Trials(model, new Ledger(Options.defaults()));
    }

    private static Model knapsacks(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 3; i++) {
            int side = random.nextInt(12);
            String terms =
                    "%d x + %d y - %d z".formatted(2 + random.nextInt(4), 2 + random.nextInt(4), random.nextInt(4));
            text.append(" low%d: %s >= %d\n high%d: %s <= %d\n"
                    .formatted(i, terms, side, i, terms, side + random.nextInt(6)));
        }
        return lp(text + "Bounds\n x <= 4.5\n y <= 4\n z <= 3\nGenerals\n x y z");
    }

    @Test
    void anySequenceOfTrialsAgreesWithTheRealSearch() {
        Random random = new Random(1);
        Set<Trials.Result> seen = new HashSet<>();
        for (int draw = 0; draw < 20; draw++) {
            Model model = knapsacks(random);
            Trials trials = trials(model);
            for (int trial = 0; trial < 5; trial++) {
                List<Inequality> dropped = Sides.of(model)
                        .filter(side -> side.kind() == Inequality.Kind.ROW && random.nextInt(4) == 0)
                        .toList();
                Model rest = Sides.without(model, dropped::contains);
                trials.drop(dropped);
                Trials.Result result = trials.search(1000);
                boolean feasible = IntegerSolver.decide(rest, Options.defaults(), null)
                        .point()
                        .isPresent();
                assertThat(result).isEqualTo(feasible ? Trials.Result.FEASIBLE : Trials.Result.INFEASIBLE);
                assertThat(trials.point()
                                .filter(point ->
                                        Checks.wholePointFault(rest, point).isEmpty())
                                .isPresent())
                        .isEqualTo(feasible);
                seen.add(result);
            }
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void aSearchThatNeedsCutsGivesUpAndDropsNothing() {
        Model model = lp("odd: 2 x - 2 y = 1\n spare: z <= 1\nGenerals\n x y");
        assertThat(trials(model).search(100)).isEqualTo(Trials.Result.UNKNOWN);
        assertThat(trials(model).sieve(Sides.of(model).toList(), 100)).isEmpty();
    }

    /** Four jobs of length 2 share a machine, and must end by 7. A fifth has time until 20. */
    @Test
    void theConflictOfAScheduleIsProvedIrreducible() {
        StringBuilder text = new StringBuilder();
        StringBuilder binaries = new StringBuilder("Binaries\n");
        for (int i = 0; i < 5; i++) {
            text.append(" due%d: t%d <= %d\n".formatted(i, i, i < 4 ? 5 : 18));
            for (int j = 0; j < i; j++) {
                text.append(" before%1$d%2$d: t%1$d - t%2$d + 30 b%1$d%2$d <= 28\n".formatted(i, j));
                text.append(" after%1$d%2$d: t%2$d - t%1$d - 30 b%1$d%2$d <= -2\n".formatted(i, j));
                binaries.append(" b").append(i).append(j);
            }
        }
        Inquiry inquiry =
                Inquiry.defaults().withIntegrality(true).withInsistence(true).withMargin(false);
        InfeasibleSubsystem conflict = Ellcert.diagnose(
                        lp(text.toString() + binaries), inquiry, Options.defaults(), any -> {})
                .conflicts()
                .get(0);
        assertThat(conflict.isIrreducible()).isTrue();
        assertThat(conflict.integers()).containsExactlyInAnyOrder("b10", "b20", "b21", "b30", "b31", "b32");
        assertThat(conflict.members()).hasSize(4 + 12 + 4);
    }
}
