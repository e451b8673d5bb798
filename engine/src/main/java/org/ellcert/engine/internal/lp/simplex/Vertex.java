package org.ellcert.engine.internal.lp.simplex;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.BasisFactors;
import org.ellcert.engine.internal.algebra.floating.SparseVector;

/** A basic solution in doubles with its reduced costs: what the primal and the dual simplex method share. */
final class Vertex {
    final Tableau tableau;
    final int m;

    // The program as the methods see it. They may shift it a little to get past degeneracy.
    final double[] lower;
    final double[] upper;
    final double[] costs;

    final double[] values;
    final double[] reduced;
    final Place[] places;
    final int[] members;
    final BasisFactors factors;

    /** B⁻¹ times the entering column, by positions. */
    final SparseVector column;

    /** The leaving position's row of B⁻¹, and that times the tableau. */
    final SparseVector inverseRow;

    final SparseVector row;
    final SplittableRandom random = new SplittableRandom(1);

    /** Operations so far, apart from those of the factors. */
    long ownWork;

    long pivots;
    private final Runnable onPivot;
    private final SparseVector scratch;
    private final long refreshWork;

    Vertex(Tableau tableau, Task task, Runnable onPivot) {
        this.tableau = tableau;
        this.onPivot = onPivot;
        m = tableau.rows().height();
        lower = task.lower().clone();
        upper = task.upper().clone();
        costs = task.costs().clone();
        values = task.values();
        places = task.places();
        reduced = new double[values.length];
        members = IntStream.range(0, places.length)
                .filter(k -> places[k] == Place.BASIC)
                .toArray();
        factors = new BasisFactors(tableau.columns(), members);
        column = new SparseVector(m);
        inverseRow = new SparseVector(m);
        scratch = new SparseVector(m);
        row = new SparseVector(values.length);
        refreshWork = 4 * tableau.rows().nonzeros() + 10L * values.length;
        followMembers();
    }

    long work() {
        return ownWork + factors.work();
    }

    /** Returns whether the factors have been updated so often that they should be computed afresh. */
    boolean isWorn() {
        return factors.isWorn(refreshWork);
    }

    /** Computes everything afresh from the basis. */
    void refresh() {
        if (!factors.isFresh()) {
            refactor();
        }
        computeValues();
        computeReducedCosts();
    }

    void refactor() {
        factors.refactor();
        followMembers();
    }

    /** Updates the statuses after a factorisation, which may have replaced dependent columns of the basis. */
    private void followMembers() {
        boolean[] basic = new boolean[places.length];
        for (int k : members) {
            basic[k] = true;
            places[k] = Place.BASIC;
        }
        for (int k = 0; k < places.length; k++) {
            if (!basic[k] && places[k] == Place.BASIC) {
                places[k] = values[k] >= upper[k] ? Place.UPPER : values[k] <= lower[k] ? Place.LOWER : Place.KEPT;
            }
        }
    }

    void computeValues() {
        for (int k = 0; k < values.length; k++) {
            values[k] = switch (places[k]) {
                case BASIC -> 0;
                case LOWER -> lower[k];
                case UPPER -> upper[k];
                case KEPT -> values[k];
            };
        }
        scratch.clear();
        for (int i = 0; i < m; i++) {
            double activity = tableau.rows().dot(i, values);
            if (activity != 0) {
                scratch.add(i, -activity);
            }
        }
        factors.solve(scratch);
        for (int position = 0; position < m; position++) {
            values[members[position]] = scratch.values[position];
        }
        ownWork += refreshWork / 2;
    }

    void computeReducedCosts() {
        scratch.clear();
        for (int position = 0; position < m; position++) {
            if (costs[members[position]] != 0) {
                scratch.add(position, costs[members[position]]);
            }
        }
        factors.solveTransposed(scratch);
        System.arraycopy(costs, 0, reduced, 0, costs.length);
        for (int t = 0; t < scratch.count; t++) {
            tableau.rows().addRow(scratch.indices[t], -scratch.values[scratch.indices[t]], reduced);
        }
        for (int k : members) {
            reduced[k] = 0;
        }
        ownWork += refreshWork / 2;
    }

    /** Returns how far slab k is above its upper side, or minus how far below its lower side; 0 within the tolerance. */
    double miss(int k) {
        double value = values[k];
        return value > upper[k] + Tolerances.FEASIBLE
                ? value - upper[k]
                : value < lower[k] - Tolerances.FEASIBLE ? value - lower[k] : 0;
    }

    boolean isFeasible() {
        for (int k : members) {
            if (miss(k) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a slab outside the basis is free to move in the direction of that sign. */
    boolean canMove(int k, double direction) {
        Place place = places[k];
        return place != Place.BASIC && place != (direction > 0 ? Place.UPPER : Place.LOWER) && lower[k] < upper[k];
    }

    /** Returns whether moving slab k would lower the cost. */
    boolean isAttractive(int k) {
        return Math.abs(reduced[k]) > Tolerances.OPTIMAL && canMove(k, -reduced[k]);
    }

    /** Returns the side that slab k meets in that direction. */
    double sideAhead(int k, double direction) {
        return direction > 0 ? upper[k] : lower[k];
    }

    /** Puts a slab on that side, and leaves the basic slabs to the caller. */
    void hold(int k, double direction) {
        places[k] = direction > 0 ? Place.UPPER : Place.LOWER;
        values[k] = sideAhead(k, direction);
    }

    void computeColumn(int entering) {
        column.clear();
        column.addRow(tableau.columns(), entering, 1);
        factors.solveEntering(column);
    }

    void computeRow(int position) {
        factors.solveLeaving(position, inverseRow);
        row.clear();
        for (int t = 0; t < inverseRow.count; t++) {
            int i = inverseRow.indices[t];
            row.addRow(tableau.rows(), i, inverseRow.values[i]);
            ownWork += 2 + tableau.rows().columns()[i].length;
        }
    }

    /** The row and the column each give the pivot, so a difference shows that the factors have drifted. */
    boolean isPivotDoubtful(int position, int entering) {
        double pivot = column.values[position];
        return !(Math.abs(pivot - row.values[entering]) <= Tolerances.AGREEMENT * Math.abs(pivot));
    }

    /** Moves the entering slab, and the basic slabs with it. */
    void move(int entering, double step) {
        values[entering] += step;
        for (int t = 0; t < column.count; t++) {
            values[members[column.indices[t]]] -= step * column.values[column.indices[t]];
        }
    }

    /** Takes the pivot of the present row and column. The slab that leaves is held on its side in that direction. */
    void exchange(int position, int entering, double direction) {
        int leaving = members[position];
        double step = reduced[entering] / row.values[entering];
        for (int t = 0; step != 0 && t < row.count; t++) {
            reduced[row.indices[t]] -= step * row.values[row.indices[t]];
        }
        reduced[entering] = 0;
        reduced[leaving] = -step;
        places[entering] = Place.BASIC;
        hold(leaving, direction);
        factors.replace(position, entering, column.values[position]);
        ownWork += 100 + 3L * row.count + 4L * column.count;
        pivots++;
        onPivot.run();
    }

    /** Updates the basic values after nonbasic slabs have moved. Takes Σ column × change, and leaves B⁻¹ times that. */
    void followMoves(SparseVector moves) {
        factors.solve(moves);
        for (int t = 0; t < moves.count; t++) {
            values[members[moves.indices[t]]] -= moves.values[moves.indices[t]];
        }
    }

    /** Returns how many pivots one run may take. Rounding can make pivots cycle. */
    long pivotLimit() {
        return Tolerances.MOST_PIVOTS_PER_SLAB * (100L + values.length);
    }
}
