package org.ellcert.engine;

/** How the search in doubles works. */
public enum Method {
    /** Presolve, and then {@link #NEWTON} or {@link #DUAL_SIMPLEX}, by the work that each is predicted to take. */
    AUTO,
    /** A primal-dual interior-point method, with one factorisation a step. */
    NEWTON,
    /** The standard ellipsoid algorithm: one weight a step, up or down. */
    SEA,
    /** The oblivious ellipsoid algorithm: one weight a step, with a guarantee for infeasible systems too. */
    OEA,
    /** The dual simplex method, from the basis of all rows. */
    DUAL_SIMPLEX
}
