package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;
import java.util.List;

/**
 * One LU factorisation of a basis. It pivots on column singletons, then on row singletons, and leaves the remaining
 * nucleus to {@link Elimination}. A <em>member</em> is a basic column.
 */
final class BasisElimination {
    /** A smaller pivot shows that its column depends on the others. */
    private static final double LEAST_PIVOT = 1e-11;

    /** A row singleton is a pivot only if it is at least this fraction of the largest entry in its column. */
    private static final double THRESHOLD = 1e-3;

    private static final int OPEN = -1;

    private final SparseMatrix columns;
    private final int[] members;
    private final BasisFactors factors;
    private final int m;

    /** For each member, the row of its pivot. The next array is the inverse of this one. */
    private final int[] rowOf;

    private final int[] memberOf;

    /** The members that hold row i are {@code holders[starts[i]]} to before {@code holders[starts[i + 1]]}. */
    private final int[] starts;

    private final int[] holders;
    private final int[] rowLengths;
    private long work;

    BasisElimination(SparseMatrix columns, int[] members, BasisFactors factors) {
        this.columns = columns;
        this.members = members;
        this.factors = factors;
        m = members.length;
        rowOf = new int[m];
        memberOf = new int[m];
        Arrays.fill(rowOf, OPEN);
        Arrays.fill(memberOf, OPEN);
        rowLengths = new int[m];
        for (int member : members) {
            for (int i : columns.columns()[member]) {
                rowLengths[i]++;
            }
        }
        starts = new int[m + 1];
        for (int i = 0; i < m; i++) {
            starts[i + 1] = starts[i] + rowLengths[i];
        }
        holders = new int[starts[m]];
        int[] next = starts.clone();
        for (int c = 0; c < m; c++) {
            for (int i : rowsOf(c)) {
                holders[next[i]++] = c;
            }
        }
        work = 10L * holders.length + 20L * m;
        takeColumnSingletons();
        takeRowSingletons();
        eliminateNucleus();
    }

    long work() {
        return work;
    }

    private int[] rowsOf(int c) {
        return columns.columns()[members[c]];
    }

    private double[] valuesOf(int c) {
        return columns.values()[members[c]];
    }

    private void takeColumnSingletons() {
        int[] lengths = new int[m];
        IntList queue = new IntList();
        for (int c = 0; c < m; c++) {
            lengths[c] = rowsOf(c).length;
            if (lengths[c] == 1) {
                queue.add(c);
            }
        }
        for (int t = 0; t < queue.size(); t++) {
            int c = queue.get(t);
            int[] at = rowsOf(c);
            int e = 0;
            while (e < at.length && memberOf[at[e]] != OPEN) {
                e++;
            }
            if (e < at.length && Math.abs(valuesOf(c)[e]) > LEAST_PIVOT) {
                pivot(c, at[e], valuesOf(c)[e]);
                for (int h = starts[at[e]]; h < starts[at[e] + 1]; h++) {
                    if (--lengths[holders[h]] == 1) {
                        queue.add(holders[h]);
                    }
                }
            }
        }
    }

    private void takeRowSingletons() {
        IntList queue = new IntList();
        for (int i = 0; i < m; i++) {
            if (memberOf[i] == OPEN && rowLengths[i] == 1) {
                queue.add(i);
            }
        }
        for (int t = 0; t < queue.size(); t++) {
            int i = queue.get(t);
            int h = starts[i];
            while (h < starts[i + 1] && rowOf[holders[h]] != OPEN) {
                h++;
            }
            if (h < starts[i + 1]) {
                takeRowSingleton(i, holders[h], queue);
            }
        }
    }

    private void takeRowSingleton(int i, int c, IntList queue) {
        int[] at = rowsOf(c);
        double[] values = valuesOf(c);
        double pivot = 0;
        double largest = 0;
        for (int e = 0; e < at.length; e++) {
            pivot = at[e] == i ? values[e] : pivot;
            largest = memberOf[at[e]] == OPEN ? Math.max(largest, Math.abs(values[e])) : largest;
        }
        if (Math.abs(pivot) > Math.max(LEAST_PIVOT, THRESHOLD * largest)) {
            pivot(c, i, pivot);
            factors.lowerByColumns.reserve(i, at.length - 1);
            for (int e = 0; e < at.length; e++) {
                if (memberOf[at[e]] == OPEN) {
                    factors.lowerByColumns.add(i, at[e], values[e] / pivot);
                    if (--rowLengths[at[e]] == 1) {
                        queue.add(at[e]);
                    }
                }
            }
        }
    }

