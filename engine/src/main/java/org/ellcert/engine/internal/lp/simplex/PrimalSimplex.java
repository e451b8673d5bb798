package org.ellcert.engine.internal.lp.simplex;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The primal simplex method from a feasible basis, with Devex pricing and Harris's ratio test. Nonbasic slabs may lie
 * between their sides, so it can start from an interior point. A side that would make a step degenerate is shifted
 * outwards a little, and the caller restores the sides.
 */
final class PrimalSimplex {
    /** The Devex weights are reset when one grows beyond this. */
    private static final double MOST_WEIGHT = 1e8;

    private final Vertex vertex;
    private final double[] weights;

    /** Every dual infeasible slab, and some that no longer are. */
    private final IntList candidates = new IntList();

    private final boolean[] listed;

    PrimalSimplex(Vertex vertex) {
        this.vertex = vertex;
        weights = new double[vertex.values.length];
        listed = new boolean[weights.length];
        Arrays.fill(weights, 1);
    }

    /** With {@code confirm}, it refactorises the basis before it calls it optimal. */
    Simplex.Status run(BooleanSupplier stop, boolean confirm) {
        noticeAll();
        boolean fresh = vertex.factors.isFresh();
        while (!stop.getAsBoolean()) {
            Checkpoint.poll();
            int entering = choose();
            boolean moved = entering >= 0 && step(entering);
            if (!moved && (fresh || (entering < 0 && !confirm))) {
                return entering < 0 ? Simplex.Status.OPTIMAL : Simplex.Status.UNBOUNDED;
            }
            fresh = !moved || vertex.isWorn();
            if (fresh) {
                vertex.refresh();
                noticeAll();
            }
        }
        return Simplex.Status.STOPPED;
    }

    private void noticeAll() {
        for (int k = 0; k < listed.length; k++) {
            notice(k);
        }
    }

    private void notice(int k) {
        if (!listed[k] && vertex.isAttractive(k)) {
            listed[k] = true;
            candidates.add(k);
        }
    }

    private int choose() {
        int best = -1;
        double most = 0;
        int kept = 0;
        for (int t = 0; t < candidates.size(); t++) {
            int k = candidates.get(t);
            listed[k] = vertex.isAttractive(k);
            if (listed[k]) {
                candidates.set(kept++, k);
                double square = vertex.reduced[k] * vertex.reduced[k];
                if (square > most * weights[k]) {
                    most = square / weights[k];
                    best = k;
                }
            }
        }
        vertex.ownWork += 2L * candidates.size();
        candidates.truncate(kept);
        return best;
    }

    private boolean step(int entering) {
        double direction = -Math.signum(vertex.reduced[entering]);
        return push(entering, direction, vertex.sideAhead(entering, direction));
    }

    /**
     * Moves a nonbasic slab until it reaches the goal, or enters the basis in place of a slab that blocks it. Returns
     * false if nothing stops it, or the factors are in doubt.
     */
    boolean push(int entering, double direction, double goal) {
        vertex.computeColumn(entering);
        double ownWay = Math.abs(goal - vertex.values[entering]);
        int position = leaving(direction, ownWay);
        if (position < 0) {
            if (Double.isFinite(ownWay)) {
                vertex.move(entering, direction * ownWay);
                if (goal == vertex.sideAhead(entering, direction)) {
                    vertex.hold(entering, direction);
                }
            }
            return Double.isFinite(ownWay);
        }
        vertex.computeRow(position);
        if (vertex.isPivotDoubtful(position, entering)
                && (!vertex.factors.isFresh() || vertex.row.values[entering] == 0)) {
            return false;
        }
        int leaving = vertex.members[position];
        double rate = -direction * vertex.column.values[position];
        if (room(leaving, rate) <= 0) {
            double side = vertex.values[leaving]
                    + Math.signum(rate)
                            * Tolerances.FEASIBLE
                            * (vertex.lower[leaving] < vertex.upper[leaving] ? vertex.random.nextDouble() / 10 : 0);
            (rate > 0 ? vertex.upper : vertex.lower)[leaving] = side;
        }
        vertex.move(entering, direction * room(leaving, rate) / Math.abs(rate));
        vertex.exchange(position, entering, rate);
        reweigh(entering, leaving);
        return true;
    }

    private double room(int k, double rate) {
        return rate > 0 ? vertex.upper[k] - vertex.values[k] : vertex.values[k] - vertex.lower[k];
    }

    /** Returns the basis position that blocks the step, or −1 if the entering slab reaches its own other side first. */
    private int leaving(double direction, double ownWay) {
        SparseVector column = vertex.column;
        double limit = ownWay;
        for (int t = 0; t < column.count; t++) {
            double rate = -direction * column.values[column.indices[t]];
            if (Math.abs(rate) > Tolerances.PIVOT) {
                limit = Math.min(
                        limit,
                        (Math.max(0, room(vertex.members[column.indices[t]], rate)) + Tolerances.FEASIBLE / 2)
                                / Math.abs(rate));
            }
        }
        int best = -1;
        double fastest = Tolerances.PIVOT;
        for (int t = 0; limit < ownWay && t < column.count; t++) {
            double rate = -direction * column.values[column.indices[t]];
            if (Math.abs(rate) > fastest && room(vertex.members[column.indices[t]], rate) <= limit * Math.abs(rate)) {
                fastest = Math.abs(rate);
                best = column.indices[t];
            }
        }
        vertex.ownWork += 4L * column.count;
        return best;
    }

    private void reweigh(int entering, int leaving) {
        SparseVector row = vertex.row;
        double weight = weights[entering] / (row.values[entering] * row.values[entering]);
        for (int t = 0; t < row.count; t++) {
            int k = row.indices[t];
            double estimate = row.values[k] * row.values[k] * weight;
            weights[k] = estimate > weights[k] ? estimate : weights[k];
            notice(k);
        }
        weights[leaving] = Math.max(1, weight);
        if (!(weight < MOST_WEIGHT)) {
            Arrays.fill(weights, 1);
        }
    }
}
