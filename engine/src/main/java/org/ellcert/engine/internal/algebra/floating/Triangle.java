package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;

/**
 * The dense kernels, on a symmetric matrix stored as its lower triangle: row i has i + 1 entries.
 *
 * <p>Elimination runs from the last row to the first. A pivot row then updates a prefix of every row above it, so that
 * forming AHAᵀ and factoring it are the same vectorised loop.
 */
final class Triangle {
    /** This many source rows are used together, which is few enough to stay in the second-level cache. */
    private static final int BLOCK = 64;

    /** Target rows in one piece of parallel work. */
    private static final int STRIPE = 16;

    private Triangle() {}

    /** Allocates rows from ≤ i &lt; to, at those positions of the result. */
    static double[][] allocate(int from, int to) {
        double[][] rows = new double[to][];
        for (int i = from; i < to; i++) {
            rows[i] = new double[i + 1];
        }
        return rows;
    }

    /** Adds Σ weights[s] × sources[s] sources[s]ᵀ, over first ≤ s &lt; last, to the rows from ≤ i &lt; to. */
    static void addOuterProducts(
            double[][] rows, int from, int to, double[][] sources, double[] weights, int first, int last) {
        int stripes = (to - from + STRIPE - 1) / STRIPE;
        long work = (long) (to - from) * (to + from) / 2 * (last - first);
        Parallel.forEach(stripes, work, piece -> {
            // Long and short stripes alternate, so that any contiguous share of the pieces is a fair one.
            int stripe = piece % 2 == 0 ? piece / 2 : stripes - 1 - piece / 2;
            int start = from + stripe * STRIPE;
            addStripes(rows, start, Math.min(to, start + STRIPE), sources, weights, first, last);
        });
    }

    /** Does the work of {@link #addOuterProducts} on the calling thread. */
    static void addStripes(
            double[][] rows, int from, int to, double[][] sources, double[] weights, int first, int last) {
        for (int start = from; start < to; start += STRIPE) {
            for (int s = first; s < last; s += BLOCK) {
                addBlock(
                        rows,
                        start,
                        Math.min(to, start + STRIPE),
                        Arrays.copyOfRange(sources, s, Math.min(last, s + BLOCK)),
                        weights,
                        s);
            }
        }
    }

    /** Takes the rows in pairs: their common prefix together, and then the longer one's last entry. */
    private static void addBlock(double[][] rows, int from, int to, double[][] sources, double[] weights, int first) {
        int count = sources.length;
        double[] factors = new double[count];
        double[] nextFactors = new double[count];
        for (int i = from; i < to; i += 2) {
            for (int s = 0; s < count; s++) {
                factors[s] = weights[first + s] * sources[s][i];
            }
            if (i + 1 == to) {
                Vectors.addRows(rows[i], i + 1, factors, sources, 0, count);
                return;
            }
            double corner = 0;
            for (int s = 0; s < count; s++) {
                nextFactors[s] = weights[first + s] * sources[s][i + 1];
                corner += nextFactors[s] * sources[s][i + 1];
            }
            Vectors.addRowsToBoth(rows[i], factors, rows[i + 1], nextFactors, i + 1, sources, count);
            rows[i + 1][i + 1] += corner;
        }
    }

    /**
     * Eliminates the rows from the last down to {@code from}, and updates only those. Afterwards the matrix is the sum
     * of row rowᵀ / pivot over these rows, plus the Schur complement in the rows before {@code from}.
     *
     * @param least for each row, the sign and least magnitude of its pivot; a pivot that falls short gets that sign, and has this value added
     * @param weights receives −1 / pivot for each row
     */
    static void eliminate(double[][] rows, int from, double[] least, double[] weights) {
        double[] factors = new double[rows.length];
        for (int end = rows.length; end > from; end -= BLOCK) {
            int start = Math.max(from, end - BLOCK);
            for (int i = end - 1; i >= start; i--) {
                for (int s = i + 1; s < end; s++) {
                    factors[s] = weights[s] * rows[s][i];
                }
                Vectors.addRows(rows[i], i + 1, factors, rows, i + 1, end);
                double pivot = rows[i][i];
                weights[i] = -1 / (pivot / least[i] >= 1 ? pivot : Math.copySign(Math.abs(pivot), least[i]) + least[i]);
            }
            if (start > from) {
                addOuterProducts(rows, from, start, rows, weights, start, end);
            }
        }
    }

    /** Applies the eliminations of rows {@code from} and up to a right-hand side. */
    static void forward(double[][] rows, int from, double[] weights, double[] x) {
        for (int i = rows.length - 1; i >= from; i--) {
            Vectors.add(x, weights[i] * x[i], rows[i], i);
        }
    }

    /** Solves for the entries {@code from} and up, given the solution's entries before {@code from}. */
    static void backward(double[][] rows, int from, double[] weights, double[] x) {
        for (int i = from; i < rows.length; i++) {
            x[i] = weights[i] * (Vectors.dot(rows[i], x, i) - x[i]);
        }
    }
}
