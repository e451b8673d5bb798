package org.ellcert.engine.internal.question.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.engine.Samples.lp;

import java.time.Duration;
import org.ellcert.engine.Options;
import org.ellcert.engine.RepairTerms;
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

    @Test
    void theCallersTimeLimitReplacesTheDefault() {
        Options patient = Options.defaults().withTimeLimit(Duration.ofMinutes(5));
        Repairer.Result result = Repairer.repair(TWO_CONFLICTS, BY_COUNT, patient, Duration.ZERO);
        assertThat(result.proof().orElseThrow().certificate().lower()).isEqualTo(Rational.of(2));
        assertThat(result.unfinished()).isEmpty();
    }
}
