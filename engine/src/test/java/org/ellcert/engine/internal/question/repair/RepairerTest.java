package org.ellcert.engine.internal.question.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ellcert.engine.Samples.lp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.engine.Options;
import org.ellcert.engine.Progress;
import org.ellcert.engine.RepairTerms;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.verify.RepairCertificate;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;

class RepairerTest {
    private static final Model TWO_CONFLICTS = lp("a: x >= 2\n b: x <= 1\n c: y >= 2\n d: y <= 1");
    private static final RepairTerms BY_COUNT = RepairTerms.defaults().withMeasure(RepairTerms.Measure.COUNT);

    @Test
    void aSearchForTheFewestChangesThatRunsOutOfItsDefaultTimeIsUnfinished() {
        Repairer.Result result = Repairer.repair(TWO_CONFLICTS, BY_COUNT, Options.defaults(), Duration.ZERO);
        RepairCertificate repair = result.proof().orElseThrow().certificate();
        assertThat(repair.lower()).isLessThan(repair.cost());
        assertThat(result.unfinished().orElseThrow()).contains("time limit");
        assertThat(Thread.interrupted()).isFalse();
    }

    private static Model conflicts(int count, String need, String cap, String ending) {
        return lp(IntStream.range(0, count)
                        .mapToObj(k -> "n%1$d: x%1$d + y%1$d >= %2$s\n c%1$d: x%1$d + y%1$d <= %3$s\n "
                                .formatted(k, need, cap))
                        .collect(Collectors.joining())
                + ending);
    }

    /** One tree for them all would need 2 to the 150 nodes. */
    @Test
    void independentIntegerConflictsGetTheirLeastRepairWithAMatchingBound() {
        Model model = conflicts(
                150, "2.25", "2.5", "low: z >= 3\n high: z <= 1\n fine: 2 n <= 5\nGenerals\n n" + integers(150));
        Repairer.Result result = Repairer.repair(model, RepairTerms.defaults(), Options.defaults());
        RepairCertificate repair = result.proof().orElseThrow().certificate();
        assertThat(repair.cost()).isEqualTo(Rational.parse("39.5")).isEqualTo(repair.lower());
        assertThat(result.unfinished()).isEmpty();
    }

    @Test
    void partsWithTheSameNumbersShareOneSearchAndOthersDoNot() {
        Model model =
                conflicts(40, "2.25", "2.5", "low: u + v >= 2.125\n high: u + v <= 2.5\nGenerals\n u v" + integers(40));
        AtomicInteger searches = new AtomicInteger();
        Options counting = Options.defaults()
                .withListener(progress ->
                        searches.addAndGet(progress.phase() == Progress.Phase.BRANCH && progress.count() == 0 ? 1 : 0));
        RepairCertificate repair = Repairer.repair(model, RepairTerms.defaults(), counting)
                .proof()
                .orElseThrow()
                .certificate();
        assertThat(repair.cost()).isEqualTo(Rational.parse("10.125")).isEqualTo(repair.lower());
        assertThat(searches).hasValueBetween(2, 20);
    }

    @Test
    void partsThatGetNoTimeKeepTheRepairAtHand() {
        Model model = conflicts(3, "2.25", "2.5", "\nGenerals\n" + integers(3));
        Prices prices = Prices.of(model, RepairTerms.defaults());
        RepairCandidate origin = RepairCandidate.around(
                model, Fractions.zeros(6), prices.byName().keySet());
        List<Repaired> found = new ArrayList<>();
        Subproblems late = new Subproblems(Options.defaults().withTimeLimit(Duration.ZERO));
        assertThatThrownBy(() -> new IntegerRepair(prices, late, Optional.of(origin), found::add).ofWhole())
                .hasMessageContaining("time");
        assertThat(found).singleElement().extracting(Repaired::candidate).isEqualTo(origin);
    }

    @Test
    void theFewestChangesOfIndependentIntegerConflictsAreProved() {
        Model model = conflicts(20, "2.25", "2.5", "\nGenerals\n" + integers(20));
        RepairCertificate repair = Repairer.repair(
                        model, BY_COUNT, Options.defaults().withTimeLimit(Duration.ofHours(1)))
                .proof()
                .orElseThrow()
                .certificate();
        assertThat(repair.cost()).isEqualTo(Rational.of(20)).isEqualTo(repair.lower());
    }

    @Test
    void aCountUnderALimitHasABoundBeforeItsSearchBegins() {
        Options stopping = Options.defaults().withTimeLimit(Duration.ofHours(1)).withListener(new Consumer<>() {
            private boolean covered;

            // Once a cover is proved, the next pivots are those of the least total change.
            @Override
            public void accept(Progress progress) {
                covered |= progress.phase() == Progress.Phase.BRANCH;
                if (covered && progress.phase() == Progress.Phase.LIFT) {
                    Thread.currentThread().interrupt();
                }
            }
        });
        try {
            Repairer.Result result = Repairer.repair(TWO_CONFLICTS, BY_COUNT, stopping);
            assertThat(result.unfinished()).isPresent();
            assertThat(result.proof().orElseThrow().certificate().lower()).isEqualTo(Rational.of(2));
        } finally {
            Thread.interrupted();
        }
    }

    private static String integers(int count) {
        return IntStream.range(0, count).mapToObj(k -> " x" + k + " y" + k).collect(Collectors.joining());
    }

    @Test
    void aSearchThatIsStoppedBeforeItsVerdictHasARepairToShow() {
        Options stopping = Options.defaults().withListener(progress -> {
            if (progress.phase() == Progress.Phase.BRANCH) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            Model model = conflicts(2, "2.25", "2.5", "\nGenerals\n x0 y0 x1 y1");
            Repairer.Result result = Repairer.repair(model, RepairTerms.defaults(), stopping);
            assertThat(result.verdict()).isEmpty();
            assertThat(result.proof().orElseThrow().certificate().changes()).hasSize(2);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aLongSearchForTheFewestChangesRaisesItsBoundAsItGoes() {
        Model model = conflicts(30, "4", "3", "");
        Prices prices = Prices.of(model, BY_COUNT);
        List<Rational> bounds = new ArrayList<>();
        RepairCandidate start = new LinearRepair(prices, new Ledger(Options.defaults()), null)
                .ofWhole()
                .orElseThrow()
                .candidate();
        new HittingSetSearch(
                        prices,
                        new Subproblems(Options.defaults()),
                        start,
                        found -> bounds.add(found.bound().lower()))
                .run();
        assertThat(bounds).startsWith(Rational.of(4)).endsWith(Rational.of(30));
    }

    @Test
    void theCallersTimeLimitReplacesTheDefault() {
        Options patient = Options.defaults().withTimeLimit(Duration.ofMinutes(5));
        Repairer.Result result = Repairer.repair(TWO_CONFLICTS, BY_COUNT, patient, Duration.ZERO);
        assertThat(result.proof().orElseThrow().certificate().lower()).isEqualTo(Rational.of(2));
        assertThat(result.unfinished()).isEmpty();
    }
}
