package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Optional;
import org.ellcert.engine.Options;
import org.jspecify.annotations.Nullable;

/** What the runs of one search share: its options, its observer, and a budget that ends it in bounded time. */
public final class Context {
    private final Options options;
    private final CoordinateObserver observer;
    private long steps;
    private double work;
    private @Nullable Run boxedRun;

    public Context(Options options, CoordinateObserver observer) {
        this.options = options;
        this.observer = observer;
    }

    Options options() {
        return options;
    }

    CoordinateObserver observer() {
        return observer;
    }

    /** Returns the latest run on the model within a box. */
    Optional<Run> boxedRun() {
        return Optional.ofNullable(boxedRun);
    }

    void setBoxedRun(Run run) {
        boxedRun = run;
    }

    long steps() {
        return steps;
    }

    boolean allowsStep(Inequalities system) {
        return work < Tolerances.MOST_WORK
                && steps < (long) Tolerances.MOST_STEPS_PER_ENTRY * system.dimension() * (system.count() + 1);
    }

    void countStep(Inequalities system) {
        steps++;
        work += system.stepCost();
    }
}
