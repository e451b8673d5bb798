package org.ellcert.engine.internal.algebra.floating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Sparse Gaussian elimination of a rectangular matrix, with Markowitz pivoting and a stability threshold within each
 * row.
 *
 * <p>It can carry each entry's residue modulo a prime beside its double. The doubles then choose stable pivots, while
 * the residues say which entries are really zero, so that the rank needs no tolerance.
 */
public final class Elimination {
    /** A pivot is at least this share of the largest entry in its row. */
    private static final double THRESHOLD = 0.1;

    /** A column that has never had a second entry updates no other row, so its pivot may be much smaller. */
    private static final double SINGLETON_THRESHOLD = 1e-4;

    /** Without residues, a difference below this share of its operands counts as zero. */
    private static final double CANCELLED = 1e-13;

    private static final int CANDIDATES = 4;
    private static final double UNKNOWN = -1;

    /** A row or column under construction. */
    static final class Line {
        int[] at;
        double[] values;
        long[] residues;
        int size;

        Line(int capacity) {
            at = new int[capacity];
            values = new double[capacity];
            residues = new long[capacity];
        }

        void add(int index, double value, long residue) {
            if (size == at.length) {
                at = Arrays.copyOf(at, 2 * size + 4);
                values = Arrays.copyOf(values, at.length);
                residues = Arrays.copyOf(residues, at.length);
            }
            at[size] = index;
            values[size] = value;
            residues[size++] = residue;
        }

        int find(int index) {
            int k = size - 1;
            while (k >= 0 && at[k] != index) {
                k--;
            }
            return k;
        }

        void remove(int k) {
            size--;
            at[k] = at[size];
            values[k] = values[size];
            residues[k] = residues[size];
        }
    }

    /** One step: the pivot, the rest of its row, and the multiples of that row that were taken from other rows. */
    record Step(int row, int column, double pivot, long inverseResidue, Line rest, Line multiples) {}

    private final @Nullable Prime prime;
    private final Line[] rows;
    private final double[] largest;
    private final boolean[] finished;

    /** The rows of each column. Rows that have lost their entry stay in the list, but {@link #columnSize} is exact. */
    private final IntList[] holders;

    private final int[] columnSize;
    private final Buckets rowsBySize;
    private final Buckets columnsBySize;

    /** One more than a column's position in the pivot row, or 0. */
    private final int[] inPivotRow;

    private final boolean[] met;
    private int openRows;
    private int bestRow;
    private int bestEntry;
    private double bestCost;

    private Elimination(SparseMatrix matrix, long @Nullable [][] residues, @Nullable Prime prime) {
        this.prime = prime;
        rows = new Line[matrix.height()];
        largest = new double[rows.length];
        finished = new boolean[rows.length];
        holders = new IntList[matrix.width()];
        columnSize = new int[holders.length];
        inPivotRow = new int[holders.length];
        met = new boolean[holders.length];
        rowsBySize = new Buckets(rows.length, holders.length);
        columnsBySize = new Buckets(holders.length, rows.length);
        openRows = rows.length;
        Arrays.setAll(holders, j -> new IntList());
        for (int i = 0; i < rows.length; i++) {
            int[] at = matrix.columns()[i];
            rows[i] = new Line(at.length);
            for (int k = 0; k < at.length; k++) {
                long residue = residues == null ? 0 : residues[i][k];
                if (residues == null ? matrix.values()[i][k] != 0 : residue != 0) {
                    enter(i, at[k], matrix.values()[i][k], residue);
                }
            }
            refile(i);
        }
        for (int j = 0; j < holders.length; j++) {
            columnsBySize.put(j, columnSize[j]);
        }
    }

    /** Factors in doubles alone. */
    static List<Step> steps(SparseMatrix matrix) {
        return new Elimination(matrix, null, null).run();
    }

    /**
     * Factors in doubles and modulo the prime at once. The residues are in Montgomery form, and their rows and columns
     * may be scaled differently from the doubles.
     */
    public static SparseLu of(SparseMatrix matrix, long[][] residues, Prime prime) {
        return new SparseLu(new Elimination(matrix, residues, prime).run(), matrix.height(), matrix.width());
    }

    private List<Step> run() {
        List<Step> steps = new ArrayList<>();
        while (openRows > 0) {
            Checkpoint.poll();
            choosePivot();
            steps.add(pivot(bestRow, bestEntry));
        }
        return steps;
    }

    private void enter(int i, int j, double value, long residue) {
        rows[i].add(j, value, residue);
        holders[j].add(i);
        columnSize[j]++;
    }

    private void refile(int i) {
        Line row = rows[i];
        if (row.size == 0) {
            finish(i);
            return;
        }
        largest[i] = UNKNOWN;
        rowsBySize.put(i, row.size);
    }

