package org.ellcert.engine.internal.algebra.floating;

import java.util.ArrayList;
import java.util.List;

/**
 * The LU factors of a simplex basis B, with Forrest and Tomlin's updates. Each basic column, or <em>member</em>, has
 * the position of its pivot row, so no permutation is needed between vectors indexed by rows and by positions.
 */
public final class BasisFactors {
    private static final int MOST_UPDATES = 3000;

    /** An elementary row operation with which an update has kept U triangular. */
    private record RowEta(int position, int[] indices, double[] values) {}

    final SparseLines lowerByColumns;
    final SparseLines upperByColumns;
    final PivotOrder lowerOrder;
    final PivotOrder upperOrder;
    private final SparseLines lowerByRows;
    private final SparseLines upperByRows;
    private final List<RowEta> etas = new ArrayList<>();
    private final SparseMatrix columns;
    private final int[] members;

    // An update needs these intermediate results of the solves for the entering column and the leaving row.
    private final SparseVector spike;
    private final SparseVector upperRow;

    private long work;
    private long factorWork;
    private long etaEntries;
    private long workOnEtas;

    /**
     * Factors, and may reorder and repair the members as {@link #refactor} does.
     *
     * @param columns all columns, as the rows of this matrix; the last m are −1 times the unit vectors
     */
    public BasisFactors(SparseMatrix columns, int[] members) {
        int m = members.length;
        this.columns = columns;
        this.members = members;
        lowerByColumns = new SparseLines(m);
        lowerByRows = new SparseLines(m);
        upperByColumns = new SparseLines(m);
        upperByRows = new SparseLines(m);
        lowerOrder = new PivotOrder(m, 0);
        upperOrder = new PivotOrder(m, mostUpdates());
        spike = new SparseVector(m);
        upperRow = new SparseVector(m);
        refactor();
    }

    private int mostUpdates() {
        return Math.min(MOST_UPDATES, 100 + members.length / 8);
    }

    /**
     * Factors the basis again, and discards the updates. A member that depends on the others is replaced by the slack
     * column of a row that has no pivot. Members may change their positions.
     */
    public void refactor() {
        factorWork = 0;
        BasisElimination elimination;
        do {
            lowerByColumns.clear();
            upperByColumns.clear();
            lowerOrder.clear();
            upperOrder.clear();
            elimination = new BasisElimination(columns, members, this);
            factorWork += elimination.work();
        } while (elimination.repair());
        lowerByRows.setToTransposeOf(lowerByColumns);
        upperByRows.setToTransposeOf(upperByColumns);
        etas.clear();
        etaEntries = 0;
        workOnEtas = 0;
        work += factorWork;
    }

    public boolean isFresh() {
        return etas.isEmpty();
    }

    /**
     * Returns whether it is time to refactor: there is no room for another update, or applying the updates has cost
     * more than a factorisation plus the given further work.
     */
    public boolean isWorn(long furtherWork) {
        return etas.size() >= mostUpdates() || (etas.size() >= 20 && workOnEtas > factorWork + furtherWork);
    }

    /** Returns the work done so far, in sparse multiply-adds. */
    public long work() {
        return work;
    }

    /** Replaces x by B⁻¹x. */
    public void solve(SparseVector x) {
        solveLower(x);
        work += upperByColumns.solve(x, upperOrder, false);
    }

    /** Replaces x by B⁻¹x for a column that may enter the basis, and keeps the spike L⁻¹x for {@link #replace}. */
    public void solveEntering(SparseVector x) {
        solveLower(x);
        spike.copy(x);
        work += upperByColumns.solve(x, upperOrder, false);
    }

    private void solveLower(SparseVector x) {
        work += lowerByColumns.isEmpty() ? 0 : lowerByColumns.solve(x, lowerOrder, true);
        for (int u = 0; u < etas.size(); u++) {
            RowEta eta = etas.get(u);
            double sum = 0;
            for (int e = 0; e < eta.indices.length; e++) {
                sum += eta.values[e] * x.values[eta.indices[e]];
            }
            if (sum != 0) {
                x.add(eta.position, sum);
            }
        }
        work += etaEntries / 2;
        workOnEtas += etaEntries;
    }

    /** Replaces x by B⁻ᵀx. */
    public void solveTransposed(SparseVector x) {
        work += upperByRows.solve(x, upperOrder, true);
        solveLowerTransposed(x);
    }

    /** Sets x to the row of B⁻¹ at the position that may leave next. */
    public void solveLeaving(int position, SparseVector x) {
        x.clear();
        x.add(position, 1);
        work += upperByRows.solve(x, upperOrder, true);
        upperRow.copy(x);
        solveLowerTransposed(x);
    }

    private void solveLowerTransposed(SparseVector x) {
        for (int u = etas.size() - 1; u >= 0; u--) {
            RowEta eta = etas.get(u);
            double value = x.values[eta.position];
            for (int e = 0; value != 0 && e < eta.indices.length; e++) {
                x.add(eta.indices[e], value * eta.values[e]);
            }
        }
        work += etas.size() + (lowerByRows.isEmpty() ? 0 : lowerByRows.solve(x, lowerOrder, false));
    }

    /** Puts the column of the last {@link #solveEntering} at the position of the last {@link #solveLeaving}. */
    public void replace(int position, int member, double pivot) {
        members[position] = member;
        double old = upperOrder.pivots[position];
        RowEta eta = new RowEta(
                position, new int[Math.max(0, upperRow.count - 1)], new double[Math.max(0, upperRow.count - 1)]);
        for (int t = 0, e = 0; t < upperRow.count; t++) {
            int i = upperRow.indices[t];
            if (i != position) {
                eta.indices[e] = i;
                eta.values[e++] = old * upperRow.values[i];
            }
        }
        etas.add(eta);
        upperByColumns.delete(position, upperByRows);
        upperByRows.delete(position, upperByColumns);
        upperByColumns.reserve(position, spike.count);
        for (int t = 0; t < spike.count; t++) {
            int i = spike.indices[t];
            if (i != position && Math.abs(spike.values[i]) > SparseLines.TINY) {
                upperByColumns.add(position, i, spike.values[i]);
                upperByRows.add(i, position, spike.values[i]);
            }
        }
        upperOrder.append(position, old * pivot);
        etaEntries += 2 + upperRow.count + spike.count / 4;
        work += 4L * (upperRow.count + spike.count);
    }
}
