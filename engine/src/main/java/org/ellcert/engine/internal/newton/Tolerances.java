package org.ellcert.engine.internal.newton;

/** The numbers that steer the Newton search. A bad one costs time, never a verdict. */
final class Tolerances {
    /** The first box, in distances of the furthest slab. Variables drift to its size, and lose that many digits. */
    static final double FIRST_BOX = 30;

    /** A box that is in the way grows by this factor, then by its square, and so on. */
    static final double BOX_GROWTH = 1e3;

    static final int MOST_BOXES = 5;

    /** The box is in the way when it carries this many times the gap of a proof that the boxed slabs are empty. */
    static final double BOX_SHARE = 4;

    /** A step goes at most this far towards a zero slack or multiplier. */
    static final double STEP_TO_BOUNDARY = 0.97;

    /** μ falls by at most this factor a step, which keeps the iterate near enough to the centre to read its face. */
    static final double LEAST_CENTRING = 1e-4;

    /** The second-order correction is dropped if it leaves less than this share of the predictor's step. */
    static final double TRUSTED_CORRECTION = 0.5;

    static final int MOST_CORRECTORS = 2;

    /** A linear solve may miss by this share of the slack or multiplier that the error lands on. */
    static final double SOLVE = 1e-3;

    static final int MOST_REFINEMENTS = 8;

    /** A variable with more room than this many gaps is damped as if it had no more, or its weight would drown others. */
    static final double PROXIMITY = 3e7;

    /** The predictor is believed when it closes the gap to within this share. */
    static final double CLEAR_PREDICTION = 0.02;

    /** A predicted point is worth lifting when it breaks no side by more than this share of its present slack. */
    static final double CLEAR_POINT = 0.05;

    /** Likewise for a dense model, where a lift that fails costs many steps. */
    static final double CLEAR_DENSE_POINT = 1e-5;

    /** A side is tight at a predicted point if its slack there is below this share of its present slack. */
    static final double CLOSING = 0.1;

    /** Multipliers are worth lifting, clear or not, when the gap is below this share of the widening. */
    static final double SETTLED = 1e-4;

    /** A multiplier this many times its artificial opposite is the model's, and no echo of the box. */
    static final double ABOVE_THE_BOX = 30;

    /** After a candidate that failed, the gap must shrink by this factor before another is worth the lift's time. */
    static final double BETWEEN_CANDIDATES = 0.1;

    /** With this many nonzeros, steps are dear enough that a proof with more rows than it needs will do. */
    static final long LARGE = 100_000;

    /** A conflict among a few rows stands out within this many further steps. */
    static final int STEPS_FOR_A_SMALLER_PROOF = 4;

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

    /** Every variable has this much curvature, or its weight would drown the others'. */
    static final double LEAST_CURVATURE = 1e-12;

    private Tolerances() {}
}
