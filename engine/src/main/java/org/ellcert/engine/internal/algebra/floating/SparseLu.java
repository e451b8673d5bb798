package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;
import java.util.List;
import org.ellcert.engine.internal.algebra.floating.Elimination.Line;
import org.ellcert.engine.internal.algebra.floating.Elimination.Step;

/**
 * The factors of the nonsingular square part that an {@link Elimination} found. Its solves work in place, on vectors in
 * pivot order: entry k belongs to {@code rows()[k]} on one side and to {@code columns()[k]} on the other.
 */
public final class SparseLu {
    private final int[] rows;
    private final int[] columns;
    private final double[] pivots;
    private final long[] inverseResidues;

    private final SparseMatrix lowerByColumns;

    private final SparseMatrix upperByRows;

    private final long[][] lowerResidues;
    private final long[][] upperResidues;

    SparseLu(List<Step> steps, int height, int width) {
        int rank = steps.size();
        rows = new int[rank];
        columns = new int[rank];
        pivots = new double[rank];
        inverseResidues = new long[rank];
        int[] stepOfRow = new int[height];
        int[] stepOfColumn = new int[width];
        Arrays.fill(stepOfRow, -1);
        Arrays.fill(stepOfColumn, -1);
        for (int k = 0; k < rank; k++) {
            Step step = steps.get(k);
            rows[k] = step.row();
            columns[k] = step.column();
            pivots[k] = step.pivot();
            inverseResidues[k] = step.inverseResidue();
            stepOfRow[step.row()] = k;
            stepOfColumn[step.column()] = k;
        }
        lowerByColumns = new SparseMatrix(rank, new int[rank][], new double[rank][]);
        upperByRows = new SparseMatrix(rank, new int[rank][], new double[rank][]);
        lowerResidues = new long[rank][];
        upperResidues = new long[rank][];
        for (int k = 0; k < rank; k++) {
            store(steps.get(k).multiples(), stepOfRow, lowerByColumns, lowerResidues, k);
            store(steps.get(k).rest(), stepOfColumn, upperByRows, upperResidues, k);
        }
    }

    /** Keeps the entries that lie in the square part, renumbered by step. */
    private static void store(Line line, int[] stepOf, SparseMatrix target, long[][] residues, int k) {
        for (int e = line.size - 1; e >= 0; e--) {
            line.at[e] = stepOf[line.at[e]];
            if (line.at[e] < 0) {
                line.remove(e);
            }
        }
        target.columns()[k] = Arrays.copyOf(line.at, line.size);
        target.values()[k] = Arrays.copyOf(line.values, line.size);
        residues[k] = Arrays.copyOf(line.residues, line.size);
    }

    public int[] rows() {
        return rows;
    }

    public int[] columns() {
        return columns;
    }

    public void solve(double[] x) {
        for (int k = 0; k < x.length; k++) {
            if (x[k] != 0) {
                lowerByColumns.addRow(k, -x[k], x);
            }
        }
        for (int k = x.length - 1; k >= 0; k--) {
            x[k] = (x[k] - upperByRows.dot(k, x)) / pivots[k];
        }
    }

    /** Solves for plain residues, modulo the prime that the elimination carried. */
    public void solve(long[] x, Prime prime) {
        for (int k = 0; k < x.length; k++) {
            long known = x[k];
            if (known != 0) {
                int[] at = lowerByColumns.columns()[k];
                long[] entries = lowerResidues[k];
                for (int e = 0; e < at.length; e++) {
                    x[at[e]] = prime.subtract(x[at[e]], prime.multiply(entries[e], known));
                }
            }
        }
        for (int k = x.length - 1; k >= 0; k--) {
            int[] at = upperByRows.columns()[k];
            long[] entries = upperResidues[k];
            long sum = x[k];
            for (int e = 0; e < at.length; e++) {
                sum = prime.subtract(sum, prime.multiply(entries[e], x[at[e]]));
            }
            x[k] = prime.multiply(inverseResidues[k], sum);
        }
    }
}
