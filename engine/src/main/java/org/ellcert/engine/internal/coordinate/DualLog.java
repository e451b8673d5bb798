package org.ellcert.engine.internal.coordinate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sparse dual vectors in the order in which they were found, packed into chunks so that a step allocates nothing. */
final class DualLog {
    private static final int CHUNK_BITS = 14;
    private static final int CHUNK = 1 << CHUNK_BITS;

    private final List<int[]> indices = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private int[] rows = new int[CHUNK];
    private long[] starts = new long[CHUNK + 1];
    private int size;

    int size() {
        return size;
    }

    long nonzeros() {
        return starts[size];
    }

    /** Returns the row whose bound the k-th vector proves. */
    int row(int k) {
        return rows[k];
    }

    /** Forgets the vectors and keeps the memory. */
    void clear() {
        size = 0;
    }

    void append(int row, double[] dual) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size + 1);
        }
        long at = starts[size];
        while ((long) values.size() << CHUNK_BITS <= at + dual.length) {
            indices.add(new int[CHUNK]);
            values.add(new double[CHUNK]);
        }
        for (int i = 0; i < dual.length; i++) {
            if (dual[i] != 0) {
                indices.get(chunk(at))[place(at)] = i;
                values.get(chunk(at))[place(at)] = dual[i];
                at++;
            }
        }
        rows[size++] = row;
        starts[size] = at;
    }

    /** Adds factor × the k-th vector's positive part to one array, and factor × its negative part to the other. */
    void addParts(int k, double factor, double[] positive, double[] negative) {
        for (long at = starts[k]; at < starts[k + 1]; at++) {
            double value = factor * values.get(chunk(at))[place(at)];
            (value > 0 ? positive : negative)[indices.get(chunk(at))[place(at)]] += Math.abs(value);
        }
    }

    private static int chunk(long at) {
        return (int) (at >> CHUNK_BITS);
    }

    private static int place(long at) {
        return (int) at & (CHUNK - 1);
    }
}
