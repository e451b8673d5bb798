package org.ellcert.engine.internal.lp.search;

import org.jspecify.annotations.Nullable;

/**
 * What a search in doubles hands to the lift, in the units and numbering of its {@link Slabs}.
 *
 * @param belief the verdict that the search believes in
 * @param point the best point so far, one entry per variable; zeros if there is none
 * @param multipliers one entry per slab, positive on its upper side and negative on its lower; zeros if there are none
 * @param tight for each slab, whether the search saw it close in on a side; null leaves that guess to the lift
 */
public record Candidate(Belief belief, double[] point, double[] multipliers, boolean @Nullable [] tight) {
    /** An unverified verdict. */
    public enum Belief {
        FEASIBLE,
        INFEASIBLE,
        NONE
    }

    public Candidate(Belief belief, double[] point, double[] multipliers) {
        this(belief, point, multipliers, null);
    }
}
