package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.Vectors;

/**
 * A Cholesky factor, ADAᵀ = Σ r_k r_kᵀ, under changes of rank one. Row r_k has the entries 0 to k, so that every inner
 * loop runs over equal indices of separate arrays, which the JIT vectorises.
 */
final class Factor {
    private final double[][] rows;
    private final double[] work;

    Factor(int dimension) {
        rows = new double[dimension][];
        Arrays.setAll(rows, k -> new double[k + 1]);
        work = new double[dimension];
    }

    void clear() {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /** Adds a aᵀ by Givens rotations, which are stable however large it is. Destroys a. */
    void update(double[] a) {
        for (int k = rows.length - 1; k >= 0; k--) {
            if (a[k] != 0) {
                double[] row = rows[k];
                double pivot = Math.sqrt(row[k] * row[k] + a[k] * a[k]);
                if (pivot > 0) {
                    rotate(row, a, k, row[k] / pivot, a[k] / pivot);
                    row[k] = pivot;
                }
            }
        }
    }

    private static void rotate(double[] row, double[] a, int length, double cosine, double sine) {
        for (int i = 0; i < length; i++) {
            double old = row[i];
            row[i] = cosine * old + sine * a[i];
            a[i] = cosine * a[i] - sine * old;
        }
    }

    /**
     * Subtracts amount × a aᵀ by the recurrence of Gill, Golub, Murray and Saunders, which keeps the matrix positive
     * definite.
     *
     * @param z what {@link #forward} made of a
     * @param remainder 1 − amount × zᵀz, the share of the determinant that is left
     */
    void downdate(double[] z, double amount, double remainder) {
        Arrays.fill(work, 0);
        double after = remainder;
        for (int k = 0; k < rows.length; k++) {
            double before = after + amount * z[k] * z[k];
            double keep = Math.sqrt(after / before);
            mix(rows[k], work, keep, -amount * z[k] / (before * keep), z[k]);
            after = before;
        }
    }

    private static void mix(double[] row, double[] sum, double keep, double take, double give) {
        for (int i = 0; i < row.length; i++) {
            double old = row[i];
            row[i] = keep * old + take * sum[i];
            sum[i] += give * old;
        }
    }

    /** Replaces a by the z with Σ z_k r_k = a, and returns zᵀz = aᵀBa. */
    double forward(double[] a) {
        double sum = 0;
        for (int k = rows.length - 1; k >= 0; k--) {
            if (a[k] != 0) {
                a[k] /= rows[k][k];
                sum += a[k] * a[k];
                Vectors.add(a, -a[k], rows[k], k);
            }
        }
        return sum;
    }

    /** Writes Ba, given what {@link #forward} made of a. The two arrays may be the same. */
    void backward(double[] z, double[] solution) {
        for (int k = 0; k < rows.length; k++) {
            solution[k] = (z[k] - Vectors.dot(rows[k], solution, k)) / rows[k][k];
        }
    }

    /** Returns whether some pivot is negligible beside the largest entry in its column. */
    boolean isNearSingular() {
        Arrays.fill(work, 0);
        for (int k = rows.length - 1; k >= 0; k--) {
            for (int i = 0; i <= k; i++) {
                work[i] = Math.max(work[i], Math.abs(rows[k][i]));
            }
            if (!(rows[k][k] > Tolerances.LEAST_PIVOT * work[k])) {
                return true;
            }
        }
        return false;
    }

    double logDeterminant() {
        double sum = 0;
        for (int k = 0; k < rows.length; k++) {
            sum += StrictMath.log(rows[k][k]);
        }
        return 2 * sum;
    }
}
