package org.ellcert.engine.shared.experiment;

import org.ellcert.verify.Verdict;

/**
 * One cell of a table: a variant of the algorithm, run on one size of one family. Its figure is the mean over its
 * instances.
 */
public record Cell(Variant variant, int n, int m, Verdict family) {
    public Cell with(Variant other) {
        return new Cell(other, n, m, family);
    }

    /**
     * Returns whether the step counts vary widely, so that the mean needs many instances. That is so when only some
     * instances have an unbounded feasible set, which makes them easy.
     */
    boolean scatters() {
        return family == Verdict.FEASIBLE && m <= 2 * n;
    }
}
