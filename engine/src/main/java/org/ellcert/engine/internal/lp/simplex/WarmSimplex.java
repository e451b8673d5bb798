package org.ellcert.engine.internal.lp.simplex;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Solves one program repeatedly as its sides and costs change, from the previous basis. Everything is in scaled units.
 * The caller checks every conclusion, so a run refactorises to confirm its status only on request.
 */
public final class WarmSimplex {
    /** Costs that have been shifted by more than this are put back before a basis is called optimal. */
    private static final double NOTABLE_SHIFT = 1e-8;

    private static final Place[] PLACES = Place.values();

    private final Task task;
    private final Simplex simplex;
    private final Vertex vertex;
    private final DualSimplex dual;
    private final double[] costs;

    /** The slabs that have a cost, or null if that must be found out again. */
    private int @Nullable [] costly;

    /** The columns of the slabs outside the basis, times how far each has been moved. */
    private final SparseVector moved;

    private boolean stale = true;
    private long nextLook;

    /** Whether the basis is still the slack basis that it started with. */
    private boolean cold;

    /** A saved basis. To save memory, it has steepest-edge weights only if it is restored soon. */
    public record Basis(byte[] places, double[] weights) {}

    /** Starts from the task's basis, and changes a copy of its sides and costs. */
    public WarmSimplex(Tableau tableau, Task start, Runnable onPivot) {
        costs = start.costs().clone();
        task = new Task(start.lower().clone(), start.upper().clone(), costs, start.values(), start.places());
        simplex = new Simplex(tableau, task, onPivot);
        vertex = simplex.vertex;
        dual = simplex.dual;
        moved = new SparseVector(vertex.m);
        cold = IntStream.range(0, costs.length - vertex.m).noneMatch(j -> vertex.places[j] == Place.BASIC);
    }

    public WarmSimplex copy(Runnable onPivot) {
        WarmSimplex copy = over(vertex.tableau, IntStream.range(0, costs.length).toArray(), onPivot);
        copy.vertex.refresh();
        copy.vertex.ownWork = 0;
        copy.vertex.pivots = 0;
        return copy;
    }

    /**
     * Goes on with other rows. The first slabs of the tableau are the kept ones of this, and the others are new, free
     * and basic. Every slab that is not kept must be basic.
     */
    public WarmSimplex over(Tableau tableau, int[] kept, Runnable onPivot) {
        int size = tableau.columns().height();
        Task next = new Task(new double[size], new double[size], new double[size], new double[size], new Place[size]);
        for (int k = 0; k < size; k++) {
            boolean old = k < kept.length;
            next.lower()[k] = old ? task.lower()[kept[k]] : Double.NEGATIVE_INFINITY;
            next.upper()[k] = old ? task.upper()[kept[k]] : Double.POSITIVE_INFINITY;
            next.costs()[k] = old ? costs[kept[k]] : 0;
            next.places()[k] = old ? vertex.places[kept[k]] : Place.BASIC;
        }
        WarmSimplex other = new WarmSimplex(tableau, next, onPivot);
        other.seatAll();
        for (int k = 0; k < kept.length; k++) {
            other.dual.pricing.weights[k] = dual.pricing.weights[kept[k]];
        }
        other.vertex.ownWork = work() + 10 * tableau.rows().nonzeros();
        other.vertex.pivots = pivots();
        return other;
    }

    /** Brings the slacks of these rows into the basis, each in place of the other slab with the largest pivot. */
    public void makeBasic(IntPredicate slabs) {
        for (int k = 0; k < costs.length; k++) {
            if (slabs.test(k) && vertex.places[k] != Place.BASIC) {
                vertex.computeColumn(k);
                SparseVector column = vertex.column;
                int position = Arrays.stream(column.indices, 0, column.count)
                        .filter(at -> !slabs.test(vertex.members[at]))
                        .reduce((a, b) -> Math.abs(column.values[b]) > Math.abs(column.values[a]) ? b : a)
                        .orElseThrow();
                int leaving = vertex.members[position];
                vertex.computeRow(position);
                vertex.exchange(position, k, 1);
                seat(leaving, Place.KEPT);
                if (vertex.isWorn()) {
                    // That only ever adds slacks to the basis.
                    vertex.refactor();
                }
            }
        }
        stale = true;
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
        for (int k : costly()) {
            sum += costs[k] * vertex.values[k];
        }
        vertex.ownWork += costly().length;
        return sum;
    }

    private int[] costly() {
        if (costly == null) {
            costly = IntStream.range(0, costs.length).filter(k -> costs[k] != 0).toArray();
        }
        return costly;
    }

    public void setCost(int k, double cost) {
        costs[k] = cost;
        costly = null;
        stale = true;
    }

    public void setBounds(int k, double lower, double upper) {
        task.lower()[k] = lower;
        task.upper()[k] = upper;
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

    private void seatAll() {
        for (int k = 0; k < costs.length; k++) {
            if (vertex.places[k] != Place.BASIC) {
                seat(k, vertex.places[k]);
            }
        }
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
        adopt(k -> PLACES[basis.places[k]]);
        System.arraycopy(basis.weights, 0, dual.pricing.weights, 0, basis.weights.length);
    }

    /** Takes a basis that was found elsewhere. */
    public void adopt(Place[] places) {
        adopt(k -> places[k]);
        Arrays.fill(dual.pricing.weights, 1);
    }

    private void adopt(IntFunction<Place> places) {
        boolean same = true;
        for (int k = 0; k < costs.length; k++) {
            Place place = places.apply(k);
            same &= (place == Place.BASIC) == (vertex.places[k] == Place.BASIC);
            vertex.places[k] = place;
            if (place != Place.BASIC) {
                seat(k, place);
            }
        }
        if (!same) {
            for (int k = 0, position = 0; k < costs.length; k++) {
                if (vertex.places[k] == Place.BASIC) {
                    vertex.members[position++] = k;
                }
            }
            vertex.refactor();
        }
        vertex.ownWork += 3L * costs.length;
        stale = true;
        cold = false;
    }

    /**
     * Pivots after any changes, by the dual or the primal method, until it has a final status or has done that much
     * more work.
     */
    public Simplex.Status solveAnyway(long mostWork) {
        long lastWork = work() + Math.min(mostWork, Long.MAX_VALUE - work());
        seatAll();
        Simplex.Status status = cold ? simplex.run(lastWork) : simplex.runAgain(lastWork);
        cold = false;
        removeShiftsOfSides();
        return status;
    }

    private void removeShiftsOfSides() {
        System.arraycopy(task.lower(), 0, vertex.lower, 0, costs.length);
        System.arraycopy(task.upper(), 0, vertex.upper, 0, costs.length);
        stale = true;
    }

    /** See {@link Simplex#candidate}. */
    public Candidate candidate(Simplex.Status status) {
        return simplex.candidate(status);
    }

    /**
     * Pivots by the dual method, with as little overhead as can be, until the basis is optimal or proves infeasibility,
     * the cost passes the cutoff, or the pivot limit is reached. The costs should be perturbed already.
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
            System.arraycopy(costs, 0, vertex.costs, 0, costs.length);
            vertex.refresh();
            status = new PrimalSimplex(vertex).run(() -> vertex.pivots >= lastPivot, true);
            removeShiftsOfSides();
        }
        return status;
    }

    private boolean isBeyond(double cutoff) {
        if (work() < nextLook) {
            return false;
        }
        nextLook = work() + 6L * costly().length;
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
