package org.ellcert.engine;

/** How the search in doubles works. */
public enum Method {
    /** The best choice for the model; today that is {@link #NEWTON}. */
    AUTO,
    /** A primal-dual interior-point method, with one factorisation a step. */
    NEWTON,
    /** The standard ellipsoid algorithm: one weight a step, up or down. */
    SEA,
    /** The oblivious ellipsoid algorithm: one weight a step, with a guarantee for infeasible systems too. */
    OEA
}
