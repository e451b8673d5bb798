package org.ellcert.engine;

/** How the ellipsoid's weights are moved. */
public enum Method {
    /** The best choice for the model; today that is {@link #NEWTON}. */
    AUTO,
    /** All weights at once, one factorisation a step. */
    NEWTON,
    /** The standard ellipsoid algorithm: one weight a step, up or down. */
    SEA,
    /** The oblivious ellipsoid algorithm: one weight a step, with a guarantee for infeasible systems too. */
    OEA
}
