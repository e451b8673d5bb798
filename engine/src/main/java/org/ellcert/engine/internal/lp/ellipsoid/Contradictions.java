package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The paper's ways to a certificate of infeasibility: a vector x with Ax = 0 and uᵀx₊ − lᵀx₋ &lt; 0. Each method
 * returns x₊ + Λx₋, or null if its way gives none.
 */
public final class Contradictions {
    private final Ellipsoid ellipsoid;
    private final double[] x;
    private double slack;

    /** Accepts a sum that misses a contradiction by less than slack × Σ x₊. */
    public Contradictions(Ellipsoid ellipsoid, double slack) {
        this.ellipsoid = ellipsoid;
        this.slack = slack;
        x = new double[ellipsoid.system().count()];
    }

    void setSlack(double slack) {
        this.slack = slack;
    }

    /** Returns uᵀx₊ − lᵀx₋ − xᵀAᵀȳ. Measured from the centre, an error in Ax counts by the ellipsoid's width only. */
    static double room(Ellipsoid ellipsoid, double[] x) {
        double[] upper = ellipsoid.system().upper;
        double[] lower = ellipsoid.bounds().lower;
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double activity = ellipsoid.activities[i];
            double size = Math.abs(x[i]);
            sum += (x[i] + size) * (upper[i] - activity) + (x[i] - size) * (lower[i] - activity);
        }
        return sum / 2;
    }

    private static double positiveSum(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += value + Math.abs(value);
        }
        return sum / 2;
    }

    /** Returns whether a vector with Ax = 0 is a certificate. */
    boolean holds(double[] candidate) {
        return room(ellipsoid, candidate) < slack * positiveSum(candidate);
    }

    /** Returns whether Dt̄ is a certificate: always if f &lt; 0 (Theorem 1), and often sooner. */
    boolean holdsAtCentre() {
        for (int i = 0; i < x.length; i++) {
            x[i] = ellipsoid.weights[i] * ellipsoid.offset(i);
        }
        return holds(x);
    }

    /** Returns the certificate that Dt̄ gives, or null. */
    public double @Nullable [] atCentre() {
        return holdsAtCentre() ? expanded(x) : null;
    }

    /** Returns the certificate from a direction along which a lower bound grows without limit, or null. */
    double @Nullable [] along(double[] ray) {
        return holds(ray) ? expanded(ray) : null;
    }

    /** Projects a vector onto Ax = 0 and returns x₊ + Λx₋. Any residual that remains is left to the lift. */
    private double[] expanded(double[] candidate) {
        new Refinement(ellipsoid).refine(candidate);
        return ellipsoid.bounds().expand(candidate);
    }

    /** Returns the certificate λ + e_j if the bound that the dual vector λ proves reaches u_j, and else null. */
    double @Nullable [] aboveUpperSide(int j, double bound, double[] dual) {
        if (!(ellipsoid.system().upper[j] - bound < slack * (1 + positiveSum(dual)))) {
            return null;
        }
        double[] weights = ellipsoid.bounds().expand(dual);
        weights[j] += 1;
        return weights;
    }

    /** Returns the certificate from a row whose initial lower bound already reaches its upper side, or null. */
    double @Nullable [] amongFirstBounds() {
        for (int j = 0; j < x.length; j++) {
            if (ellipsoid.halfWidth(j) <= 0) {
                Arrays.fill(x, 0);
                x[j] = -1;
                double[] weights = ellipsoid.bounds().expand(x);
                weights[j] += 1;
                return weights;
            }
        }
        return null;
    }

    /** Proposition 1, for f = 0 and a centre that violates row j: Dt̄, or else Dt̄ + ε(e_j − DAᵀBa_j). */
    double @Nullable [] atSinglePoint(int j) {
        if (holdsAtCentre() && room(ellipsoid, x) < 0) {
            return expanded(x);
        }
        ellipsoid.aim(j);
        double epsilon = Double.POSITIVE_INFINITY;
        for (int i = 0; i < x.length; i++) {
            if (x[i] != 0) {
                epsilon = Math.min(epsilon, Math.abs(ellipsoid.offset(i) / ellipsoid.couplings[i]) / 2);
            }
        }
        epsilon = Double.isFinite(epsilon) ? epsilon : 1;
        for (int i = 0; i < x.length; i++) {
            x[i] -= epsilon * ellipsoid.weights[i] * ellipsoid.couplings[i];
        }
        x[j] += epsilon;
        return along(x);
    }
}
