package org.ellcert.engine;

/** How the ellipsoid methods {@link Method#SEA} and {@link Method#OEA} derive a row's lower bound before a step. */
public enum LowerBound {
    /** The best bound from a one-parameter family of dual vectors (section 3 of the paper). */
    BEST,
    /** The bound from Burrell and Todd's single dual vector. */
    BURRELL_TODD
}
