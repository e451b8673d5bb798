package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;

/** The rows or the columns of a triangular factor, in one pool, so that they can grow and shrink. */
final class SparseLines {
    /** Entries of a solution or of a spike up to this magnitude are rounding noise, and are dropped. */
    static final double TINY = 1e-14;

    final int[] starts;
    final int[] lengths;
    private final int[] capacities;
    int[] indices = new int[64];
    double[] values = new double[64];
    private int used;

    SparseLines(int count) {
        starts = new int[count];
        lengths = new int[count];
        capacities = new int[count];
    }

    boolean isEmpty() {
        return used == 0;
    }

    void clear() {
        Arrays.fill(lengths, 0);
        Arrays.fill(capacities, 0);
        used = 0;
    }

    /** Moves a line to the end of the pool, with room for {@code capacity} entries. */
    void reserve(int line, int capacity) {
        if (used + capacity > indices.length) {
            indices = Arrays.copyOf(indices, 2 * (used + capacity));
            values = Arrays.copyOf(values, indices.length);
        }
        System.arraycopy(indices, starts[line], indices, used, lengths[line]);
        System.arraycopy(values, starts[line], values, used, lengths[line]);
        starts[line] = used;
        capacities[line] = capacity;
        used += capacity;
    }

    void add(int line, int index, double value) {
        if (lengths[line] == capacities[line]) {
            reserve(line, 2 * lengths[line] + 2);
        }
        int at = starts[line] + lengths[line]++;
        indices[at] = index;
        values[at] = value;
    }

    /** Empties a line, and takes its entries out of the transpose too. */
    void delete(int line, SparseLines transpose) {
        for (int e = starts[line]; e < starts[line] + lengths[line]; e++) {
            int other = indices[e];
            int last = transpose.starts[other] + --transpose.lengths[other];
            int at = last;
            while (transpose.indices[at] != line) {
                at--;
            }
            transpose.indices[at] = transpose.indices[last];
            transpose.values[at] = transpose.values[last];
        }
        lengths[line] = 0;
    }

    void setToTransposeOf(SparseLines source) {
        clear();
        int[] counts = new int[starts.length];
        for (int line = 0; line < starts.length; line++) {
            for (int e = source.starts[line]; e < source.starts[line] + source.lengths[line]; e++) {
                counts[source.indices[e]]++;
            }
        }
        for (int line = 0; line < starts.length; line++) {
            if (counts[line] > 0) {
                reserve(line, counts[line]);
            }
        }
        for (int line = 0; line < starts.length; line++) {
            for (int e = source.starts[line]; e < source.starts[line] + source.lengths[line]; e++) {
                add(source.indices[e], line, source.values[e]);
            }
        }
    }

    /**
     * Substitutes in place, forwards or backwards through the order, and returns the work. A bit for each slot marks
     * the nonzeros that are still to come, so a sparse solve skips 64 pivots at a time.
     */
    int solve(SparseVector x, PivotOrder order, boolean forwards) {
        long[] marks = order.marks;
        double[] dense = x.values;
        for (int t = 0; t < x.count; t++) {
            order.mark(x.indices[t]);
        }
        int count = 0;
        int words = order.words();
        int work = words / 4;
        for (int step = 0; step < words; step++) {
            int word = forwards ? step : words - 1 - step;
            for (long bits = marks[word]; bits != 0; bits = marks[word]) {
                int bit = forwards ? Long.numberOfTrailingZeros(bits) : Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
                marks[word] = bits ^ 1L << bit;
                int line = order.lineAt[word * Long.SIZE + bit];
                double value = dense[line];
                if (Math.abs(value) > TINY) {
                    value /= order.pivots[line];
                    dense[line] = value;
                    x.indices[count++] = line;
                    work += 3 + lengths[line];
                    subtract(line, value, dense, order);
                } else {
                    dense[line] = 0;
                }
            }
        }
        x.count = count;
        return work;
    }

    private void subtract(int line, double factor, double[] dense, PivotOrder order) {
        for (int e = starts[line], end = e + lengths[line]; e < end; e++) {
            int index = indices[e];
            double old = dense[index];
            if (old == 0) {
                order.mark(index);
            }
            dense[index] = old - factor * values[e];
        }
    }
}
