package org.ellcert.engine.internal.simplex;

/** The numbers that steer pivots in doubles, in scaled units. A bad one costs time, never a verdict. */
final class Tolerances {
    /** A value this far outside its slab still counts as inside, until refinement magnifies the miss. */
    static final double FEASIBLE = 1e-8;

    /** Likewise for the sign of a reduced cost. */
    static final double OPTIMAL = 1e-9;

    /** Under large prices, a reduced cost below this share of them is noise, and following it goes round in circles. */
    static final double PRICE_NOISE = 1e-13;

    /** A smaller entry of the entering column is taken for noise, and never pivoted on. */
    static final double PIVOT = 1e-9;

    /** Of the slabs that could leave, only those with this share of the largest pivot are considered. */
    static final double STABLE = 0.2;

    /** How far bounds are first moved apart, to end a run of steps that go nowhere. */
    static final double PERTURBATION = 1e-5;

    static final int DEGENERATE_RUN = 30;

    /** Updates between factorisations. */
    static final int MOST_UPDATES = 80;

    /** In a magnified problem, bounds and costs are cut off here, so that they cannot swamp what is being refined. */
    static final double FAR = 1e12;

    /** After this many runs in doubles only exact pivots are left, and those always end. */
    static final int MOST_REFINEMENTS = 60;

    private Tolerances() {}
}
