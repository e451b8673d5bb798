package org.ellcert.engine.internal.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.Supplier;
import org.ellcert.engine.Options;
import org.ellcert.verify.shared.Checkpoint;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TimeLimitTest {
    @AfterEach
    void clearTheFlag() {
        Thread.interrupted();
    }

    @Test
    void closingTakesItsOwnInterruptionBack() {
        TimeLimit limit = TimeLimit.start(Duration.ZERO, Duration.ZERO);
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        limit.close();
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void closingLeavesTheInterruptionOfAnEnclosingLimit() {
        TimeLimit outer = TimeLimit.start(Duration.ZERO, Duration.ZERO);
        TimeLimit.start(Duration.ZERO, Duration.ZERO).close();
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        outer.close();
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void closingLeavesAnEarlierInterruptionFromOutside() {
        Thread.currentThread().interrupt();
        TimeLimit.start(Duration.ZERO, Duration.ZERO).close();
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
    }

    @Test
    void aSubproblemNamesTheEnclosingLimitThatStoppedIt() {
        Supplier<String> polling = () -> {
            Checkpoint.poll();
            return "finished";
        };
        Supplier<String> subproblem = () -> Limits.run(Options.defaults(), polling, reason -> reason);
        Duration limit = Duration.ofSeconds(7);
        assertThat(Limits.resume(Options.defaults().withTimeLimit(limit), limit, subproblem, reason -> "outer"))
                .isEqualTo("the time limit of 7 s was reached");
        Thread.currentThread().interrupt();
        assertThat(subproblem.get()).isEqualTo("interrupted");
    }

    @Test
    void aClosedLimitIsNoLongerTheCause() {
        Duration second = Duration.ofSeconds(1);
        TimeLimit first = TimeLimit.start(Duration.ZERO, Duration.ZERO);
        TimeLimit other = TimeLimit.start(second, second);
        first.close();
        assertThat(TimeLimit.cause()).contains(second);
        other.close();
        assertThat(TimeLimit.cause()).isEmpty();
    }
}
