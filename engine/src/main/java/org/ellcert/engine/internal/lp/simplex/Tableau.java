package org.ellcert.engine.internal.lp.simplex;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.lp.program.Problem;

/** The equations A y − s = 0 that tie the slabs' activities together, in scaled doubles, with a column for each slab. */
public record Tableau(SparseMatrix rows, SparseMatrix columns) {
    public static Tableau of(Problem problem) {
        return ofColumns(problem.columns().scaled());
    }

    /** Takes Aᵀ. */
    public static Tableau ofColumns(SparseMatrix variables) {
        int[][] at = Arrays.copyOf(variables.columns(), variables.height() + variables.width());
        double[][] values = Arrays.copyOf(variables.values(), at.length);
        double[] minusOne = {-1};
        for (int i = 0; i < variables.width(); i++) {
            at[variables.height() + i] = new int[] {i};
            values[variables.height() + i] = minusOne;
        }
        SparseMatrix columns = new SparseMatrix(variables.width(), at, values);
        return new Tableau(columns.transpose(), columns);
    }
}
