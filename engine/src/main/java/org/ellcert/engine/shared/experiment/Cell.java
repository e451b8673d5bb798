package org.ellcert.engine.shared.experiment;

import org.ellcert.verify.Verdict;

/** A variant on one size of one family: what a figure of a table is the mean of. */
public record Cell(Variant variant, int n, int m, Verdict family) {
    public Cell with(Variant other) {
        return new Cell(other, n, m, family);
    }

    /** Returns whether some instances are unbounded and easy and others not, so that a mean needs many of them. */
    boolean scatters() {
        return family == Verdict.FEASIBLE && m <= 2 * n;
    }
}
