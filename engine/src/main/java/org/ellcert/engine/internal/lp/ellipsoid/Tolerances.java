package org.ellcert.engine.internal.lp.ellipsoid;

/** The tolerances of SEA and OEA. A poor choice can cost time, but cannot cause a wrong verdict. */
final class Tolerances {
    /** Every side moves out by this share of max(1, |side|). The paper assumes an interior; this makes one. */
    static final double LOOSENING = 0x1p-23;

    /** Multipliers x with uᵀx below this times Σ x prove infeasibility once the loosening is taken back. */
    static final double BOXED_SLACK = LOOSENING / 4;

    /** The origin solves the homogenised system, so its certificates are weak: uᵀx may be up to this times Σ x. */
    static final double FREUND_VERA_SLACK = 1e-9;

    /** Phase 2 takes its first bounds from phase 1's weak certificate, which must therefore be tight. */
    static final double PHASE_ONE_SLACK = 1e-13;

    /** Below this, a slack is lost in the rounding of the sum that is compared with it. */
    static final double LEAST_SLACK = 1e-16;

    /** The paper's M. */
    static final double FIRST_BOX = 1e4;

    /** A box on which a certificate depends grows by this factor, and a slack that gave no proof shrinks by it. */
    static final double GROWTH = 1e3;

    static final int MOST_BOXES = 6;

    /** A certificate does not depend on the box if the box's part of uᵀx is below this fraction of the model's part. */
    static final double BOX_SHARE = 1e-12;

    /**
     * If the box's part is below this fraction, the lift is tried before a larger box, since it is cheaper than a new
     * run.
     */
    static final double SLIGHT_BOX_SHARE = 1e-6;

    /**
     * A row with less than this fraction of a weak certificate's largest weight gets no bound from it, since rounding
     * errors would dominate that bound.
     */
    static final double LEAST_SHARE = 1e-7;

    /**
     * Past a certificate that is ignored, a slab keeps this share of the ellipsoid's width, so that σ stays below 1.
     */
    static final double THINNEST_CUT = 1e-2;

    /** A step that leaves less than this share of det ADAᵀ would leave the factor with too few digits. */
    static final double NEAR_SINGULAR = 1e-6;

    /** A pivot below this share of its column is rounding noise: ADAᵀ is singular as far as doubles can tell. */
    static final double LEAST_PIVOT = 1e-15;

    /** The bound search keeps μ within this multiple of Burrell and Todd's, since μ multiplies the centre's error. */
    static final double MOST_STRETCH = 1e3;

    /** With t̄ᵀDt̄ below this share of f, t̄ is noise and gives the bound search no direction. */
    static final double CENTRED = 1e-14;

    /**
     * A vector needs no refinement if zᵀAx, for one fixed random z, is below this fraction of the magnitude of its
     * terms.
     */
    static final double PROBED_RESIDUAL = 1e-13;

    /** Any other vector is refined until Ax is below this fraction of the magnitude of its terms. */
    static final double GOOD_RESIDUAL = 1e-11;

    /**
     * A dual vector whose relative residual stays above this is not used. The audit of a trace allows ten times as
     * much.
     */
    static final double MOST_RESIDUAL = 1e-9;

    static final int MOST_REFINEMENTS = 6;

    /** The centre is computed afresh when it is off by this share of the ellipsoid's width, and the factor when a solve with it has this relative error. */
    static final double CENTRE_DRIFT = 1e-10;

    /** The factor is computed afresh when a γ² is off by this share. */
    static final double FACTOR_DRIFT = 1e-6;

    /** Drift within this multiple of the rounding noise is not repaired, because it would return at once. */
    static final double NOISE_MARGIN = 8;

    /** The search gives up when rounding the centre moves it by this share of the thinnest width. */
    static final double MOST_NOISE = 1e-2;

    /** d is scaled back when f leaves 2^±this, long before anything overflows. */
    static final int MOST_EXPONENT = 128;

    /** Beyond this many variables the dense factor is too large, and a step too slow, to be of use. */
    static final int MOST_VARIABLES = 4000;

    /** The search gives up after this many multiplications; the paper's longest runs take half as many. */
    static final double MOST_WORK = 4e11;

    /**
     * The search also gives up after this many times n (m + 1) steps. At a factor of exp(−1 / (2(m + 1))) in volume for
     * each step, the mean width has then shrunk by e⁻¹⁰⁰.
     */
    static final int MOST_STEPS_PER_ENTRY = 200;

    /** The log of Λ is folded into explicit columns when it has this many entries, of 12 bytes each. With more than 4,096 rows the columns would be too large, and the log keeps growing. */
    static final int MOST_LOGGED = 1 << 25;

    private Tolerances() {}
}
