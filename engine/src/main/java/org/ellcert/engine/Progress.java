package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import org.ellcert.verify.shared.Arguments;

/**
 * A progress report from a run. Listeners are called often, on the working thread, so they should return at once.
 *
 * @param phase what is being done
 * @param count the steps or pivots so far in that phase
 */
public record Progress(Phase phase, long count) {
    /** Refuses null and a negative count. */
    public Progress {
        requireNonNull(phase, "phase");
        Arguments.requireNonnegative(count, "count");
    }

    /** The stages of a run. Later releases may add more. */
    public enum Phase {
        /** Interior-point or ellipsoid steps in doubles. */
        SEARCH,
        /** Turning a floating-point candidate into an exact certificate. */
        LIFT,
        /** Simplex pivots. */
        PIVOT,
        /** The exact check. */
        VERIFY,
        /** Cuts and branching, for a model with integers. The count is that of the nodes. */
        BRANCH
    }
}
