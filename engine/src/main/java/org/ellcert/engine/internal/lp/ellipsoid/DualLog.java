package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sparse dual vectors in the order in which they were found, packed into chunks so that a step allocates nothing. */
final class DualLog {
    private static final int FIRST_CAPACITY = 1 << 10;

    /** A chunk has room for this many full vectors, and no vector spans two. */
    private static final int VECTORS_PER_CHUNK = 16;

    private final int chunkSize;
    private final List<int[]> indices = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();

    /** For each vector: its row, its chunk, and where it starts and ends there. */
    private int[] entries = new int[4 * FIRST_CAPACITY];

    private int size;
    private int chunk;
    private int used;

    DualLog(int length) {
        chunkSize = VECTORS_PER_CHUNK * length;
    }

    int size() {
        return size;
    }

    /** Returns the number of entries in use, counting the unused ends of full chunks. */
    long nonzeros() {
        return (long) chunk * chunkSize + used;
    }

    /** Returns the row whose bound the k-th vector proves. */
    int row(int k) {
        return entries[4 * k];
    }

    /** Forgets the vectors and keeps the memory. */
    void clear() {
        size = 0;
        chunk = 0;
        used = 0;
    }

    void append(int row, double[] dual) {
        makeRoom(dual.length);
        int[] at = indices.get(chunk);
        double[] stored = values.get(chunk);
        int end = used;
        for (int i = 0; i < dual.length; i++) {
            // A zero is overwritten by the next entry, which is faster than a branch that cannot be predicted.
            at[end] = i;
            stored[end] = dual[i];
            end += Long.signum(Double.doubleToRawLongBits(Math.abs(dual[i])));
        }
        entries[4 * size] = row;
        entries[4 * size + 1] = chunk;
        entries[4 * size + 2] = used;
        entries[4 * size + 3] = end;
        size++;
        used = end;
    }

    private void makeRoom(int length) {
        if (4 * size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
        }
        if (used + length > chunkSize) {
            chunk++;
            used = 0;
        }
        if (chunk == values.size()) {
            indices.add(new int[chunkSize]);
            values.add(new double[chunkSize]);
        }
    }

    /** Adds factor × the k-th vector's positive part to one array, and factor × its negative part to the other. */
    void addParts(int k, double factor, double[] positive, double[] negative) {
        int[] at = indices.get(entries[4 * k + 1]);
        double[] stored = values.get(entries[4 * k + 1]);
        for (int p = entries[4 * k + 2]; p < entries[4 * k + 3]; p++) {
            double half = factor * stored[p] / 2;
            positive[at[p]] += Math.abs(half) + half;
            negative[at[p]] += Math.abs(half) - half;
        }
    }
}
