package org.ellcert.engine.internal.algebra.floating;

/** Shows a benchmark the order in which a basis was factored, which the engine keeps within this package. */
public final class PivotOrders {
    private PivotOrders() {}

    /** Returns the positions of the members of fresh factors, in the order of their pivots. */
    public static int[] of(BasisFactors factors) {
        return factors.lowerOrder.lineAt.clone();
    }
}
