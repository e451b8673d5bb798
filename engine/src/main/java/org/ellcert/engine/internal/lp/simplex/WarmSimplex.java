package org.ellcert.engine.internal.lp.simplex;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.SparseVector;

/**
 * Solves one program repeatedly as its bounds change, by the dual simplex method from the previous basis. Everything is
 * in scaled units. The caller checks every conclusion, so a run refactorises to confirm its status only on request.
 */
public final class WarmSimplex {
    /** Costs that have been shifted by more than this are put back before a basis is called optimal. */
    private static final double NOTABLE_SHIFT = 1e-8;

    private static final Place[] PLACES = Place.values();

    private final Vertex vertex;
    private final DualSimplex dual;
    private final double[] costs;
    private final int[] costly;

    /** The columns of the slabs outside the basis, times how far each has been moved. */
    private final SparseVector moved;

    private boolean stale = true;
    private long nextLook;

    /** A saved basis. To save memory, it has steepest-edge weights only if it is restored soon. */
    public record Basis(byte[] places, double[] weights) {}

    /** The task's costs should be perturbed already. */
    public WarmSimplex(Tableau tableau, Task task) {
        vertex = new Vertex(tableau, task, () -> {});
        dual = new DualSimplex(vertex);
        costs = task.costs();
        costly = IntStream.range(0, costs.length).filter(k -> costs[k] != 0).toArray();
        moved = new SparseVector(vertex.m);
    }

    public long work() {
        return vertex.work();
    }

    public long pivots() {
        return vertex.pivots;
    }

    public double value(int k) {
        return vertex.values[k];
    }

    public double reducedCost(int k) {
        return vertex.reduced[k];
    }

    public Place[] places() {
        return vertex.places;
    }

    public int[] members() {
        return vertex.members;
    }

    /** Returns the objective value of the current basis, which is a lower bound on the optimum while the basis is dual feasible. */
    public double cost() {
        double sum = 0;
        for (int k : costly) {
            sum += costs[k] * vertex.values[k];
        }
        vertex.ownWork += costly.length;
        return sum;
    }

    /** Adds to a cost. It must have been nonzero at construction, because {@link #cost} sums only those. */
    public void addToCost(int k, double amount) {
        costs[k] += amount;
        stale = true;
    }

    public void setBounds(int k, double lower, double upper) {
        vertex.lower[k] = lower;
        vertex.upper[k] = upper;
        if (vertex.places[k] != Place.BASIC) {
            double before = vertex.values[k];
            double reduced = vertex.reduced[k];
            seat(
                    k,
                    stale || Math.abs(reduced) <= Tolerances.OPTIMAL
                            ? vertex.places[k]
                            : reduced > 0 ? Place.LOWER : Place.UPPER);
            stale |= vertex.isAttractive(k);
            if (!stale && vertex.values[k] != before) {
                moved.addRow(vertex.tableau.columns(), k, vertex.values[k] - before);
            }
        }
    }

    /** Puts a slab outside the basis on the side wanted, if it has that one. */
    private void seat(int k, Place wanted) {
        boolean exists =
                wanted != Place.KEPT && Double.isFinite(wanted == Place.LOWER ? vertex.lower[k] : vertex.upper[k]);
        Place place = exists ? wanted : Task.nearestSide(vertex.lower[k], vertex.upper[k]);
        vertex.places[k] = place;
        vertex.values[k] = place == Place.KEPT ? 0 : place == Place.LOWER ? vertex.lower[k] : vertex.upper[k];
    }

    public Basis basis(boolean withWeights) {
        byte[] places = new byte[vertex.places.length];
        for (int k = 0; k < places.length; k++) {
            places[k] = (byte) Arrays.binarySearch(PLACES, vertex.places[k]);
        }
        vertex.ownWork += places.length;
        return new Basis(places, withWeights ? dual.pricing.weights.clone() : new double[0]);
    }

