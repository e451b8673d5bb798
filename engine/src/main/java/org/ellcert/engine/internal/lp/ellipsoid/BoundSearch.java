package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.ellcert.engine.LowerBound;

/**
 * Section 3: a lower bound on a_jᵀy from a dual vector λ with Aλ = −a_j and λ_j = 0.
 *
 * <p>The paper's dual vectors form a line λ = p + μq. In terms of the ellipsoid with d_j dropped, p = −DAᵀBa_j and
 * q = Dt̄, and Burrell and Todd's vector is the one with μ = γ_j / f. The bound θ(λ) is concave and piecewise linear in
 * μ, so its maximum is at a weighted median of the breakpoints.
 */
public final class BoundSearch {
    private final Ellipsoid ellipsoid;
    private final Refinement refinement;
    private final boolean best;
    private final double[] dual;
    private final double[] ray;
    private final double[] breakpoints;
    private final double[] slopes;

    public BoundSearch(Ellipsoid ellipsoid, LowerBound kind) {
        this.ellipsoid = ellipsoid;
        refinement = new Refinement(ellipsoid);
        best = kind == LowerBound.BEST;
        int m = ellipsoid.system().count();
        dual = new double[m];
        ray = new double[m];
        breakpoints = new double[m];
        slopes = new double[m];
    }

    /** Returns the last search's λ. */
    double[] dual() {
        return dual;
    }

    /** Returns the last search's q. If θ grows without bound along it, it is itself a certificate. */
    double[] ray() {
        return ray;
    }

    /**
     * Returns the bound θ(λ) for row j, on which {@link Ellipsoid#aim} must have been called last. Returns −∞ if the
     * other rows do not bound it to working precision.
     */
    public double search(int j) {
        Arrays.fill(dual, 0);
        Arrays.fill(ray, 0);
        double remainder = 1 - ellipsoid.weights[j] * ellipsoid.spreads[j];
        if (remainder < Tolerances.NEAR_SINGULAR) {
            return Double.NEGATIVE_INFINITY;
        }
        double shift = ellipsoid.weights[j] * ellipsoid.offset(j) / remainder;
        double radius = 0;
        double rise = 0;
        for (int i = 0; i < dual.length; i++) {
            double weight = ellipsoid.weights[i];
            if (weight > 0 && i != j) {
                double offset = ellipsoid.offset(i) + shift * ellipsoid.couplings[i];
                double halfWidth = ellipsoid.halfWidth(i);
                dual[i] = -weight * ellipsoid.couplings[i] / remainder;
                ray[i] = weight * offset;
                rise += ray[i] * offset;
                radius += weight * (halfWidth - offset) * (halfWidth + offset);
            }
        }
        if (rise <= Tolerances.CENTRED * radius) {
            // As at the big-M start: θ has no breakpoints, and is constant.
            Arrays.fill(ray, 0);
        } else if (radius > 0) {
            double mu = Math.sqrt(ellipsoid.spreads[j] / (remainder * radius));
            if (best) {
                double most = Tolerances.MOST_STRETCH * mu;
                mu = Math.max(-most, Math.min(most, bestMultiple(rise)));
            }
            for (int i = 0; i < dual.length; i++) {
                // The entry whose breakpoint μ is vanishes, and should not be left as a rounding error.
                double entry = dual[i] + mu * ray[i];
                dual[i] = Math.abs(entry) <= 2 * Math.ulp(dual[i]) ? 0 : entry;
            }
        }
        dual[j] = 1;
        boolean sound = refinement.refine(dual);
        dual[j] -= 1;
        return sound ? ellipsoid.activities[j] - Contradictions.room(ellipsoid, dual) : Double.NEGATIVE_INFINITY;
    }

    /** θ(p + μq) = constant + μ t̄ᵀq − Σ v_i |q_i| |μ − breakpoint_i|. */
    private double bestMultiple(double rise) {
        int count = 0;
        double total = 0;
        for (int i = 0; i < dual.length; i++) {
            if (ray[i] != 0) {
                breakpoints[count] = -dual[i] / ray[i];
                slopes[count] = ellipsoid.halfWidth(i) * Math.abs(ray[i]);
                total += slopes[count++];
            }
        }
        return WeightedQuantile.select(breakpoints, slopes, count, (total + rise) / 2);
    }
}
