package org.ellcert.engine.internal.newton;

import java.util.Arrays;
import java.util.Optional;
import org.ellcert.engine.internal.linear.DenseNormalMatrix;
import org.ellcert.engine.internal.linear.FillPattern;
import org.ellcert.engine.internal.linear.NormalMatrix;
import org.ellcert.engine.internal.linear.SparseMatrix;
import org.ellcert.engine.internal.linear.SparseNormalMatrix;
import org.ellcert.engine.internal.linear.Vectors;
import org.ellcert.engine.internal.search.Slabs;

/**
 * The linear system of a Newton step: find activities Δs = AᵀΔy such that the multipliers x = HΔs − g have Ax = 0.
 *
 * <p>Bounds are a diagonal, so the system reduces to one equation a variable or to one a row, whichever is cheaper.
 */
final class Projection {
    /** With less work than this for each nonzero, the other reduction cannot gain what analysing it costs. */
    private static final double CHEAP = 30;

    private final NormalMatrix matrix;
    private final boolean byVariables;
    private final int n;
    private final int m;
    private double[] curvature = {};
    private double[] e = {};
    private double[] w = {};
    private double[] tolerance = {};

    private Projection(NormalMatrix matrix, boolean byVariables, Slabs slabs) {
        this.matrix = matrix;
        this.byVariables = byVariables;
        n = slabs.variableCount();
        m = slabs.rowCount();
    }

    static Projection of(Slabs slabs) {
        SparseMatrix rows = slabs.rows();
        if (slabs.isDense()) {
            boolean byVariables = slabs.variableCount() <= slabs.rowCount();
            return new Projection(new DenseNormalMatrix(byVariables ? rows : rows.transpose()), byVariables, slabs);
        }
        SparseMatrix columns = rows.transpose();
        boolean byVariables = FillPattern.formingWork(rows) < FillPattern.formingWork(columns);
        FillPattern pattern = FillPattern.of(byVariables ? rows : columns, Double.POSITIVE_INFINITY)
                .orElseThrow();
        if (pattern.work() > CHEAP * (double) (rows.nonzeros() + slabs.size())) {
            Optional<FillPattern> other = FillPattern.of(byVariables ? columns : rows, pattern.work() / 2);
            if (other.isPresent()) {
                return new Projection(new SparseNormalMatrix(other.get()), !byVariables, slabs);
            }
        }
        return new Projection(new SparseNormalMatrix(pattern), byVariables, slabs);
    }

    /** Returns every slab's activity at a point. */
    double[] activities(double[] point) {
        return Vectors.concatenate(point, byVariables ? matrix.times(point) : matrix.transposeTimes(point));
    }

    /**
     * Factors for a new H.
     *
     * @param slacks for each slab, the size against which an error in its activity counts
     * @param multipliers likewise for its multiplier
     */
    void factor(double[] curvature, double[] slacks, double[] multipliers) {
        this.curvature = curvature;
        e = byVariables ? ofVariables(curvature) : reciprocals(ofRows(curvature));
        w = byVariables ? ofRows(curvature) : reciprocals(ofVariables(curvature));
        tolerance = byVariables ? ofVariables(multipliers) : ofRows(slacks);
        matrix.factor(e, w);
    }

    /** Returns Δs. */
    double[] solve(double[] g) {
        // Both reductions read: v = W B u − v₀ and E u + Bᵀv = target.
        double[] target = byVariables ? ofVariables(g) : negatedProducts(e, ofRows(g));
        double[] v = byVariables ? ofRows(g) : ofVariables(g);
        for (int k = 0; k < v.length; k++) {
            v[k] *= byVariables ? -1 : -w[k];
        }
        double[] u = new double[target.length];
        double[] bu = new double[v.length];
        refine(target, u, bu, v);
        if (byVariables) {
            return Vectors.concatenate(u, bu);
        }
        double[] change = new double[n + m];
        for (int j = 0; j < n; j++) {
            change[j] = -v[j];
        }
        for (int i = 0; i < m; i++) {
            change[n + i] = (u[i] + g[n + i]) / curvature[n + i];
        }
        return change;
    }

    /** Conjugate gradients with the factor as preconditioner, which make up for pivots that were raised. */
    private void refine(double[] target, double[] u, double[] bu, double[] v) {
        double[] direction = new double[u.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < Tolerances.MOST_REFINEMENTS; round++) {
            double[] residual = matrix.transposeTimes(v);
            boolean small = round > 0;
            for (int k = 0; k < u.length; k++) {
                residual[k] = target[k] - e[k] * u[k] - residual[k];
                small &= Math.abs(residual[k]) <= Tolerances.SOLVE * tolerance[k];
            }
            if (small) {
                return;
            }
            double[] correction = matrix.solve(residual);
            double energy = Vectors.dot(correction, residual, u.length);
            if (!(energy > 0) || (round > 1 && energy > 4 * previous)) {
                return;
            }
            Vectors.add(correction, energy / previous, direction, u.length);
            direction = correction;
            previous = energy;
            double[] product = matrix.times(direction);
            double length =
                    Vectors.dot(direction, residual, u.length) / (weighted(direction, e) + weighted(product, w));
            Vectors.add(u, length, direction, u.length);
            for (int k = 0; k < v.length; k++) {
                bu[k] += length * product[k];
                v[k] += length * w[k] * product[k];
            }
        }
    }

    private static double weighted(double[] x, double[] weights) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += weights[k] * x[k] * x[k];
        }
        return sum;
    }

    private double[] ofVariables(double[] values) {
        return Arrays.copyOf(values, n);
    }

    private double[] ofRows(double[] values) {
        return Arrays.copyOfRange(values, n, n + m);
    }

    private static double[] reciprocals(double[] values) {
        for (int k = 0; k < values.length; k++) {
            values[k] = 1 / values[k];
        }
        return values;
    }

    private static double[] negatedProducts(double[] factors, double[] values) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= -factors[k];
        }
        return values;
    }
}
