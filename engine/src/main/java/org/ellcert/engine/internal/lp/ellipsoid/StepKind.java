package org.ellcert.engine.internal.lp.ellipsoid;

/** What a coordinate step does to its weight. */
public enum StepKind {
    /** Pareto steps (a) and (d), then σ_η. */
    INCREASE,
    /** Pareto steps (a) and (d), then σ_η with m in the place of n. */
    ACCELERATED,
    /** Pareto steps (a) and (d), then σ = 2 / (m + 1). */
    OBLIVIOUS,
    /** σ_η &lt; 0. */
    DECREASE,
    /** σ₀: the weight becomes zero. */
    DROP,
    /** σ_ζ: the ellipsoid becomes a point. */
    COLLAPSE;

    /** Returns whether the step cuts off a centre that violates its row. */
    public boolean raisesWeight() {
        return this == INCREASE || this == ACCELERATED || this == OBLIVIOUS;
    }
}
