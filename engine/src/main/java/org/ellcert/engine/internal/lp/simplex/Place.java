package org.ellcert.engine.internal.lp.simplex;

/** The basis status of a slab. */
public enum Place {
    /** Its value follows from the others. */
    BASIC,
    /** It is nonbasic at the value that it started with, which need not be a side (superbasic). */
    KEPT,
    LOWER,
    UPPER
}
