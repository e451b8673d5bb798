package org.ellcert.engine.internal.repair;

import org.ellcert.engine.Inquiry;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.explain.Diagnoser;
import org.ellcert.engine.internal.pipeline.Limits;
import org.ellcert.engine.internal.tree.OutOfReach;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.Checkpoint;

/** The caller's listeners and what is left of its time, for the questions that a repair asks. */
final class Subproblems {
    /** A search that proves bounds on its way must end a little before the limit, for the repair to be verified. */
    private static final int SHARE_IN_TENTHS = 7;

    private final Options options;
    private final long start = System.nanoTime();

    Subproblems(Options options) {
        this.options = options;
    }

    /** For work that the caller's own limit interrupts. */
    Options unlimited() {
        return Limits.forSubproblem(options);
    }

    /** For a search whose result is of use even if it is stopped. */
    Options partial() {
        return options.timeLimit()
                .map(limit -> unlimited()
                        .withTimeLimit(limit.minusNanos(System.nanoTime() - start)
                                .multipliedBy(SHARE_IN_TENTHS)
                                .dividedBy(10)))
                .orElse(unlimited());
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
