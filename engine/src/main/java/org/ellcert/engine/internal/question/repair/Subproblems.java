package org.ellcert.engine.internal.question.repair;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ellcert.engine.Inquiry;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.mip.tree.OutOfReach;
import org.ellcert.engine.internal.question.explain.Diagnoser;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.Checkpoint;

/** Runs and configures the subproblems of a repair, with the caller's listeners and within the caller's time limit. */
final class Subproblems {
    /** The share of the remaining time that an integer search gets. The rest is left for verifying its best repair. */
    private static final int SHARE_IN_TENTHS = 7;

    private final Options options;
    private final long start = System.nanoTime();

    Subproblems(Options options) {
        this.options = options;
    }

    /** Returns options without a time limit, for work that the caller's own limit interrupts. */
    Options unlimited() {
        return Limits.forSubproblem(options);
    }

    /**
     * Returns a source of options that all end when a share of the remaining time is over, for searches whose results
     * are useful even if they are stopped.
     */
    Supplier<Options> partial() {
        Optional<Duration> end = options.timeLimit()
                .map(limit -> spent().plus(limit.minus(spent()).dividedBy(10).multipliedBy(SHARE_IN_TENTHS)));
        return () -> end.map(time -> Collections.max(List.of(time.minus(spent()), Duration.ZERO)))
                .map(unlimited()::withTimeLimit)
                .orElse(unlimited());
    }

    private Duration spent() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Returns a model's verdict with its integrality, and a conflict if it is infeasible. */
    Diagnoser.State diagnose(Model model) {
        Diagnoser.State state = Diagnoser.diagnose(
                model, Inquiry.defaults().withIntegrality(true).withMargin(false), unlimited(), partial -> {});
        Checkpoint.poll();
        state.unfinished().ifPresent(reason -> {
            throw new OutOfReach(reason);
        });
        return state;
    }
}
