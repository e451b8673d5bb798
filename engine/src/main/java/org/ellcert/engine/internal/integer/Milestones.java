package org.ellcert.engine.internal.integer;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Says when to verify the bound of an unfinished tree, so that a limit leaves something proved: after the root; early,
 * to learn what a node costs to check; and at the last moment at which the check of the whole tree still fits. Only
 * these checks depend on the clock, and the search does not depend on them.
 */
final class Milestones {
    private static final double EARLY = 0.04;

    /** The last check should end this far into the limit. */
    private static final double LATE = 0.9;

    private final long start = System.nanoTime();
    private final double limit;
    private int passed;
    private double begun;
    private double nanosPerNode;

    Milestones(Optional<Duration> limit) {
        this.limit = limit.map(time -> (double) TimeUnit.NANOSECONDS.convert(time)).orElse(Double.POSITIVE_INFINITY);
    }

    boolean isDue(long nodes) {
        begun = (double) (System.nanoTime() - start);
        return passed == 0 || (passed == 1 && begun > EARLY * limit) || (passed == 2 && begun + nanosPerNode * (double) nodes > LATE * limit);
    }

    void passed(long nodes) {
        nanosPerNode = ((double) (System.nanoTime() - start) - begun) / (double) Math.max(1, nodes);
        passed++;
    }
}
