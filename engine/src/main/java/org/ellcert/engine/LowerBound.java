package org.ellcert.engine;

/** How SEA and OEA derive a row's lower bound before a step. */
public enum LowerBound {
    /** The best of a line of dual vectors (section 3 of the paper). */
    BEST,
    /** Burrell and Todd's single dual vector. */
    BURRELL_TODD
}
