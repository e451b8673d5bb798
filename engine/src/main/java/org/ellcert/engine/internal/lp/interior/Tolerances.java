package org.ellcert.engine.internal.lp.interior;

/** The tolerances of the interior-point methods. A poor choice can cost time, but cannot cause a wrong verdict. */
final class Tolerances {
    /**
     * The first box has this many times the distance of the furthest slab as its radius. Variables may drift out to the
     * box, so a larger one loses more digits.
     */
    static final double FIRST_BOX = 30;

    /** A box on which a proof depends grows by this factor, then by its square, and so on. */
    static final double BOX_GROWTH = 1e3;

    static final int MOST_BOXES = 5;

    /** A proof depends on the box when Σ multiplier × side over the box's sides exceeds this many duality gaps. */
    static final double BOX_SHARE = 4;

    /** A step goes at most this far towards a zero slack or multiplier. */
    static final double STEP_TO_BOUNDARY = 0.97;

    /** μ falls by at most this factor per step, which keeps the iterate near enough to the centre to read its face. */
    static final double LEAST_CENTRING = 1e-4;

    /** The second-order correction is dropped if it leaves less than this share of the predictor's step. */
    static final double TRUSTED_CORRECTION = 0.5;

    static final int MOST_CORRECTORS = 2;

    /** The residual of a linear solve may be this fraction of the slack or multiplier that it perturbs. */
    static final double SOLVE = 1e-3;

    static final int MOST_REFINEMENTS = 8;

    /**
     * Each variable gets the curvature of a bound at a distance of this many duality gaps. Without it, a variable far
     * from all bounds would make the normal equations too ill-conditioned.
     */
    static final double PROXIMITY = 3e7;

    /** The model is taken for feasible when the predictor reduces the widening to less than this fraction. */
    static final double CLEAR_PREDICTION = 0.02;

    /** A predicted point is worth lifting when it breaks no side by more than this share of its present slack. */
    static final double CLEAR_POINT = 0.05;

    /** The same limit for a dense model, where a failed lift costs as much as many steps. */
    static final double CLEAR_DENSE_POINT = 1e-5;

    /** A side is tight at a predicted point if its slack there is below this share of its present slack. */
    static final double CLOSING = 0.1;

    /**
     * When the gap is below this fraction of the widening, multipliers are lifted even if their support is not yet
     * clear.
     */
    static final double SETTLED = 1e-4;

    /**
     * A side opposite to a side of the box is in the support if its multiplier is this many times that of the box's
     * side.
     */
    static final double ABOVE_THE_BOX = 30;

    /** After a candidate that failed, the gap must shrink by this factor before another is worth the lift's time. */
    static final double BETWEEN_CANDIDATES = 0.1;

    /** Above this many nonzeros, steps cost so much that a proof with more rows than it needs is accepted. */
    static final long LARGE = 100_000;

    /**
     * A large model gets this many further steps between such proofs, which is enough for a small conflict to stand
     * out.
     */
    static final int STEPS_FOR_A_SMALLER_PROOF = 4;

    /** A multiplier of this many times the average may belong to a small conflict. */
    static final double HEAVY = 30;

    /** The search has stalled when this many steps have not halved the gap. */
    static final int PATIENCE = 15;

    /** A gap below this share of the point's size is rounding noise. */
    static final double NOISE = 1e-16;

    static final int MOST_STEPS = 300;

    /** With costs, a step goes at most this far towards a zero slack or multiplier. */
    static final double COST_STEP_TO_BOUNDARY = 0.99;

    /** The inverse curvature of an equality is this share of μ, within the next two limits. */
    static final double PROXIMAL = 1e-5;

    static final double LEAST_PROXIMAL = 1e-13;
    static final double MOST_PROXIMAL = 1e-8;

    /** A free variable has this share of the curvature that a bound as far away as the origin would give it. */
    static final double FREE_CURVATURE = 1e-2;

    /** Every variable gets at least this curvature, which bounds its weight in the normal equations. */
    static final double LEAST_CURVATURE = 1e-12;

    /** A step of at least this length gets no further centrality corrector. */
    static final double LONG_ENOUGH_STEP = 0.8;

    /** A centrality corrector is kept only if it lengthens the step by this factor. */
    static final double LEAST_CORRECTOR_GAIN = 1.02;

    private Tolerances() {}
}
