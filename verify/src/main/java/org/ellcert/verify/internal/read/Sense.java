package org.ellcert.verify.internal.read;

/** How a left-hand side compares with a number. */
enum Sense {
    AT_MOST,
    AT_LEAST,
    EQUAL;

    /** Returns the sense with its operands swapped. */
    Sense reversed() {
        return this == EQUAL ? EQUAL : this == AT_MOST ? AT_LEAST : AT_MOST;
    }
}
