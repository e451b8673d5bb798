package org.ellcert.engine.internal.lp.simplex;

/** The tolerances of the simplex method in doubles, in scaled units. A poor choice can cost time, but cannot cause a wrong verdict. */
final class Tolerances {
    /** The primal feasibility tolerance. Iterative refinement removes the violations that it lets pass. */
    static final double FEASIBLE = 1e-8;

    /** The dual feasibility tolerance, for the sign of a reduced cost. */
    static final double OPTIMAL = 1e-9;

    /** A smaller entry of the tableau is taken for noise, and never pivoted on. */
    static final double PIVOT = 1e-9;

    /** The pivot tolerance once the factors have been updated, since they are then less accurate. */
    static final double WORN_PIVOT = 1e-7;

    /** A smaller multiplier is left out of the support of a Farkas ray. */
    static final double IN_RAY = PIVOT / 100;

    /** The bound-flipping ratio test stops at an earlier breakpoint if the pivot would be below both 1 and this fraction of the largest one passed. */
    static final double STABLE = 0.1;

    /** A pivot's row and column must agree on it to this share. */
    static final double AGREEMENT = 1e-7;

    /** The relative size of the dual method's cost perturbation, which prevents stalling. */
    static final double PERTURBATION = 5e-7;

    /** A slab is not moved to a side this far out merely to suit its cost, since that would swamp all other values. */
    static final double FAR_BOUND = 1e7;

    /** A run is stopped after this many pivots for each slab, because rounding errors can make it cycle. */
    static final int MOST_PIVOTS_PER_SLAB = 20;

    /** In a magnified problem, bounds and costs are cut off here, so that they cannot swamp what is being refined. */
    static final double FAR = 1e12;

    /** After this many runs in doubles only exact pivots are left, and those always end. */
    static final int MOST_REFINEMENTS = 60;

    private Tolerances() {}
}
