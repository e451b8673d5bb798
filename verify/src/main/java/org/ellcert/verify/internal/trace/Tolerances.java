package org.ellcert.verify.internal.trace;

/**
 * What an audit lets pass. Every quantity has an allowance, beyond which an error cannot be rounding and the step is bad. An
 * allowance grows with the conditioning that the audit itself finds, so it may become too wide to test anything. Hence
 * every quantity also has a fixed limit: a miss between the two leaves the finding undecided.
 */
final class Tolerances {
    /** Rounding the centre moves it by some share of the thinnest width. A step may magnify that by this much. */
    static final double NOISE_GAIN = 1e3;

    /** Drift that the engine has not yet repaired may reach this multiple of the allowance. */
    static final double DRIFT_GAIN = 1e2;

    /** The limit for a centre, width, volume, weight or Newton step, as a share of itself. */
    static final double MOST_DRIFT = 1e-2;

    /** The limit for a lower bound, as a share of the numbers in its row of the model. */
    static final double MOST_OVERSHOOT = 1e-4;

    /** A weight follows from the engine's beliefs by a few operations, whatever the conditioning. */
    static final double WEIGHT_ROUNDING = 1e-11;

    /** A first bound rests on the box or on a weak certificate, and may miss by this share of its terms. */
    static final double FIRST_BOUND_ROUNDING = 1e-7;

    /** The centre keeps rounding errors from when the ellipsoid filled the box, up to this share of the box. */
    static final double CENTRE_ROUNDING = 1e-13;

    /** Sums of logarithms and of positive numbers are well conditioned. */
    static final double SUM_ROUNDING = 1e-13;

    /** The engine solves a Newton system to about a tenth of this share of each slack and multiplier. */
    static final double NEWTON_SOLVE = 1e-2;

    /** In a badly conditioned Newton system, a miss of up to this many times that may be a solve that failed. */
    static final double FAILED_SOLVE = 50;

    /** Two solutions of a well-conditioned Newton system agree to this share. */
    static final double NEWTON_AGREEMENT = 1e-6;

    /** A candidate that misses the model by at most this share is approximate, as another solver's answer would be. */
    static final double CANDIDATE = 1e-6;

    /** The limit for a candidate. A search stops as soon as the lift has a fair chance, so its own may be this rough. */
    static final double ROUGH_CANDIDATE = 5e-2;

    /** The share of their weight that the multipliers of SEA and OEA may leave on the artificial box. */
    static final double BOX_WEIGHT = 1e-3;

    private Tolerances() {}
}
