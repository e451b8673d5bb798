package org.ellcert.engine.internal.algebra.floating;

/**
 * A sparse matrix whose rows lie end to end in two arrays. That is faster to read, and lighter on the garbage collector,
 * than an array for each of many short rows.
 *
 * @param starts row i has the entries from {@code starts[i]} to before {@code starts[i + 1]}
 */
record PackedMatrix(int width, int[] starts, int[] columns, double[] values) {
    /** Packs a matrix, and gives column j the number {@code renamed[j]}. */
    static PackedMatrix of(SparseMatrix matrix, int[] renamed) {
        int[] starts = new int[matrix.height() + 1];
        for (int i = 0; i < matrix.height(); i++) {
            starts[i + 1] = Math.addExact(starts[i], matrix.columns()[i].length);
        }
        int count = starts[matrix.height()];
        PackedMatrix packed = new PackedMatrix(renamed.length, starts, new int[count], new double[count]);
        for (int i = 0; i < matrix.height(); i++) {
            packed.setRow(i, matrix.columns()[i], matrix.values()[i], renamed);
        }
        return packed;
    }

    private void setRow(int i, int[] at, double[] row, int[] renamed) {
        for (int k = 0; k < at.length; k++) {
            columns[starts[i] + k] = renamed[at[k]];
            values[starts[i] + k] = row[k];
        }
    }

    /** Returns the transpose, each of whose rows is sorted. */
    PackedMatrix transpose() {
        int[] next = new int[width + 1];
        for (int j : columns) {
            next[j + 1]++;
        }
        for (int j = 0; j < width; j++) {
            next[j + 1] += next[j];
        }
        PackedMatrix transpose =
                new PackedMatrix(starts.length - 1, next.clone(), new int[columns.length], new double[columns.length]);
        for (int i = 0; i < starts.length - 1; i++) {
            spreadRow(i, transpose, next);
        }
        return transpose;
    }

    private void spreadRow(int i, PackedMatrix transpose, int[] next) {
        for (int e = starts[i]; e < starts[i + 1]; e++) {
            int place = next[columns[e]]++;
            transpose.columns[place] = i;
            transpose.values[place] = values[e];
        }
    }

    /** Returns this times x. */
    double[] times(double[] x) {
        double[] product = new double[starts.length - 1];
        for (int i = 0, e = 0; i < product.length; i++) {
            double sum = 0;
            for (int end = starts[i + 1]; e < end; e++) {
                sum += values[e] * x[columns[e]];
            }
            product[i] = sum;
        }
        return product;
    }
}
