package org.ellcert.engine.internal.simplex;

/** Where the simplex method has a slab. */
public enum Place {
    /** Its value follows from the others. */
    BASIC,
    /** It is held at the value that it started with, which need not be a side. */
    KEPT,
    LOWER,
    UPPER
}
