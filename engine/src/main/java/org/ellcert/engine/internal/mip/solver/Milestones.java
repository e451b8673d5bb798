package org.ellcert.engine.internal.mip.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Decides when to verify the bound of an unfinished tree, so that a run that reaches its time limit has proved
 * something. That is after the root; early in the run, to measure the cost of checking a node; and at the last moment
 * at which the whole tree can still be checked. The course of the search does not depend on these checks, or on the
 * clock.
 */
final class Milestones {
    /** The early check comes after this share of the time limit. */
    private static final double EARLY = 0.05;

    /** The last check should end this far into the limit. */
    private static final double LATE = 0.9;

    /** A check that took less than was predicted leaves time for another, once the tree has grown by this factor. */
    private static final double GROWTH = 1.5;

    private final long start = System.nanoTime();
    private final double limit;
    private int passed;
    private double begun;
    private double lastNanos;
    private double lastNodes;

    Milestones(Optional<Duration> limit) {
        this.limit =
                limit.map(time -> (double) TimeUnit.NANOSECONDS.convert(time)).orElse(Double.POSITIVE_INFINITY);
    }

    boolean hasLimit() {
        return Double.isFinite(limit);
    }

    boolean isDue(long nodes) {
        begun = (double) (System.nanoTime() - start);
        double growth = (double) nodes / lastNodes;
        return passed == 0
                || (growth > GROWTH
                        && (passed == 1 ? begun > EARLY * limit : begun + growth * lastNanos > LATE * limit));
    }

    void passed(long nodes) {
        lastNanos = (double) (System.nanoTime() - start) - begun;
        lastNodes = (double) Math.max(1, nodes);
        passed++;
    }
}
