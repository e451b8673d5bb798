package org.ellcert.engine.internal.question.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.engine.Samples.lp;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.engine.Options;
import org.ellcert.engine.Progress;
import org.ellcert.engine.RepairTerms;
import org.ellcert.verify.RepairCertificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearRepairTest {
    private static final int HOURS = 3000;

    /** Each hour has two sources of 10 and a store of 1, with bounds written as rows. It is too large to be solved exactly. */
    private static Model plan(IntUnaryOperator demand, String more) {
        StringBuilder text = new StringBuilder();
        for (int h = 0; h < HOURS; h++) {
            text.append(" need%1$d: gas%1$d + wind%1$d + store%2$d - store%1$d >= %3$d\n"
                    .formatted(h, (h + HOURS - 1) % HOURS, demand.applyAsInt(h)));
            text.append(" g%1$d: gas%1$d <= 10\n w%1$d: wind%1$d <= 10\n s%1$d: store%1$d <= 1\n".formatted(h));
        }
        Model model = lp(text + more);
        assertThat(model.nonzeros()).isGreaterThan(LinearRepair.MOST_NONZEROS_FOR_EXACTNESS);
        return model;
    }

    private static Model peaks() {
        return plan(h -> h % 30 == 0 ? 100 : 15, "");
    }

    private static Model capped() {
        return plan(
                h -> 15,
                IntStream.range(0, HOURS)
                        .mapToObj(h -> "gas" + h)
                        .collect(Collectors.joining(" + ", "cap: ", " <= 14000")));
    }

    private static RepairTerms only(String start) {
        return RepairTerms.defaults().withMovable(side -> side.name().startsWith(start));
    }

    private static RepairCertificate repair(Model model, RepairTerms terms, Options options) {
        return Repairer.repair(model, terms, options).proof().orElseThrow().certificate();
    }

    @Test
    void aHundredLocalFaultsAreMendedTogetherAndExactly() {
        AtomicInteger reports = new AtomicInteger();
        RepairCertificate repair = repair(
                peaks(), RepairTerms.defaults(), Options.defaults().withListener(any -> reports.incrementAndGet()));
        assertThat(repair.cost()).isEqualTo(Rational.of(100 * 79)).isEqualTo(repair.lower());
        assertThat(repair.changes()).hasSize(100).allMatch(change -> change.to().equals(Rational.of(21)));
        // Each step and each pivot is reported. A round for each fault would take thousands.
        assertThat(reports).hasValueLessThan(1000);
    }

    @Test
    void aFaultThatIsNotLocalIsMendedWithinAGap() {
        RepairTerms terms = RepairTerms.defaults()
                .withWeights(side -> Rational.of(side.name().equals("cap") ? 1 : 2));
        RepairCertificate repair = repair(capped(), terms, Options.defaults());
        assertThat(repair.changes()).extracting(change -> change.side().name()).containsExactly("cap");
        assertThat(repair.lower()).isBetween(Rational.parse("999.9995"), Rational.of(1000));
        assertThat(repair.cost()).isBetween(Rational.of(1000), Rational.parse("1000.0005"));
    }

    @Test
    void aLargeModelWhoseOtherFaultMayNotMoveHasNoRepair() {
        Repairer.Result result = Repairer.repair(peaks(), only("need0"), Options.defaults());
        assertThat(result.proof()).isEmpty();
        assertThat(result.obstacle()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "need"})
    void theFirstResultUnderALimitHasTheBoundOfAllObviousConflicts(String movable) {
        Model model = peaks();
        AtomicInteger checks = new AtomicInteger();
        AtomicReference<Progress.Phase> last = new AtomicReference<>();
        // The first check is the verdict's, and the second that of the first repair.
        Options stopping = Options.defaults().withTimeLimit(Duration.ofHours(1)).withListener(progress -> {
            if (last.getAndSet(progress.phase()) == Progress.Phase.VERIFY && checks.incrementAndGet() == 2) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            Repairer.Result result = Repairer.repair(model, only(movable), stopping);
            assertThat(result.unfinished()).isPresent();
            assertThat(result.proof().orElseThrow().certificate().lower()).isEqualTo(Rational.of(100 * 79));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void theBoundIsProvedWhereNamesLookLikeThoseOfTheElasticModel() {
        Model model = Model.builder()
                .variable("~0", new Interval(Rational.of(3), Rational.ONE))
                .variable("y", Interval.FREE)
                .row("~~1", Map.of("~0", Rational.ONE, "y", Rational.ONE), new Interval(Rational.of(9), Rational.of(4)))
                .build();
        RepairCertificate repair = repair(model, RepairTerms.defaults(), Options.defaults());
        assertThat(repair.cost()).isEqualTo(Rational.of(7)).isEqualTo(repair.lower());
    }
}
