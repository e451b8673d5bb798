package org.ellcert.engine.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.engine.internal.linear.SparseMatrix;
import org.ellcert.verify.internal.rules.ExactVector;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Rational;

/**
 * Some rows of a matrix, restricted to the columns that may be solved for.
 *
 * @param rows which rows
 * @param weights for each column, how welcome it is as an unknown; zero if it is none
 * @param weighted the scaled doubles times those weights
 * @param integers each row's exact entries over their common denominator
 */
record Equations(ExactMatrix matrix, int[] rows, double[] weights, SparseMatrix weighted, ExactVector[] integers) {
    static Equations of(ExactMatrix matrix, int[] rows, double[] weights) {
        SparseMatrix weighted = new SparseMatrix(weights.length, new int[rows.length][], new double[rows.length][]);
        ExactVector[] integers = new ExactVector[rows.length];
        for (int e = 0; e < rows.length; e++) {
            Checkpoint.poll();
            int[] all = matrix.scaled().columns()[rows[e]];
            int[] at = new int[all.length];
            double[] values = new double[all.length];
            List<Rational> entries = new ArrayList<>();
            for (int k = 0; k < all.length; k++) {
                if (weights[all[k]] > 0) {
                    at[entries.size()] = all[k];
                    values[entries.size()] = matrix.scaled().values()[rows[e]][k] * weights[all[k]];
                    entries.add(matrix.entries()[rows[e]][k]);
                }
            }
            weighted.columns()[e] = Arrays.copyOf(at, entries.size());
            weighted.values()[e] = Arrays.copyOf(values, entries.size());
            integers[e] = ExactVector.of(entries);
        }
        return new Equations(matrix, rows, weights, weighted, integers);
    }

    /** Returns the part's integer system for right-hand sides that are already multiplied like their rows. */
    IntegerSystem system(SquarePart part, BigInteger[] rightSide) {
        int[] position = new int[weights.length];
        Arrays.fill(position, -1);
        for (int k = 0; k < rightSide.length; k++) {
            position[part.unknowns()[k]] = k;
        }
        int[] chosen = part.equations();
        int[][] columns = new int[rightSide.length][];
        BigInteger[][] entries = new BigInteger[rightSide.length][];
        for (int i = 0; i < rightSide.length; i++) {
            int[] at = weighted.columns()[chosen[i]];
            columns[i] = new int[at.length];
            entries[i] = new BigInteger[at.length];
            int kept = 0;
            for (int k = 0; k < at.length; k++) {
                if (position[at[k]] >= 0) {
                    columns[i][kept] = position[at[k]];
                    entries[i][kept++] = integers[chosen[i]].numerators()[k];
                }
            }
            columns[i] = Arrays.copyOf(columns[i], kept);
            entries[i] = Arrays.copyOf(entries[i], kept);
        }
        return new IntegerSystem(columns, entries, rightSide);
    }
}