    /** Takes a singleton pivot. The column's entries in rows that already have a pivot go into U unchanged. */
    private void pivot(int c, int i, double pivot) {
        int[] at = rowsOf(c);
        if (at.length > 1) {
            factors.upperByColumns.reserve(i, at.length - 1);
        }
        for (int e = 0; e < at.length; e++) {
            if (memberOf[at[e]] != OPEN) {
                factors.upperByColumns.add(i, at[e], valuesOf(c)[e]);
            }
        }
        record(c, i, pivot);
    }

    private void record(int c, int i, double pivot) {
        rowOf[c] = i;
        memberOf[i] = c;
        factors.lowerOrder.append(i, 1);
        factors.upperOrder.append(i, pivot);
    }

    /**
     * The nucleus is eliminated in transposed form, so its pivot rows become columns of L, and its multipliers rows of
     * U.
     */
    private void eliminateNucleus() {
        int[] openMembers = open(rowOf);
        int[] openRows = open(memberOf);
        if (openRows.length == 0) {
            return;
        }
        int[] local = new int[m];
        Arrays.fill(local, OPEN);
        for (int t = 0; t < openRows.length; t++) {
            local[openRows[t]] = t;
        }
        List<Elimination.Step> steps = Elimination.steps(nucleus(openMembers, local));
        for (Elimination.Step step : steps) {
            if (!(Math.abs(step.pivot()) > LEAST_PIVOT)) {
                continue;
            }
            int c = openMembers[step.row()];
            int i = openRows[step.column()];
            record(c, i, step.pivot());
            for (int e = 0; e < rowsOf(c).length; e++) {
                if (local[rowsOf(c)[e]] == OPEN) {
                    factors.upperByColumns.add(i, rowsOf(c)[e], valuesOf(c)[e]);
                }
            }
            factors.lowerByColumns.reserve(i, step.rest().size);
            for (int e = 0; e < step.rest().size; e++) {
                factors.lowerByColumns.add(i, openRows[step.rest().at[e]], step.rest().values[e] / step.pivot());
            }
            work += 150
                    + 30L * (step.rest().size + step.multiples().size)
                    + 3L * step.rest().size * step.multiples().size;
        }
        for (Elimination.Step step : steps) {
            for (int e = 0; e < step.multiples().size; e++) {
                int target = rowOf[openMembers[step.multiples().at[e]]];
                if (target != OPEN) {
                    factors.upperByColumns.add(
                            target, openRows[step.column()], step.multiples().values[e] * step.pivot());
                }
            }
        }
    }

    private SparseMatrix nucleus(int[] openMembers, int[] local) {
        int size = openMembers.length;
        SparseMatrix nucleus = new SparseMatrix(size, new int[size][], new double[size][]);
        for (int t = 0; t < size; t++) {
            int[] all = rowsOf(openMembers[t]);
            int[] at = new int[all.length];
            double[] values = new double[all.length];
            int count = 0;
            for (int e = 0; e < all.length; e++) {
                if (local[all[e]] != OPEN) {
                    at[count] = local[all[e]];
                    values[count++] = valuesOf(openMembers[t])[e];
                }
            }
            nucleus.columns()[t] = count == at.length ? at : Arrays.copyOf(at, count);
            nucleus.values()[t] = values;
        }
        return nucleus;
    }

    private static int[] open(int[] partners) {
        IntList open = new IntList();
        for (int k = 0; k < partners.length; k++) {
            if (partners[k] == OPEN) {
                open.add(k);
            }
        }
        return open.toArray();
    }

    /**
     * Moves each member to the position of its pivot row, and puts a slack column in each row that has no pivot.
     * Returns whether there was such a row, in which case the basis must be factored again.
     */
    boolean repair() {
        int[] before = members.clone();
        boolean singular = false;
        for (int i = 0; i < m; i++) {
            singular |= memberOf[i] == OPEN;
            members[i] = memberOf[i] == OPEN ? columns.height() - m + i : before[memberOf[i]];
        }
        return singular;
    }
}
