package org.ellcert.verify.internal.trace;

import java.util.Arrays;

/** A vector of doubles, each taken as the exact number that it is. */
record Sparse(int[] index, double[] value) {
    static final Sparse ZERO = new Sparse(new int[0], new double[0]);

    static Sparse unit(int position) {
        return new Sparse(new int[] {position}, new double[] {1});
    }

    int size() {
        return index.length;
    }

    Sparse times(double factor) {
        return new Sparse(
                index, Arrays.stream(value).map(entry -> factor * entry).toArray());
    }

    /** Returns a copy with one more entry. */
    Sparse with(int position, double entry) {
        Sparse longer = new Sparse(Arrays.copyOf(index, size() + 1), Arrays.copyOf(value, size() + 1));
        longer.index[size()] = position;
        longer.value[size()] = entry;
        return longer;
    }

    double norm1() {
        return Arrays.stream(value).map(Math::abs).sum();
    }

    boolean isFinite() {
        return Double.isFinite(norm1());
    }

    double dot(double[] dense) {
        double sum = 0;
        for (int t = 0; t < index.length; t++) {
            sum += value[t] * dense[index[t]];
        }
        return sum;
    }

    /** Returns the sum of the terms of {@link #dot} without their signs. */
    double unsignedDot(double[] dense) {
        double sum = 0;
        for (int t = 0; t < index.length; t++) {
            sum += Math.abs(value[t] * dense[index[t]]);
        }
        return sum;
    }

    void addTo(double[] dense, double factor) {
        for (int t = 0; t < index.length; t++) {
            dense[index[t]] += factor * value[t];
        }
    }

    double[] toDense(int length, double factor) {
        double[] dense = new double[length];
        addTo(dense, factor);
        return dense;
    }
}
