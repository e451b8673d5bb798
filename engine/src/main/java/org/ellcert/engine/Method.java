package org.ellcert.engine;

/** The algorithm of the floating-point search. Its result is always made exact and verified afterwards. */
public enum Method {
    /** Presolve, followed by {@link #NEWTON} or {@link #DUAL_SIMPLEX}, whichever is predicted to take less work. */
    AUTO,
    /** A primal-dual interior-point method, with one factorisation in each step. */
    NEWTON,
    /** The standard ellipsoid algorithm. Each step increases or decreases the weight of one row. */
    SEA,
    /**
     * The oblivious ellipsoid algorithm. Each step changes the weight of one row, and the number of steps is bounded
     * for infeasible systems too.
     */
    OEA,
    /** The dual simplex method, started from the slack basis. */
    DUAL_SIMPLEX
}
