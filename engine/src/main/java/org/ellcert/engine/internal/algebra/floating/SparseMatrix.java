package org.ellcert.engine.internal.algebra.floating;

/**
 * A matrix by rows: row i has {@code values[i][k]} in column {@code columns[i][k]}, in any order. Never modified.
 *
 * @param width the number of columns
 */
public record SparseMatrix(int width, int[][] columns, double[][] values) {
    public int height() {
        return columns.length;
    }

    public long nonzeros() {
        long count = 0;
        for (int[] row : columns) {
            count += row.length;
        }
        return count;
    }

    /** Returns row i times x. */
    public double dot(int i, double[] x) {
        int[] at = columns[i];
        double[] row = values[i];
        double sum = 0;
        for (int k = 0; k < at.length; k++) {
            sum += row[k] * x[at[k]];
        }
        return sum;
    }

    /** Adds factor times row i to the target. */
    public void addRow(int i, double factor, double[] target) {
        int[] at = columns[i];
        double[] row = values[i];
        for (int k = 0; k < at.length; k++) {
            target[at[k]] += factor * row[k];
        }
    }

    /** Returns this times x. */
    public double[] times(double[] x) {
        double[] product = new double[height()];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(i, x);
        }
        return product;
    }

    /** Returns the transpose times x. */
    public double[] transposeTimes(double[] x) {
        double[] product = new double[width];
        for (int i = 0; i < height(); i++) {
            if (x[i] != 0) {
                addRow(i, x[i], product);
            }
        }
        return product;
    }

    public SparseMatrix transpose() {
        int[] counts = new int[width];
        for (int[] row : columns) {
            for (int j : row) {
                counts[j]++;
            }
        }
        int[][] at = new int[width][];
        double[][] entries = new double[width][];
        for (int j = 0; j < width; j++) {
            at[j] = new int[counts[j]];
            entries[j] = new double[counts[j]];
            counts[j] = 0;
        }
        for (int i = 0; i < height(); i++) {
            for (int k = 0; k < columns[i].length; k++) {
                int j = columns[i][k];
                at[j][counts[j]] = i;
                entries[j][counts[j]++] = values[i][k];
            }
        }
        return new SparseMatrix(height(), at, entries);
    }

    public double[][] toDense() {
        double[][] dense = new double[height()][width];
        for (int i = 0; i < dense.length; i++) {
            addRow(i, 1, dense[i]);
        }
        return dense;
    }
}
