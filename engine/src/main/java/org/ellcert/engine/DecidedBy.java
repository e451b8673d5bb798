package org.ellcert.engine;

/** The stage of the engine that produced the accepted certificate. */
public enum DecidedBy {
    /** No search was needed. */
    PRESOLVE,
    /**
     * The floating-point candidate, from whichever {@link Method}, was made exact by rounding, purification and linear
     * solves alone.
     */
    ELLIPSOID,
    /** Simplex pivots were needed to get from the candidate to a certificate. */
    PIVOTS
}
