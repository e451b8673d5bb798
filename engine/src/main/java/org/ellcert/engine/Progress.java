package org.ellcert.engine;

/**
 * A sign of life from a long run. Listeners are called often, on the working thread, so they should return at once.
 *
 * @param phase what is being done
 * @param count the steps or pivots so far in that phase
 */
public record Progress(Phase phase, long count) {
    /** The stages of a run. Later releases may add more. */
    public enum Phase {
        /** Ellipsoid steps in doubles. */
        SEARCH,
        /** Making a candidate exact. */
        LIFT,
        /** Simplex pivots. */
        PIVOT,
        /** The exact check. */
        VERIFY
    }
}