    public void restore(Basis basis) {
        boolean same = true;
        for (int k = 0; k < basis.places.length; k++) {
            Place place = PLACES[basis.places[k]];
            same &= (place == Place.BASIC) == (vertex.places[k] == Place.BASIC);
            vertex.places[k] = place;
            if (place != Place.BASIC) {
                seat(k, place);
            }
        }
        if (!same) {
            for (int k = 0, position = 0; k < basis.places.length; k++) {
                if (vertex.places[k] == Place.BASIC) {
                    vertex.members[position++] = k;
                }
            }
            vertex.refactor();
        }
        System.arraycopy(basis.weights, 0, dual.pricing.weights, 0, basis.weights.length);
        vertex.ownWork += 3L * basis.places.length;
        stale = true;
    }

    /**
     * Pivots until the basis is optimal or proves infeasibility, the cost passes the cutoff, or the pivot limit is
     * reached.
     *
     * @param confirm whether to refactorise at the start, and again before a final status is returned
     */
    public Simplex.Status solve(double cutoff, long mostPivots, boolean confirm) {
        long lastPivot = vertex.pivots + Math.min(mostPivots, vertex.pivotLimit());
        BooleanSupplier stop =
                () -> vertex.pivots >= lastPivot || (cutoff < Double.POSITIVE_INFINITY && isBeyond(cutoff));
        settle(confirm);
        nextLook = 0;
        Simplex.Status status = dual.run(stop, confirm);
        if (status == Simplex.Status.OPTIMAL && isShifted()) {
            double[] lower = vertex.lower.clone();
            double[] upper = vertex.upper.clone();
            System.arraycopy(costs, 0, vertex.costs, 0, costs.length);
            vertex.refresh();
            status = new PrimalSimplex(vertex).run(() -> vertex.pivots >= lastPivot);
            System.arraycopy(lower, 0, vertex.lower, 0, lower.length);
            System.arraycopy(upper, 0, vertex.upper, 0, upper.length);
            stale = true;
        }
        return status;
    }

    private boolean isBeyond(double cutoff) {
        if (work() < nextLook) {
            return false;
        }
        nextLook = work() + 6L * costly.length;
        return cost() > cutoff;
    }

    private boolean isShifted() {
        for (int k = 0; k < costs.length; k++) {
            if (Math.abs(vertex.costs[k] - costs[k]) > NOTABLE_SHIFT) {
                return true;
            }
        }
        return false;
    }

    /** Brings the values up to date with the bounds. */
    private void settle(boolean afresh) {
        if (stale || afresh) {
            System.arraycopy(costs, 0, vertex.costs, 0, costs.length);
            if (afresh) {
                vertex.refactor();
            }
            vertex.computeValues();
            vertex.computeReducedCosts();
            dual.restoreDualFeasibility();
        } else {
            vertex.followMoves(moved);
            dual.pricing.reset();
        }
        moved.clear();
        stale = false;
    }

    /** Returns a position's row of B⁻¹, until the next call. */
    public SparseVector inverseRow(int position) {
        vertex.factors.solveLeaving(position, vertex.inverseRow);
        return vertex.inverseRow;
    }

    /**
     * After a run that showed infeasibility, returns the rows' multipliers in a Farkas proof, until the next call.
     *
     * @param leftOver the small coefficient that each basic slab should keep in the weighted sum, so that rounding errors cannot decide its sign
     */
    public SparseVector ray(IntToDoubleFunction leftOver) {
        SparseVector ray = vertex.inverseRow;
        ray.clear();
        for (int position = 0; position < vertex.m; position++) {
            int k = vertex.members[position];
            double entry = k == dual.brokenSlab ? -dual.brokenSign : leftOver.applyAsDouble(k);
            if (entry != 0) {
                ray.add(position, entry);
            }
        }
        vertex.factors.solveTransposed(ray);
        return ray;
    }
}
