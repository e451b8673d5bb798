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
    /** Every variable cancels from the weighted sum. */
    VARIABLES_CANCEL,
    /** The weighted sum of the right-hand sides is negative. */
    NEGATIVE_SUM,
    /** Each lower bound of an ellipsoid is the one that its dual vector gives. */
    DERIVED_BOUND,
    /** No weight of an ellipsoid is negative. */
    NONNEGATIVE_WEIGHT,
    /** The ellipsoid is empty: f(d,l) &lt; 0. */
    EMPTY_ELLIPSOID
}
