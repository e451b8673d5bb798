package org.ellcert.engine.internal.lp.simplex;

import java.util.function.BooleanSupplier;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The dual simplex method. It first shifts costs until the basis is dual feasible, so it can start from any basis. The
 * primal method then removes the dual infeasibilities that return with the true costs.
 */
final class DualSimplex {
    private final Vertex vertex;
    final DualPricing pricing;
    private final DualRatioTest ratios;
    private final SparseVector flips;

    /**
     * After an infeasible run, the slab that stayed violated. The sign is +1 above its upper side and −1 below its
     * lower.
     */
    int brokenSlab;

    int brokenSign;

    DualSimplex(Vertex vertex) {
        this.vertex = vertex;
        pricing = new DualPricing(vertex);
        ratios = new DualRatioTest(vertex);
        flips = new SparseVector(vertex.m);
    }

    /** Adds to each reduced cost, away from zero, so that ties are rare. */
    void perturb(double size) {
        for (int k = 0; k < vertex.places.length; k++) {
            Place place = vertex.places[k];
            if ((place == Place.LOWER || place == Place.UPPER) && vertex.lower[k] < vertex.upper[k]) {
                shift(
                        k,
                        (place == Place.LOWER ? 1 : -1)
                                * size
                                * (1 + Math.abs(vertex.costs[k]))
                                * (1 + vertex.random.nextDouble()));
            }
        }
    }

    private void shift(int k, double amount) {
        vertex.costs[k] += amount;
        vertex.reduced[k] += amount;
    }

    /** Makes each dual infeasible slab feasible, by flipping it to its other side or else by shifting its cost. */
    void restoreDualFeasibility() {
        boolean moved = false;
        for (int k = 0; k < vertex.places.length; k++) {
            if (vertex.isAttractive(k)) {
                double direction = -Math.signum(vertex.reduced[k]);
                if (Math.abs(vertex.sideAhead(k, direction)) < Tolerances.FAR_BOUND) {
                    vertex.hold(k, direction);
                    moved = true;
                } else {
                    double margin =
                            vertex.places[k] == Place.KEPT ? 0 : Tolerances.OPTIMAL * (1 + vertex.random.nextDouble());
                    shift(k, direction * margin - vertex.reduced[k]);
                }
            }
        }
        if (moved) {
            vertex.computeValues();
        }
        pricing.reset();
    }

    /**
     * Pivots from a dual feasible vertex until it is feasible, it cannot become so, or the condition to stop holds. With
     * {@code confirm}, it refactorises the basis before it trusts a final status.
     */
    Simplex.Status run(BooleanSupplier stop, boolean confirm) {
        while (!stop.getAsBoolean()) {
            Checkpoint.poll();
            int position = pricing.choose();
            if (position < 0 && (!confirm || vertex.factors.isFresh())) {
                return Simplex.Status.OPTIMAL;
            }
            boolean pivoted = position >= 0 && pivot(position);
            if (!pivoted && (vertex.factors.isFresh() || (!confirm && brokenSign != 0))) {
                return brokenSign == 0 ? Simplex.Status.STOPPED : Simplex.Status.INFEASIBLE;
            }
            if (!pivoted || vertex.isWorn()) {
                vertex.refresh();
                restoreDualFeasibility();
            }
        }
        return Simplex.Status.STOPPED;
    }

    private boolean pivot(int position) {
        int leaving = vertex.members[position];
        double miss = vertex.miss(leaving);
        vertex.computeRow(position);
        int entering = ratios.choose(miss);
        brokenSlab = leaving;
        brokenSign = entering == DualRatioTest.NONE ? (int) Math.signum(miss) : 0;
        if (entering == DualRatioTest.NONE) {
            return false;
        }
        vertex.computeColumn(entering);
        double pivot = vertex.column.values[position];
        if (vertex.isPivotDoubtful(position, entering)
                && !(vertex.factors.isFresh() && pivot * vertex.row.values[entering] > 0)) {
            return false;
        }
        flip(miss);
        if (miss * pivot * vertex.reduced[entering] < 0) {
            shift(entering, -vertex.reduced[entering]);
        }
        pricing.update(position, entering);
        vertex.move(entering, (vertex.values[leaving] - vertex.sideAhead(leaving, miss)) / pivot);
        vertex.exchange(position, entering, miss);
        pricing.notice(vertex.column);
        pricing.notice(flips);
        return true;
    }

    private void flip(double miss) {
        flips.clear();
        if (ratios.flips() == 0) {
            return;
        }
        for (int t = 0; t < ratios.flips(); t++) {
            int k = ratios.flipped(t);
            double before = vertex.values[k];
            vertex.hold(k, miss * vertex.row.values[k]);
            flips.addRow(vertex.tableau.columns(), k, vertex.values[k] - before);
        }
        vertex.followMoves(flips);
    }
}
