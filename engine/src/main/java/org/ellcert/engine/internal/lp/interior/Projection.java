package org.ellcert.engine.internal.lp.interior;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.ellcert.engine.internal.algebra.floating.DenseNormalMatrix;
import org.ellcert.engine.internal.algebra.floating.FillPattern;
import org.ellcert.engine.internal.algebra.floating.NormalMatrix;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.algebra.floating.SparseNormalMatrix;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * The linear system of a Newton step: find activities Δs = AᵀΔy such that the multipliers x = HΔs − g have Ax = 0.
 *
 * <p>Bounds are a diagonal, so the system reduces to one equation per variable or to one per row, whichever is cheaper.
 */
public final class Projection {
    /**
     * If the first reduction costs less than this for each nonzero, the other cannot save as much as its analysis would
     * cost.
     */
    private static final double CHEAP = 400;

    private static final double PER_DENSE_PRODUCT = 0.06;

    // What a step costs apart from its factor, in sparse multiply-adds.
    private static final double PER_SLAB = 120;
    private static final double PER_NONZERO = 15;

    private final Slabs slabs;

    /** The symbolic factorisation, or null for a dense model. */
    private final @Nullable FillPattern pattern;

    private final boolean byVariables;
    private final int n;
    private final int m;
    private @Nullable NormalMatrix allocated;
    private double[] curvature = {};
    private double[] e = {};
    private double[] w = {};
    private double[] tolerance = {};

    private Projection(Slabs slabs, @Nullable FillPattern pattern, boolean byVariables) {
        this.slabs = slabs;
        this.pattern = pattern;
        this.byVariables = byVariables;
        n = slabs.variableCount();
        m = slabs.rowCount();
    }

    /** Chooses the reduction and the order. The factor gets its memory only when it is first needed. */
    public static Projection of(Slabs slabs) {
        return of(slabs, slabs.rows()::transpose);
    }

    /** Does the same for a caller that may have the transpose of the rows already. */
    public static Projection of(Slabs slabs, Supplier<SparseMatrix> transpose) {
        if (slabs.isDense()) {
            return new Projection(slabs, null, slabs.variableCount() <= slabs.rowCount());
        }
        SparseMatrix rows = slabs.rows();
        SparseMatrix columns = transpose.get();
        boolean variablesFirst = FillPattern.formingWork(rows) < FillPattern.formingWork(columns);
        FillPattern first = FillPattern.of(variablesFirst ? rows : columns, Double.POSITIVE_INFINITY)
                .orElseThrow();
        Optional<FillPattern> other = first.work() > CHEAP * (double) (rows.nonzeros() + slabs.size())
                ? FillPattern.of(variablesFirst ? columns : rows, first.work() / 2)
                : Optional.empty();
        return new Projection(slabs, other.orElse(first), variablesFirst == other.isEmpty());
    }

    /** Returns this system with a nested dissection ordering, where that is worth trying and turns out cheaper. */
    public Projection improved() {
        return pattern == null ? this : new Projection(slabs, pattern.orDissected(), byVariables);
    }

    /** Returns the predicted cost of one step, in sparse multiply-adds. */
    public double work() {
        double factor = pattern != null ? pattern.work() : PER_DENSE_PRODUCT * n * m * Math.min(n, m);
        return factor
                + PER_SLAB * slabs.size()
                + PER_NONZERO * (double) slabs.rows().nonzeros();
    }

    private NormalMatrix matrix() {
        if (allocated == null) {
            allocated = pattern != null
                    ? new SparseNormalMatrix(pattern)
                    : new DenseNormalMatrix(
                            byVariables ? slabs.rows() : slabs.rows().transpose());
        }
        return allocated;
    }

    /** Returns Σ multiplier × normal over all slabs. */
    double[] combination(double[] multipliers) {
        double[] sum = byVariables ? matrix().transposeTimes(ofRows(multipliers)) : matrix().times(ofRows(multipliers));
        Vectors.add(sum, 1, multipliers, n);
        return sum;
    }

