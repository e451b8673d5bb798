package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.verify.shared.Checkpoint;

/**
 * E(d,l) = { y : (y − ȳ)ᵀ ADAᵀ (y − ȳ) ≤ f }, with what a step needs of it kept up to date in O(mn).
 *
 * <p>The paper scales d to make f = 1. Here f is carried along instead, so that a step changes one weight only.
 */
public final class Ellipsoid {
    private final Inequalities system;
    private final LowerBounds bounds;
    private final Factor factor;
    private final double[] work;
    private double radius;

    /** d. */
    final double[] weights;

    /** ȳ. */
    final double[] centre;

    /** Aᵀȳ. */
    final double[] activities;

    /** The <em>spread</em> a_iᵀBa_i = γ_i² / f of each row, where B is the inverse of ADAᵀ. */
    final double[] spreads;

    // For the row j last aimed at: half of the solve, then Ba_j, then AᵀBa_j.
    private final double[] halfSolved;
    private final double[] direction;
    final double[] couplings;

    /** Keeps the given bounds and weights without copying them. {@link #refactor} must be called next. */
    public Ellipsoid(Inequalities system, LowerBounds bounds, double[] weights) {
        this.system = system;
        this.bounds = bounds;
        this.weights = weights;
        int n = system.dimension();
        factor = new Factor(n);
        work = new double[n];
        centre = new double[n];
        halfSolved = new double[n];
        direction = new double[n];
        activities = new double[system.count()];
        spreads = new double[system.count()];
        couplings = new double[system.count()];
    }

    public Inequalities system() {
        return system;
    }

    public LowerBounds bounds() {
        return bounds;
    }

    public double weight(int j) {
        return weights[j];
    }

    public double[] centre() {
        return centre.clone();
    }

    /** Returns f(d,l), which is the square of the radius in the norm of ADAᵀ. */
    public double radius() {
        return radius;
    }

    /** Returns γ_j, the half-width across row j. */
    public double gamma(int j) {
        return Math.sqrt(radius * spreads[j]);
    }

    /** Returns t̄_j = a_jᵀȳ − r_j. */
    double offset(int j) {
        return activities[j] - (system.upper[j] + bounds.lower[j]) / 2;
    }

    /** Returns v_j. */
    double halfWidth(int j) {
        return (system.upper[j] - bounds.lower[j]) / 2;
    }

    /** Returns the logarithm of the volume, in unit balls: half of the paper's g. */
    public double logVolume() {
        return (system.dimension() * StrictMath.log(radius) - factor.logDeterminant()) / 2;
    }

    /** Returns the largest coordinate of any point, which sets the size of rounding errors. */
    public double extent() {
        double extent = 0;
        for (int i = 0; i < centre.length; i++) {
            extent = Math.max(extent, Math.abs(centre[i]) + gamma(2 * i));
        }
        return extent;
    }

    /** Computes everything afresh from (d,l), in O(mn²). Returns false if ADAᵀ is singular to working precision. */
    public boolean refactor() {
        factor.clear();
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] > 0) {
                Checkpoint.poll();
                system.normal(j, Math.sqrt(weights[j]), work);
                factor.update(work);
            }
        }
        if (factor.isNearSingular()) {
            return false;
        }
        for (int j = 0; j < spreads.length; j++) {
            Checkpoint.poll();
            system.normal(j, 1, work);
            spreads[j] = factor.forward(work);
        }
        recentre();
        recentre();
        return true;
    }

    /** Refines ȳ towards A D t̄ = 0, in O(mn). */
    void recentre() {
        system.times(centre, activities);
        Arrays.fill(work, 0);
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] > 0) {
                system.add(j, weights[j] * offset(j), work);
            }
        }
        solve(work);
        Vectors.add(centre, -1, work, centre.length);
        system.times(centre, activities);
        measure();
    }

    /** Replaces a vector by B times it. */
    void solve(double[] vector) {
        factor.forward(vector);
        factor.backward(vector, vector);
    }

    /** f = Σ d_i (u_i − s_i)(s_i − l_i) at the centre. The paper's first form cancels badly. */
    private void measure() {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * (system.upper[j] - activities[j]) * (activities[j] - bounds.lower[j]);
        }
        radius = sum;
    }

    /** Computes Ba_j and AᵀBa_j, the only O(mn) work of a step, and renews a_jᵀBa_j. */
    public void aim(int j) {
        system.normal(j, 1, halfSolved);
        spreads[j] = factor.forward(halfSolved);
        factor.backward(halfSolved, direction);
        system.times(direction, couplings);
    }

    /**
     * Updates the ellipsoid by Proposition 2 for the moves made on a cut. {@link #aim} must have been called last on
     * the cut's row, and the row's new lower bound must already be stored.
     */
    public void apply(Cut cut) {
        int j = cut.row();
        double change = cut.weight() - weights[j];
        double kept = cut.spread() / spreads[j];
        double shift = (cut.excess() - (activities[j] - system.upper[j])) / spreads[j];
        double squeeze = change * kept;
        Vectors.add(centre, shift, direction, centre.length);
        Vectors.add(activities, shift, couplings, activities.length);
        for (int i = 0; i < spreads.length; i++) {
            spreads[i] = Math.abs(spreads[i] - squeeze * couplings[i] * couplings[i]);
        }
        // For the row's own slab that difference loses its digits, so the cut's value is taken instead.
        spreads[j] = cut.spread();
        if (system.opposite(j) >= 0) {
            spreads[system.opposite(j)] = cut.spread();
        }
        if (change >= 0) {
            system.normal(j, Math.sqrt(change), work);
            factor.update(work);
        } else {
            factor.downdate(halfSolved, -change, 1 / kept);
        }
        weights[j] = cut.weight();
        measure();
    }
}