    /**
     * Returns the largest magnitude in row i. Long rows change often and are rarely examined, so it is computed on
     * demand.
     */
    private double largest(int i) {
        if (largest[i] == UNKNOWN) {
            double most = 0;
            for (int k = 0; k < rows[i].size; k++) {
                double magnitude = Math.abs(rows[i].values[k]);
                most = magnitude > most ? magnitude : most;
            }
            largest[i] = most;
        }
        return largest[i];
    }

    private void finish(int i) {
        finished[i] = true;
        rowsBySize.remove(i);
        openRows--;
    }

    private void choosePivot() {
        bestCost = Double.POSITIVE_INFINITY;
        int seen = 0;
        int refused = 0;
        for (int size = 1; ; size++) {
            double unbeatable = (size - 1.0) * (size - 1.0) + 1;
            for (int j = columnsBySize.first(size);
                    j != Buckets.NONE && refused < CANDIDATES;
                    j = columnsBySize.next(j)) {
                if (!offerColumn(j)) {
                    // Its entries are too small for now; it comes back when a pivot row changes it.
                    columnsBySize.remove(j);
                    refused++;
                } else if (++seen >= CANDIDATES || bestCost < unbeatable) {
                    return;
                }
            }
            for (int i = rowsBySize.first(size); i != Buckets.NONE; i = rowsBySize.next(i)) {
                for (int k = 0; k < size; k++) {
                    offer(i, k);
                }
                if (++seen >= CANDIDATES || bestCost < unbeatable) {
                    return;
                }
            }
            if (seen > 0 && (bestCost < (double) size * size + 1 || size > holders.length)) {
                return;
            }
        }
    }

    private boolean offerColumn(int j) {
        boolean any = false;
        for (int h = 0; h < holders[j].size(); h++) {
            int i = holders[j].get(h);
            int k = finished[i] ? -1 : rows[i].find(j);
            any |= k >= 0 && offer(i, k);
        }
        return any;
    }

    /**
     * Considers an entry as the pivot, and returns whether it passes the threshold. The least Markowitz count wins, and
     * the larger entry breaks a tie.
     */
    private boolean offer(int i, int k) {
        double share = Math.abs(rows[i].values[k]) / largest(i);
        if (share < (holders[rows[i].at[k]].size() == 1 ? SINGLETON_THRESHOLD : THRESHOLD)) {
            return false;
        }
        // A share of NaN, from overflow or a row of zeros, must still leave a pivot for the residues.
        double cost = (rows[i].size - 1.0) * (columnSize[rows[i].at[k]] - 1.0) + (share <= 1 ? 1 - share : 0.9);
        if (cost < bestCost) {
            bestCost = cost;
            bestRow = i;
            bestEntry = k;
        }
        return true;
    }

    private Step pivot(int pivotRow, int entry) {
        Line rest = rows[pivotRow];
        int column = rest.at[entry];
        double pivot = rest.values[entry];
        long inverse = prime == null ? 0 : prime.invert(rest.residues[entry]);
        rest.remove(entry);
        finish(pivotRow);
        columnsBySize.remove(column);
        for (int k = 0; k < rest.size; k++) {
            inPivotRow[rest.at[k]] = k + 1;
        }
        Line multiples = new Line(columnSize[column] - 1);
        for (int h = 0; h < holders[column].size(); h++) {
            int i = holders[column].get(h);
            int k = finished[i] ? -1 : rows[i].find(column);
            if (k >= 0) {
                double factor = pivot == 0 ? 0 : rows[i].values[k] / pivot;
                long residue = prime == null ? 0 : prime.multiply(rows[i].residues[k], inverse);
                multiples.add(i, factor, residue);
                rows[i].remove(k);
                subtract(i, factor, residue, rest);
                refile(i);
            }
        }
        for (int k = 0; k < rest.size; k++) {
            int j = rest.at[k];
            inPivotRow[j] = 0;
            columnsBySize.put(j, --columnSize[j]);
        }
        return new Step(pivotRow, column, pivot, inverse, rest, multiples);
    }

    private void subtract(int i, double factor, long residue, Line pivotRow) {
        Line row = rows[i];
        int unmet = pivotRow.size;
        for (int k = row.size - 1; k >= 0 && unmet > 0; k--) {
            int source = inPivotRow[row.at[k]] - 1;
            if (source < 0) {
                continue;
            }
            met[source] = true;
            unmet--;
            double before = row.values[k];
            row.values[k] = before - factor * pivotRow.values[source];
            if (prime != null) {
                row.residues[k] = prime.subtract(row.residues[k], prime.multiply(residue, pivotRow.residues[source]));
            }
            if (prime == null ? Math.abs(row.values[k]) <= CANCELLED * Math.abs(before) : row.residues[k] == 0) {
                columnSize[row.at[k]]--;
                row.remove(k);
            }
        }
        for (int source = 0; source < pivotRow.size; source++) {
            if (!met[source]) {
                long fill = prime == null ? 0 : prime.subtract(0, prime.multiply(residue, pivotRow.residues[source]));
                enter(i, pivotRow.at[source], -factor * pivotRow.values[source], fill);
            }
            met[source] = false;
        }
    }
}
