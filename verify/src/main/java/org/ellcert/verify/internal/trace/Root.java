package org.ellcert.verify.internal.trace;

/**
 * The triangular factor R with RᵀR = Σ w a aᵀ, in doubles. It is built by Givens rotations, which lose half as many
 * digits as forming the sum would. It shares no code with the engine, whose factor is what the audit judges.
 */
final class Root {
    /** Row i holds R's entries from the diagonal on, at their columns. */
    private final double[][] rows;

    Root(int dimension) {
        rows = new double[dimension][dimension];
    }

    /** Adds w a aᵀ. For a negative w that may fail, which leaves the root useless. */
    boolean add(Sparse normal, double weight) {
        double[] x = normal.toDense(rows.length, Math.sqrt(Math.abs(weight)));
        for (int i = 0; i < x.length; i++) {
            if (x[i] == 0) {
                continue;
            }
            double[] row = rows[i];
            double pivot = weight > 0 ? Math.hypot(row[i], x[i]) : Math.sqrt((row[i] - x[i]) * (row[i] + x[i]));
            if (!(pivot > 0)) {
                return false;
            }
            if (weight > 0) {
                rotate(row, x, i + 1, row[i] / pivot, x[i] / pivot);
            } else {
                rotateHyperbolically(row, x, i + 1, pivot / row[i], x[i] / row[i]);
            }
            row[i] = pivot;
        }
        return true;
    }

    private static void rotate(double[] row, double[] x, int from, double cosine, double sine) {
        for (int k = from; k < x.length; k++) {
            double entry = row[k];
            row[k] = cosine * entry + sine * x[k];
            x[k] = cosine * x[k] - sine * entry;
        }
    }

    private static void rotateHyperbolically(double[] row, double[] x, int from, double cosine, double sine) {
        for (int k = from; k < x.length; k++) {
            row[k] = (row[k] - sine * x[k]) / cosine;
            x[k] = cosine * x[k] - sine * row[k];
        }
    }

    /** Replaces x by R⁻ᵀx, and returns its squared length, which is xᵀ(RᵀR)⁻¹x. */
    double forward(double[] x) {
        double square = 0;
        for (int i = 0; i < x.length; i++) {
            double[] row = rows[i];
            double value = x[i] / row[i];
            x[i] = value;
            square += value * value;
            for (int k = i + 1; value != 0 && k < x.length; k++) {
                x[k] -= value * row[k];
            }
        }
        return square;
    }

    /** Replaces x by R⁻¹x. */
    void backward(double[] x) {
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = rows[i];
            double sum = x[i];
            for (int k = i + 1; k < x.length; k++) {
                sum -= row[k] * x[k];
            }
            x[i] = sum / row[i];
        }
    }

    void solve(double[] x) {
        forward(x);
        backward(x);
    }

    double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += 2 * StrictMath.log(rows[i][i]);
        }
        return sum;
    }

    /** Returns the most by which a squared pivot falls short of its diagonal entry of RᵀR, as a factor. */
    double condition() {
        double[] diagonal = new double[rows.length];
        double worst = 1;
        for (int i = 0; i < rows.length; i++) {
            for (int k = i; k < rows.length; k++) {
                diagonal[k] += rows[i][k] * rows[i][k];
            }
            worst = Math.max(worst, diagonal[i] / (rows[i][i] * rows[i][i]));
        }
        return worst;
    }
}
