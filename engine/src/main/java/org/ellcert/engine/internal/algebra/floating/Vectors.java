package org.ellcert.engine.internal.algebra.floating;

/**
 * Loops over dense vectors. The JIT turns a loop into vector instructions when all its arrays use the same index and it
 * carries no running sum, so matrix products here are sums of scaled rows rather than dot products.
 */
public final class Vectors {
    private Vectors() {}

    /** target[0, length) += factor × source. */
    public static void add(double[] target, double factor, double[] source, int length) {
        for (int j = 0; j < length; j++) {
            target[j] += factor * source[j];
        }
    }

    /** target[0, length) += Σ factors[s] × rows[s] over from ≤ s &lt; to, four rows for each pass over the target. */
    public static void addRows(double[] target, int length, double[] factors, double[][] rows, int from, int to) {
        int s = from;
        for (; s + 4 <= to; s += 4) {
            addFour(target, length, factors, rows, s);
        }
        for (; s < to; s++) {
            add(target, factors[s], rows[s], length);
        }
    }

    private static void addFour(double[] target, int length, double[] factors, double[][] rows, int s) {
        double f0 = factors[s];
        double f1 = factors[s + 1];
        double f2 = factors[s + 2];
        double f3 = factors[s + 3];
        double[] r0 = rows[s];
        double[] r1 = rows[s + 1];
        double[] r2 = rows[s + 2];
        double[] r3 = rows[s + 3];
        for (int j = 0; j < length; j++) {
            target[j] += (f0 * r0[j] + f1 * r1[j]) + (f2 * r2[j] + f3 * r3[j]);
        }
    }

    /** As {@link #addRows} for two targets and the first rows. Each load then serves twice, which doubles the speed. */
    static void addRowsToBoth(
            double[] a, double[] aFactors, double[] b, double[] bFactors, int length, double[][] rows, int count) {
        int s = 0;
        for (; s + 4 <= count; s += 4) {
            addFourToBoth(a, aFactors, b, bFactors, length, rows, s);
        }
        addRows(a, length, aFactors, rows, s, count);
        addRows(b, length, bFactors, rows, s, count);
    }

    private static void addFourToBoth(
            double[] a, double[] aFactors, double[] b, double[] bFactors, int length, double[][] rows, int s) {
        double a0 = aFactors[s];
        double a1 = aFactors[s + 1];
        double a2 = aFactors[s + 2];
        double a3 = aFactors[s + 3];
        double b0 = bFactors[s];
        double b1 = bFactors[s + 1];
        double b2 = bFactors[s + 2];
        double b3 = bFactors[s + 3];
        double[] r0 = rows[s];
        double[] r1 = rows[s + 1];
        double[] r2 = rows[s + 2];
        double[] r3 = rows[s + 3];
        for (int j = 0; j < length; j++) {
            double x0 = r0[j];
            double x1 = r1[j];
            double x2 = r2[j];
            double x3 = r3[j];
            a[j] += (a0 * x0 + a1 * x1) + (a2 * x2 + a3 * x3);
            b[j] += (b0 * x0 + b1 * x1) + (b2 * x2 + b3 * x3);
        }
    }

    /** Returns Σ factors[s] × rows[s], for rows of the given length. */
    public static double[] combine(double[] factors, double[][] rows, int length) {
        double[] sum = new double[length];
        addRows(sum, length, factors, rows, 0, rows.length);
        return sum;
    }

    /** Returns the dot product of the first entries, in four sums that the processor can overlap. */
    public static double dot(double[] a, double[] b, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int j = 0;
        for (; j + 4 <= length; j += 4) {
            s0 += a[j] * b[j];
            s1 += a[j + 1] * b[j + 1];
            s2 += a[j + 2] * b[j + 2];
            s3 += a[j + 3] * b[j + 3];
        }
        for (; j < length; j++) {
            s0 += a[j] * b[j];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Returns values + share × changes. */
    public static double[] sum(double[] values, double share, double[] changes) {
        double[] sum = new double[values.length];
        for (int j = 0; j < sum.length; j++) {
            sum[j] = values[j] + share * changes[j];
        }
        return sum;
    }

    /** Returns the largest magnitude, or NaN if there is one. */
    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static double[] concatenate(double[] first, double[] second) {
        double[] both = new double[first.length + second.length];
        System.arraycopy(first, 0, both, 0, first.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
