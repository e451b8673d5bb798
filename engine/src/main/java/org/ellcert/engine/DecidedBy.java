package org.ellcert.engine;

/** What it took to get the accepted certificate. */
public enum DecidedBy {
    /** No search was needed. */
    PRESOLVE,
    /** The search's candidate, of whichever {@link Method}, became exact by rounding, purification and linear solves alone. */
    ELLIPSOID,
    /** Simplex pivots had to go on from the candidate. */
    PIVOTS
}
