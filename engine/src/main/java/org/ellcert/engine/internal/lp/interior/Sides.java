package org.ellcert.engine.internal.lp.interior;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.lp.search.Slabs;

/**
 * The finite sides of the inequalities, each written as sign × activity ≤ limit, and the slabs that are equalities.
 *
 * @param free the slabs with no side at all
 */
record Sides(int[] slabs, double[] signs, double[] limits, int[] equalities, int[] free) {
    static Sides of(Slabs all) {
        int[] equalities = IntStream.range(0, all.size())
                .filter(k -> all.lower()[k] == all.upper()[k])
                .toArray();
        int[] free = IntStream.range(0, all.size())
                .filter(k -> Double.isInfinite(all.room(k, 0)))
                .toArray();
        int[] finite = IntStream.range(0, 2 * all.size())
                .filter(side -> all.lower()[side / 2] < all.upper()[side / 2]
                        && Double.isFinite(all.side(side / 2, Iterate.sign(side))))
                .toArray();
        return new Sides(
                Arrays.stream(finite).map(side -> side / 2).toArray(),
                Arrays.stream(finite).mapToDouble(Iterate::sign).toArray(),
                Arrays.stream(finite)
                        .mapToDouble(side -> Iterate.sign(side) * all.side(side / 2, Iterate.sign(side)))
                        .toArray(),
                equalities,
                free);
    }

    int count() {
        return slabs.length;
    }

    /** Returns the distance of side t from the activities; negative if they break it. */
    double room(int t, double[] activities) {
        return limits[t] - signs[t] * activities[slabs[t]];
    }
}
