package org.ellcert.engine.internal.lift;

/** The numbers that steer the lift, in scaled units. A bad one costs time, never a verdict. */
final class Tolerances {
    /** Roundings to try, coarsest first, as shares of the room that a value has. Coarse ones give short certificates. */
    static final double[] RESOLUTIONS = {1, 1e-1, 1e-2, 1e-4, 1e-6, 1e-9, 1e-12};

    /** Unknowns are chosen so that they can absorb this error in a row, which leaves room to round the others. */
    static final double COARSE_ERROR = 1e-9;

    /** Likewise near an optimum, where room is scarce. */
    static final double FINE_ERROR = 1e-13;

    /** A sum within this share of its terms has no sign in doubles. */
    static final double NOISE = 1e-13;

    /** A sum that ought to be zero and misses by this share of its terms shows that the wrong sides were made tight. */
    static final double MISS = 1e-9;

    /** Where the search does not say, a side this near to the point counts as tight. */
    static final double TIGHT = 1e-8;

    /** Where the search does not say, a multiplier below this share of the largest counts as zero. */
    static final double NEGLIGIBLE = 1e-11;

    /** In purification, a vector with less than this share outside the basis depends on it. */
    static final double DEPENDENT = 1e-8;

    /** How often the sides that a solve breaks are made tight as well, before a candidate is given up. */
    static final int REPAIRS = 4;

    private Tolerances() {}
}
