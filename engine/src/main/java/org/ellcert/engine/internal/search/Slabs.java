package org.ellcert.engine.internal.search;

import org.ellcert.engine.internal.linear.SparseMatrix;

/**
 * A model in doubles, as n + m slabs lower ≤ activity ≤ upper. Slab j &lt; n bounds variable j, and slab n + i is row
 * i. Everything in the engine numbers them so. Missing sides are infinities; all else is finite.
 */
public record Slabs(SparseMatrix rows, double[] lower, double[] upper) {
    public int variableCount() {
        return rows.width();
    }

    public int rowCount() {
        return rows.height();
    }

    public int size() {
        return lower.length;
    }
}
