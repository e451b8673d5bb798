package org.ellcert.engine.internal.lp.search;

import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.algebra.floating.Vectors;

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

    /** Returns every slab's activity at a point. */
    public double[] activities(double[] point) {
        return Vectors.concatenate(point, rows.times(point));
    }

    /** Returns how far an activity is from the nearer side of slab k; negative outside. */
    public double room(int k, double activity) {
        return Math.min(upper[k] - activity, activity - lower[k]);
    }

    /** Returns the side of slab k that a signed multiplier weighs on. */
    public double side(int k, double multiplier) {
        return multiplier > 0 ? upper[k] : lower[k];
    }

    /** Returns whether enough entries are nonzero that full arrays are the faster storage. */
    public boolean isDense() {
        return 4 * rows.nonzeros() >= (long) variableCount() * rowCount();
    }
}
