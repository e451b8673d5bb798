package org.ellcert.engine.internal.algebra.exact;

import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * A sparse matrix in exact numbers and in scaled doubles, with the same pattern in both.
 *
 * @param rowExponents with {@code columnExponents}: a scaled entry is the exact one × 2^(row's − column's exponent)
 */
public record ExactMatrix(SparseMatrix scaled, Rational[][] entries, int[] rowExponents, int[] columnExponents) {
    public ExactMatrix transpose() {
        SparseMatrix transposed = scaled.transpose();
        Rational[][] columns = new Rational[scaled.width()][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = new Rational[transposed.columns()[j].length];
        }
        int[] filled = new int[columns.length];
        for (int i = 0; i < entries.length; i++) {
            Checkpoint.poll();
            int[] at = scaled.columns()[i];
            for (int k = 0; k < at.length; k++) {
                columns[at[k]][filled[at[k]]++] = entries[i][k];
            }
        }
        return new ExactMatrix(transposed, columns, negated(columnExponents), negated(rowExponents));
    }

    private static int[] negated(int[] exponents) {
        int[] negated = new int[exponents.length];
        for (int k = 0; k < negated.length; k++) {
            negated[k] = -exponents[k];
        }
        return negated;
    }

    /** Returns row i times x, not reduced. */
    public Rational dot(int i, Rational[] x) {
        return dot(scaled.columns()[i], entries[i], x);
    }

    public static Rational dot(int[] at, Rational[] row, Rational[] x) {
        RationalSum sum = new RationalSum();
        for (int k = 0; k < at.length; k++) {
            sum.add(row[k], x[at[k]]);
        }
        return sum.value();
    }
}
