package org.ellcert.engine.internal.lp.interior;

import org.ellcert.engine.internal.algebra.floating.Vectors;

/**
 * An iterate of the interior-point method with costs. It need not be primal or dual feasible.
 *
 * @param activities of all slabs, and so the point first
 * @param slacks for each of the {@link Sides}
 * @param multipliers likewise
 * @param prices the multiplier of each equality, of either sign
 */
record CostIterate(double[] activities, double[] slacks, double[] multipliers, double[] prices) {
    double gap() {
        return Vectors.dot(slacks, multipliers, slacks.length);
    }

    /** Returns one multiplier per slab, positive on its upper side. */
    double[] net(Sides sides) {
        double[] net = new double[activities.length];
        for (int t = 0; t < multipliers.length; t++) {
            net[sides.slabs()[t]] += sides.signs()[t] * multipliers[t];
        }
        for (int e = 0; e < prices.length; e++) {
            net[sides.equalities()[e]] = prices[e];
        }
        return net;
    }
}
