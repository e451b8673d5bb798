package org.ellcert.engine.internal.coordinate;

/** The numbers that steer SEA and OEA. A bad one costs time, never a verdict. */
final class Tolerances {
    /** Every side moves out by this share of max(1, |side|). The paper assumes an interior; this makes one. */
    static final double LOOSENING = 0x1p-23;

    /** Multipliers whose sum misses a contradiction by less than this, per unit, contradict the unloosened sides. */
    static final double BOXED_SLACK = LOOSENING / 4;

    /** The homogenised system always holds the origin, so its certificates are weak: they miss by up to this. */
    static final double FREUND_VERA_SLACK = 1e-9;

    /** Phase 2 takes its first bounds from phase 1's weak certificate, which must therefore be tight. */
    static final double PHASE_ONE_SLACK = 1e-13;

    /** Below this, a slack is lost in the rounding of the sum that is compared with it. */
    static final double LEAST_SLACK = 1e-16;

    /** The paper's M. */
    static final double FIRST_BOX = 1e4;

    /** A box that is in the way grows by this factor; a slack that misled shrinks by it. */
    static final double GROWTH = 1e3;

    static final int MOST_BOXES = 6;

    /** The box is not to blame for a contradiction to which it adds less than this share. */
    static final double BOX_SHARE = 1e-12;

    /** With less than this share the lift is tried first, wherever the centre lies: it is cheaper than a new run. */
    static final double SLIGHT_BOX_SHARE = 1e-6;

    /** A row with less than this share of a weak certificate's largest weight would get a bound made of noise. */
    static final double LEAST_SHARE = 1e-7;

    /** Past a certificate that is ignored, a slab keeps this share of the ellipsoid's width, so that σ stays below 1. */
    static final double THINNEST_CUT = 1e-2;

    /** A step that leaves less than this share of det ADAᵀ would leave the factor with too few digits. */
    static final double NEAR_SINGULAR = 1e-6;

    /** A pivot below this share of its column is rounding noise: ADAᵀ is singular as far as doubles can tell. */
    static final double LEAST_PIVOT = 1e-15;

    /** The bound search keeps μ within this multiple of Burrell and Todd's, since μ multiplies the centre's error. */
    static final double MOST_STRETCH = 1e3;

    /** With t̄ᵀDt̄ below this share of f, t̄ is noise and gives the bound search no direction. */
    static final double CENTRED = 1e-14;

    /** A vector whose Ax is below this share of its terms along one fixed direction is not looked at further. */
    static final double PROBED_RESIDUAL = 1e-13;

    /** Else it is projected until Ax is below this share of its terms. */
    static final double GOOD_RESIDUAL = 1e-11;

    /** A dual vector that still misses by more proves nothing; an audit allows ten times as much. */
    static final double MOST_RESIDUAL = 1e-9;

    static final int MOST_REFINEMENTS = 6;

    /** The centre is computed afresh when it is off by this share of the ellipsoid's width. */
    static final double CENTRE_DRIFT = 1e-10;

    /** The factor is computed afresh when a γ² is off by this share. */
    static final double FACTOR_DRIFT = 1e-6;

    /** Drift within this multiple of the rounding noise would be back as soon as it was repaired. */
    static final double NOISE_MARGIN = 8;

    /** The search gives up when rounding the centre moves it by this share of the thinnest width. */
    static final double MOST_NOISE = 1e-2;

    /** d is scaled back when f leaves 2^±this, long before anything overflows. */
    static final int MOST_EXPONENT = 128;

    /** Beyond this many variables the dense factor is too large, and a step too slow, to be of use. */
    static final int MOST_VARIABLES = 4000;

    /** The search gives up after this many multiplications; the paper's longest runs take half as many. */
    static final double MOST_WORK = 4e11;

    /** It also gives up after this many steps for each pair of a variable and an inequality: e^-100 in each width. */
    static final int MOST_STEPS_PER_ENTRY = 200;

    /** The log of Λ is folded into explicit columns when it has this many entries, of 12 bytes each. */
    static final int MOST_LOGGED = 1 << 25;

    private Tolerances() {}
}
