package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;

/**
 * Detects and repairs the drift between the updated quantities and those that (d,l) defines, at an average cost of
 * O(mn) a step.
 */
final class Upkeep {
    private final Ellipsoid ellipsoid;
    private final CoordinateObserver observer;
    private int stepsSinceRefactor;
    private boolean recentred = true;
    private double noise;

    Upkeep(Ellipsoid ellipsoid, CoordinateObserver observer) {
        this.ellipsoid = ellipsoid;
        this.observer = observer;
    }

    void stepped() {
        stepsSinceRefactor++;
        recentred = false;
    }

    /** Returns whether doubles can still tell the sides of the thinnest weighted slab apart. */
    boolean resolves() {
        if (Math.abs(Math.getExponent(ellipsoid.radius())) > Tolerances.MOST_EXPONENT && ellipsoid.radius() > 0) {
            int exponent = Math.getExponent(ellipsoid.radius());
            Arrays.setAll(ellipsoid.weights, j -> Math.scalb(ellipsoid.weights[j], -exponent));
            refactor();
        }
        double steepest = 0;
        for (int j = 0; j < ellipsoid.weights.length; j++) {
            double slope = ellipsoid.weights[j] * ellipsoid.system().squaredNorms[j];
            if (slope > steepest) {
                steepest = slope;
            }
        }
        noise = Math.ulp(1.0) * ellipsoid.extent() * Math.sqrt(steepest / ellipsoid.radius());
        return noise < Tolerances.MOST_NOISE;
    }

    /**
     * Recomputes the centre before a verdict depends on it. Returns false if no step has been taken since that was last
     * done.
     */
    boolean recentre() {
        if (recentred) {
            return false;
        }
        ellipsoid.recentre();
        recentred = true;
        return true;
    }

    /**
     * Calls {@link Ellipsoid#aim} on row j, and checks its results for drift. Returns false after a repair, since the
     * row must then be chosen again.
     */
    boolean aim(int j) {
        double believed = ellipsoid.spreads[j];
        ellipsoid.aim(j);
        double spread = ellipsoid.spreads[j];
        // With g = AᵀBa_j, a true factor gives gᵀDg = a_jᵀBa_j, and a true centre gives gᵀDt̄ = 0.
        double square = 0;
        double slope = 0;
        for (int i = 0; i < ellipsoid.weights.length; i++) {
            double weighted = ellipsoid.weights[i] * ellipsoid.couplings[i];
            square += weighted * ellipsoid.couplings[i];
            slope += weighted * ellipsoid.offset(i);
        }
        boolean stale = drifted((believed - spread) / spread, Tolerances.FACTOR_DRIFT);
        boolean wrong = drifted((square - spread) / spread, Tolerances.CENTRE_DRIFT);
        if (stepsSinceRefactor >= (wrong ? 1 + ellipsoid.centre.length / 8 : ellipsoid.centre.length)
                && (stale || wrong)) {
            refactor();
            return false;
        }
        if (drifted(slope / ellipsoid.gamma(j), Tolerances.CENTRE_DRIFT) && recentre()) {
            return false;
        }
        return !stale;
    }

    private boolean drifted(double error, double tolerance) {
        return Math.abs(error) > Math.max(tolerance, Tolerances.NOISE_MARGIN * noise);
    }

    /**
     * Recomputes the ellipsoid. Every d ≥ 0 gives a valid one, so a singular ADAᵀ is repaired by adding weight on the
     * box, which at most doubles f.
     */
    void refactor() {
        if (!ellipsoid.refactor()) {
            int n = ellipsoid.centre.length;
            for (int i = 0; i < n; i++) {
                double halfWidth = ellipsoid.halfWidth(2 * i);
                ellipsoid.weights[2 * i] += Math.abs(ellipsoid.radius()) / (n * halfWidth * halfWidth);
            }
            if (!ellipsoid.refactor()) {
                // A centre of NaN makes resolves() false, which ends the run.
                Arrays.fill(ellipsoid.centre, Double.NaN);
                ellipsoid.recentre();
            }
        }
        stepsSinceRefactor = 0;
        recentred = true;
        observer.refactored(ellipsoid);
    }
}
