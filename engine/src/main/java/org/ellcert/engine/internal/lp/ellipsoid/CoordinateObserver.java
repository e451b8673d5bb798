package org.ellcert.engine.internal.lp.ellipsoid;

import org.jspecify.annotations.Nullable;

/** Receives the events of SEA and OEA, in the units of the slabs that they were given. It must change nothing. */
public interface CoordinateObserver {
    /** The systems that a search may go through. */
    enum Stage {
        BIG_M,
        FREUND_VERA,
        PHASE_ONE,
        PHASE_TWO
    }

    /**
     * A run starts on a new system. The ellipsoid has its weights and bounds, and may have nothing else yet.
     *
     * @param nullVector in phase 2, the x ≥ 0 with Ax = 0 that bounds the rows in its support
     */
    default void started(Stage stage, Ellipsoid ellipsoid, double @Nullable [] nullVector) {}

    /** Everything has been computed afresh, perhaps from weights that were scaled or repaired. */
    default void refactored(Ellipsoid ellipsoid) {}

    /**
     * A step has been taken.
     *
     * @param number the steps so far, this one included
     * @param before the row as it was
     * @param dual the vector that proves a new l_j, if there is one
     */
    void stepped(long number, StepKind kind, Cut before, double @Nullable [] dual, Ellipsoid after);
}
