package org.ellcert.verify;

/** The conditions that a certificate must meet. Later releases may add more. */
public enum Condition {
    /** Every name is one of the model's. */
    KNOWN_NAME,
    /** The point lies within every variable's bounds. */
    WITHIN_BOUNDS,
    /** The point lies within every row's sides. */
    WITHIN_SIDES,
    /** Every multiplier is on a finite side. */
    FINITE_SIDE,
    /** No multiplier is negative. */
    NONNEGATIVE_MULTIPLIER,
    /** Every variable cancels from the weighted sum, or has the objective's coefficient there if the sum bounds that. */
    VARIABLES_CANCEL,
    /** The weighted sum of the right-hand sides is negative. */
    NEGATIVE_SUM,
    /** Each lower bound of an ellipsoid is the one that its dual vector gives. */
    DERIVED_BOUND,
    /** No weight of an ellipsoid is negative. */
    NONNEGATIVE_WEIGHT,
    /** The ellipsoid is empty: f(d,l) &lt; 0. */
    EMPTY_ELLIPSOID,
    /** The objective is one linear function. */
    LINEAR_OBJECTIVE,
    /** The point is as good as is claimed. */
    VALUE_ATTAINED,
    /** The multipliers prove the bound that is claimed. */
    BOUND_REACHED,
    /** The ray approaches no finite side or bound. */
    RAY_RECEDES,
    /** The objective improves along the ray. */
    RAY_IMPROVES,
    /** Every integer variable is whole at the point. */
    WHOLE_POINT,
    /** A step uses only earlier steps, and none after its stated last use. */
    KNOWN_STEP,
    /** A step's constraint follows from its reason. */
    STEP_FOLLOWS,
    /** A sum that is rounded, or split into branches, can take only whole values. */
    WHOLE_SUM,
    /** Two branches that are joined leave no whole value between them. */
    BRANCHES_COVER,
    /** A cutoff leaves out no solution that is better than one given. */
    CUTOFF_ATTAINED,
    /** Some step gives the claim, and rests on no assumption. */
    CLAIM_DERIVED,
    /** A proof that brings its own model is about the model at hand. */
    SAME_MODEL,
    /** A repair moves only sides that have a price, outwards and once each, at the cost that it states. */
    CHANGES_ALLOWED
}
