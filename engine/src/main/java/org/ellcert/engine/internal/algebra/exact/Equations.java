package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Some rows of a matrix, restricted to the columns that may be solved for. Rows and columns are renumbered from zero.
 *
 * @param rows which rows
 * @param columns which columns
 * @param weights for each of those, how strongly it is preferred as an unknown
 * @param weighted the scaled doubles times those weights
 * @param integers each row's exact entries over their common denominator
 */
record Equations(
        ExactMatrix matrix,
        int[] rows,
        int[] columns,
        double[] weights,
        SparseMatrix weighted,
        CommonDenominator[] integers) {
    /** Takes the columns that are in the rows and have a positive weight. */
    static Equations of(ExactMatrix matrix, int[] rows, double[] weights) {
        int[] position = new int[weights.length];
        for (int i : rows) {
            for (int j : matrix.scaled().columns()[i]) {
                position[j] = weights[j] > 0 ? 1 : 0;
            }
        }
        IntList columns = new IntList();
        for (int j = 0; j < position.length; j++) {
            if (position[j] > 0) {
                columns.add(j);
                position[j] = columns.size();
            }
        }
        return of(matrix, rows, columns.toArray(), weights, position);
    }

    /** Takes the given columns. For each, {@code position} is one more than its place among them, and else 0. */
    static Equations of(ExactMatrix matrix, int[] rows, int[] columns, double[] weights, int[] position) {
        SparseMatrix weighted = new SparseMatrix(columns.length, new int[rows.length][], new double[rows.length][]);
        CommonDenominator[] integers = new CommonDenominator[rows.length];
        for (int e = 0; e < rows.length; e++) {
            Checkpoint.poll();
            int[] all = matrix.scaled().columns()[rows[e]];
            int[] at = new int[all.length];
            double[] values = new double[all.length];
            List<Rational> entries = new ArrayList<>();
            for (int k = 0; k < all.length; k++) {
                if (position[all[k]] > 0) {
                    at[entries.size()] = position[all[k]] - 1;
                    values[entries.size()] = matrix.scaled().values()[rows[e]][k] * weights[all[k]];
                    entries.add(matrix.entries()[rows[e]][k]);
                }
            }
            weighted.columns()[e] = Arrays.copyOf(at, entries.size());
            weighted.values()[e] = Arrays.copyOf(values, entries.size());
            integers[e] = CommonDenominator.of(entries);
        }
        double[] own = new double[columns.length];
        Arrays.setAll(own, c -> weights[columns[c]]);
        return new Equations(matrix, rows, columns, own, weighted, integers);
    }

    /** Returns the sparsity pattern of the part, with rows and columns in the part's order. */
    int[][] pattern(SquarePart part) {
        int[] position = positions(part);
        int[][] pattern = new int[part.equations().length][];
        for (int i = 0; i < pattern.length; i++) {
            IntList kept = new IntList();
            for (int c : weighted.columns()[part.equations()[i]]) {
                if (position[c] >= 0) {
                    kept.add(position[c]);
                }
            }
            pattern[i] = kept.toArray();
        }
        return pattern;
    }

    private int[] positions(SquarePart part) {
        int[] position = new int[columns.length];
        Arrays.fill(position, -1);
        for (int k = 0; k < part.unknowns().length; k++) {
            position[part.unknowns()[k]] = k;
        }
        return position;
    }

    /** Returns the part's integer system for right-hand sides that are already multiplied like their rows. */
    IntegerSystem system(SquarePart part, BigInteger[] rightSide) {
        int[] position = positions(part);
        int[][] pattern = pattern(part);
        BigInteger[][] entries = new BigInteger[rightSide.length][];
        for (int i = 0; i < rightSide.length; i++) {
            int e = part.equations()[i];
            int[] at = weighted.columns()[e];
            entries[i] = new BigInteger[pattern[i].length];
            for (int k = 0, kept = 0; k < at.length; k++) {
                if (position[at[k]] >= 0) {
                    entries[i][kept++] = integers[e].numerators()[k];
                }
            }
        }
        return new IntegerSystem(pattern, entries, rightSide);
    }
}
