package org.ellcert.engine;

/** How SEA and OEA get their first ellipsoid (section 7.2 of the paper). */
public enum Start {
    /** A large box around the origin. */
    BIG_M,
    /** The homogenised system, in the unit box. */
    FREUND_VERA,
    /** Two phases: first the system with zero right-hand sides, and then the given system. */
    TWO_PHASE
}
