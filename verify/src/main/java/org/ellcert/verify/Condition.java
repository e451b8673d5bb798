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
    /**
     * In the weighted sum every variable has the coefficient 0 or, if the sum bounds the objective, its objective
     * coefficient.
     */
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
    /** The ray is a direction of recession: no finite side or bound limits a move along it. */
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
    /** An objective cutoff excludes no solution that is better than the best solution in the proof. */
    CUTOFF_ATTAINED,
    /** Some step or other part of the proof gives the claim, and rests on no assumption. */
    CLAIM_DERIVED,
    /** A proof that contains its own model, as a VIPR file does, is about the model that the caller gave. */
    SAME_MODEL,
    /** A repair relaxes only sides that have a price, changes each at most once, and costs what it states. */
    CHANGES_ALLOWED
}
