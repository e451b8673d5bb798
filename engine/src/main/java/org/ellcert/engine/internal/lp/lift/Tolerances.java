package org.ellcert.engine.internal.lp.lift;

/** The tolerances of the lift, in scaled units. A poor choice can cost time, but cannot cause a wrong verdict. */
final class Tolerances {
    /**
     * The resolutions to try, coarsest first, as fractions of a value's distance to its nearer side, or of a
     * multiplier's magnitude. Coarse ones give short certificates.
     */
    static final double[] RESOLUTIONS = {1, 1e-1, 1e-2, 1e-4, 1e-6, 1e-9, 1e-12};

    /** Unknowns are chosen so that they can absorb this error in a row, which leaves room to round the others. */
    static final double COARSE_ERROR = 1e-9;

    /** The same error for multipliers, and for an interior point near an optimum, whose variables are close to their bounds. */
    static final double FINE_ERROR = 1e-13;

    /** The sign of a sum is unknown in doubles if it is below this fraction of the total magnitude of its terms. */
    static final double NOISE = 1e-13;

    /** A slab of less than this relative width has no interior that doubles could stay in. */
    static final double THIN = 1e-10;

    /** A sum that ought to be zero and misses by this share of its terms shows that the wrong sides were made tight. */
    static final double MISS = 1e-9;

    /**
     * If the search has not marked the tight slabs, a side within this relative distance of the point counts as tight.
     */
    static final double TIGHT = 1e-8;

    /** A multiplier below this fraction of the largest counts as zero after purification, or if the search has not marked the support. */
    static final double NEGLIGIBLE = 1e-11;

    /** In purification, a vector with less than this share outside the basis depends on it. */
    static final double DEPENDENT = 1e-8;

    /** The active set is repaired at most this many times before a candidate is given up. */
    static final int REPAIRS = 4;

    private Tolerances() {}
}
