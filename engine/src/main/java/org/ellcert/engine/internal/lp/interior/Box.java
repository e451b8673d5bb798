package org.ellcert.engine.internal.lp.interior;

import org.ellcert.engine.internal.lp.search.Slabs;

/**
 * The artificial box |y| ≤ radius, which gives every slab two finite sides: a·y lies within radius × ‖a‖₁. A side of
 * the model that lies further out is replaced as well, until the box has grown past it.
 *
 * <p>Sides are numbered 2k for the upper side of slab k and 2k + 1 for the lower, which reads −a·y ≤ −l.
 *
 * @param limits each side's right-hand side
 * @param artificial whether a side is the box's rather than the model's
 */
record Box(double radius, double[] limits, boolean[] artificial) {
    static Box of(Slabs slabs, double radius) {
        double[] limits = new double[2 * slabs.size()];
        boolean[] artificial = new boolean[limits.length];
        for (int k = 0; k < slabs.size(); k++) {
            double reach = radius * norm(slabs, k);
            artificial[2 * k] = slabs.upper()[k] > reach;
            artificial[2 * k + 1] = -slabs.lower()[k] > reach;
            limits[2 * k] = Math.min(slabs.upper()[k], reach);
            limits[2 * k + 1] = Math.min(-slabs.lower()[k], reach);
        }
        return new Box(radius, limits, artificial);
    }

    /** Returns how far from the origin the furthest slab lies. */
    static double distance(Slabs slabs) {
        double distance = 0;
        for (int k = 0; k < slabs.size(); k++) {
            distance = Math.max(distance, -slabs.room(k, 0));
        }
        return distance;
    }

    private static double norm(Slabs slabs, int k) {
        double sum = 0;
        if (k >= slabs.variableCount()) {
            for (double value : slabs.rows().values()[k - slabs.variableCount()]) {
                sum += Math.abs(value);
            }
        }
        return Math.max(1, sum);
    }
}
