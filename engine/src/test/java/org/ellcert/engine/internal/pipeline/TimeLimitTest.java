package org.ellcert.engine.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TimeLimitTest {
    @AfterEach
    void clearTheFlag() {
        Thread.interrupted();
    }

    @Test
    void closingTakesItsOwnInterruptionBack() {
        TimeLimit limit = TimeLimit.start(Duration.ZERO);
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        limit.close();
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void closingLeavesTheInterruptionOfAnEnclosingLimit() {
        TimeLimit outer = TimeLimit.start(Duration.ZERO);
        TimeLimit.start(Duration.ZERO).close();
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        outer.close();
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void closingLeavesAnEarlierInterruptionFromOutside() {
        Thread.currentThread().interrupt();
        TimeLimit.start(Duration.ZERO).close();
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
    }
}
