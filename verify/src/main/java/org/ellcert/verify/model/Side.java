package org.ellcert.verify.model;

/** One end of the interval that a row or a variable must lie in. */
public enum Side {
    /** L ≤ a·y, which enters a proof as −a·y ≤ −L. */
    LOWER,
    /** a·y ≤ U. */
    UPPER;

    /** Returns {@code lower} or {@code upper}, as certificates spell it. */
    @Override
    public String toString() {
        return this == LOWER ? "lower" : "upper";
    }
}
