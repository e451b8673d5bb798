package org.ellcert.engine.internal.simplex;

import java.util.Arrays;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.linear.SparseMatrix;

/** The equations A y − s = 0 that tie the slabs' activities together, in scaled doubles, with a column for each slab. */
public record Tableau(SparseMatrix rows, SparseMatrix columns) {
    public static Tableau of(Problem problem) {
        SparseMatrix variables = problem.columns().scaled();
        int[][] at = Arrays.copyOf(variables.columns(), problem.size());
        double[][] values = Arrays.copyOf(variables.values(), problem.size());
        double[] minusOne = {-1};
        for (int i = 0; i < problem.rowCount(); i++) {
            at[problem.variableCount() + i] = new int[] {i};
            values[problem.variableCount() + i] = minusOne;
        }
        SparseMatrix columns = new SparseMatrix(problem.rowCount(), at, values);
        return new Tableau(columns.transpose(), columns);
    }
}
