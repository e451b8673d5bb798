package org.ellcert.engine.internal.lp.interior;

import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.search.Slabs;

/**
 * The finite sides of the inequalities, each written as sign × activity ≤ limit, and the slabs that are equalities.
 *
 * @param free the slabs with no side at all
 */
record Sides(int[] slabs, double[] signs, double[] limits, int[] equalities, int[] free) {
    static Sides of(Slabs all) {
        IntList equalities = new IntList();
        IntList free = new IntList();
        IntList finite = new IntList();
        for (int k = 0; k < all.size(); k++) {
            if (all.lower()[k] == all.upper()[k]) {
                equalities.add(k);
            } else if (Double.isInfinite(all.room(k, 0))) {
                free.add(k);
            }
            for (int side = 2 * k; side < 2 * k + 2 && all.lower()[k] < all.upper()[k]; side++) {
                if (Double.isFinite(all.side(k, Iterate.sign(side)))) {
                    finite.add(side);
                }
            }
        }
        int count = finite.size();
        Sides sides =
                new Sides(new int[count], new double[count], new double[count], equalities.toArray(), free.toArray());
        for (int t = 0; t < count; t++) {
            sides.slabs[t] = finite.get(t) / 2;
            sides.signs[t] = Iterate.sign(finite.get(t));
            sides.limits[t] = sides.signs[t] * all.side(sides.slabs[t], sides.signs[t]);
        }
        return sides;
    }

    int count() {
        return slabs.length;
    }

    /** Returns the distance of side t from the activities; negative if they break it. */
    double room(int t, double[] activities) {
        return limits[t] - signs[t] * activities[slabs[t]];
    }
}
