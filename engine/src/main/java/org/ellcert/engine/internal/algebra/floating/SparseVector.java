package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;

/**
 * A dense array with a list of the indices at which it may be nonzero, so that loops take time in proportion to that
 * list.
 */
public final class SparseVector {
    /** Stands for an entry that has cancelled, so that it is not listed twice. */
    private static final double CANCELLED = 1e-200;

    public final double[] values;
    public final int[] indices;
    public int count;

    public SparseVector(int length) {
        values = new double[length];
        indices = new int[length];
    }

    public void clear() {
        if (4 * count > values.length) {
            Arrays.fill(values, 0);
        } else {
            for (int t = 0; t < count; t++) {
                values[indices[t]] = 0;
            }
        }
        count = 0;
    }

    public void add(int index, double amount) {
        double old = values[index];
        if (old == 0) {
            indices[count++] = index;
        }
        double sum = old + amount;
        values[index] = sum == 0 ? CANCELLED : sum;
    }

    /** Adds factor times a row of the matrix. */
    public void addRow(SparseMatrix matrix, int i, double factor) {
        int[] at = matrix.columns()[i];
        double[] row = matrix.values()[i];
        for (int k = 0; k < at.length; k++) {
            add(at[k], factor * row[k]);
        }
    }

    public void copy(SparseVector other) {
        clear();
        count = other.count;
        for (int t = 0; t < count; t++) {
            int index = other.indices[t];
            indices[t] = index;
            values[index] = other.values[index];
        }
    }

    public double squaredNorm() {
        double sum = 0;
        for (int t = 0; t < count; t++) {
            sum += values[indices[t]] * values[indices[t]];
        }
        return sum;
    }
}
