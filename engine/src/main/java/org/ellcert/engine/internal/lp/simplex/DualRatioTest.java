package org.ellcert.engine.internal.lp.simplex;

import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.algebra.floating.SparseVector;

/**
 * Chooses the entering slab by the bound-flipping ratio test. The dual step passes slabs that can flip to their other
 * side, as long as the leaving slab stays violated. Near ties form groups by Harris's rule, so that a large pivot can
 * be chosen.
 */
final class DualRatioTest {
    static final int NONE = -1;

    private final Vertex vertex;

    // The candidates, partly sorted by ratio. A speed is the size of the entry in the pivot row, and a distance is the
    // size of the reduced cost.
    private final int[] slabs;
    private final double[] speeds;
    private final double[] distances;
    private final IntList groupEnds = new IntList();
    private int count;
    private int flips;

    DualRatioTest(Vertex vertex) {
        this.vertex = vertex;
        slabs = new int[vertex.values.length];
        speeds = new double[slabs.length];
        distances = new double[slabs.length];
    }

    /** Returns how many slabs flip before the last choice enters. */
    int flips() {
        return flips;
    }

    int flipped(int t) {
        return slabs[t];
    }

    /**
     * Takes the leaving slab's signed violation. Returns the entering slab, or {@link #NONE} if the dual is unbounded.
     */
    int choose(double miss) {
        double sign = Math.signum(miss);
        double reach = collect(sign);
        // A rough pass first, since most candidates lie far beyond the step.
        int near = 0;
        for (double left = Math.abs(miss); near < count && left > 0 && reach < Double.POSITIVE_INFINITY; ) {
            int end = gather(near, count, 10 * reach + Tolerances.OPTIMAL);
            left -= mended(near, end, sign);
            near = end;
            reach = left > 0 ? reach(near, count) : reach;
        }
        groupEnds.truncate(0);
        double left = Math.abs(miss);
        for (int start = 0; start < near && left > Tolerances.FEASIBLE; ) {
            int end = Math.max(start + 1, gather(start, near, reach(start, near)));
            left -= mended(start, end, sign);
            groupEnds.add(end);
            start = end;
        }
        boolean unmendable = left > Tolerances.FEASIBLE && near == count;
        return unmendable || groupEnds.size() == 0 ? NONE : pick();
    }

    private double collect(double sign) {
        SparseVector row = vertex.row;
        double least = vertex.factors.isFresh() ? Tolerances.PIVOT : Tolerances.WORN_PIVOT;
        count = 0;
        for (int t = 0; t < row.count; t++) {
            int k = row.indices[t];
            double rate = sign * row.values[k];
            if (Math.abs(rate) > least && vertex.canMove(k, rate)) {
                slabs[count] = k;
                speeds[count] = Math.abs(rate);
                distances[count++] = Math.max(0, rate > 0 ? vertex.reduced[k] : -vertex.reduced[k]);
            }
        }
        return reach(0, count);
    }

    /** Returns the longest step that leaves each of those reduced costs within the tolerance. */
    private double reach(int from, int to) {
        double reach = Double.POSITIVE_INFINITY;
        for (int t = from; t < to; t++) {
            if (distances[t] + Tolerances.OPTIMAL / 2 < reach * speeds[t]) {
                reach = (distances[t] + Tolerances.OPTIMAL / 2) / speeds[t];
            }
        }
        vertex.ownWork += 2L * (to - from);
        return reach;
    }

    /** Moves the candidates that the step passes to the front, and returns where they end. */
    private int gather(int from, int to, double step) {
        int end = from;
        for (int t = from; t < to; t++) {
            if (distances[t] <= step * speeds[t]) {
                swap(t, end++);
            }
        }
        return end;
    }

    private void swap(int a, int b) {
        int slab = slabs[a];
        slabs[a] = slabs[b];
        slabs[b] = slab;
        double speed = speeds[a];
        speeds[a] = speeds[b];
        speeds[b] = speed;
        double distance = distances[a];
        distances[a] = distances[b];
        distances[b] = distance;
    }

    /** Returns by how much the violation would fall if those candidates all flipped. */
    private double mended(int from, int to, double sign) {
        double sum = 0;
        for (int t = from; t < to; t++) {
            int k = slabs[t];
            sum += speeds[t] * Math.abs(vertex.sideAhead(k, sign * vertex.row.values[k]) - vertex.values[k]);
        }
        return sum;
    }

    /** Takes the largest pivot of the last group that has a good one. */
    private int pick() {
        int overall = fastest(0, groupEnds.get(groupEnds.size() - 1));
        double good = Math.min(1, Tolerances.STABLE * speeds[overall]);
        for (int group = groupEnds.size() - 1; ; group--) {
            flips = group == 0 ? 0 : groupEnds.get(group - 1);
            int best = fastest(flips, groupEnds.get(group));
            if (speeds[best] >= good) {
                return slabs[best];
            }
        }
    }

    private int fastest(int from, int to) {
        int best = from;
        for (int t = from + 1; t < to; t++) {
            best = speeds[t] > speeds[best] ? t : best;
        }
        return best;
    }
}