    /** Returns every slab's activity at a point. */
    double[] activities(double[] point) {
        return Vectors.concatenate(point, byVariables ? matrix().times(point) : matrix().transposeTimes(point));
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
        matrix().factor(e, w);
    }

    /** Returns Δs. */
    double[] solve(double[] g) {
        // Both reductions have the form E u + Bᵀv = target and v = W B u + v₀, with E = diag(e), W = diag(w), and B the
        // matrix of {@code matrix()}. Here v starts as v₀.
        double[] target = byVariables ? ofVariables(g) : negatedProducts(e, g, n);
        double[] v = byVariables ? Vectors.sum(new double[m], -1, ofRows(g)) : negatedProducts(w, g, 0);
        Solution solution = refine(target, new Solution(new double[target.length], new double[byVariables ? m : 0], v));
        return byVariables ? Vectors.concatenate(solution.u, solution.bu) : activitiesOf(solution, g);
    }

    private double[] activitiesOf(Solution byRows, double[] g) {
        double[] change = new double[n + m];
        Vectors.add(change, -1, byRows.v, n);
        for (int i = 0; i < m; i++) {
            change[n + i] = (byRows.u[i] + g[n + i]) / curvature[n + i];
        }
        return change;
    }

    /** B u is kept only for the reduction to one equation per variable. */
    private record Solution(double[] u, double[] bu, double[] v) {
        Solution copy() {
            return new Solution(u.clone(), bu.clone(), v.clone());
        }
    }

    /** Conjugate gradients with the factor as preconditioner, which make up for pivots that were raised. */
    private Solution refine(double[] target, Solution start) {
        Solution best = start;
        Solution now = start;
        double leastMiss = Double.POSITIVE_INFINITY;
        double[] direction = new double[target.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            Checkpoint.poll();
            double[] residual = matrix().transposeTimes(now.v);
            double miss = toResidual(residual, target, now.u);
            // With a poor factor the residual may grow again, so the best round counts and not the last.
            if (round <= 1 || miss < leastMiss) {
                best = now;
                leastMiss = miss;
            }
            if ((round > 0 && miss <= Tolerances.SOLVE) || round == Tolerances.MOST_REFINEMENTS) {
                return best;
            }
            double[] correction = matrix().solve(residual);
            double energy = Vectors.dot(correction, residual, residual.length);
            if (!(energy > 0) || (round > 1 && energy > 4 * previous)) {
                return best;
            }
            Vectors.add(correction, energy / previous, direction, residual.length);
            direction = correction;
            previous = energy;
            now = along(direction, residual, round == 0 ? now : now.copy());
        }
    }

    /** Turns Bᵀv into the residual, and returns its largest entry as a share of the tolerance. */
    private double toResidual(double[] residual, double[] target, double[] u) {
        double miss = 0;
        for (int k = 0; k < residual.length; k++) {
            residual[k] = target[k] - e[k] * u[k] - residual[k];
            miss = Math.abs(residual[k]) > miss * tolerance[k] ? Math.abs(residual[k]) / tolerance[k] : miss;
        }
        return miss;
    }

    /** Moves a solution, in place, by the exact line search of conjugate gradients along the direction. */
    private Solution along(double[] direction, double[] residual, Solution solution) {
        double[] product = matrix().times(direction);
        double length =
                Vectors.dot(direction, residual, direction.length) / (weighted(direction, e) + weighted(product, w));
        Vectors.add(solution.u, length, direction, direction.length);
        Vectors.add(solution.bu, length, product, solution.bu.length);
        for (int k = 0; k < product.length; k++) {
            solution.v[k] += length * w[k] * product[k];
        }
        return solution;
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

    private static double[] negatedProducts(double[] factors, double[] values, int from) {
        double[] products = new double[factors.length];
        for (int k = 0; k < products.length; k++) {
            products[k] = -factors[k] * values[from + k];
        }
        return products;
    }
}
