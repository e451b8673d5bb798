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
    RAY_IMPROVES
}
