package org.ellcert.verify.internal.trace;

import java.util.Arrays;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The audit's own copy, in doubles, of the ellipsoid E(d,l) for a stage's current weights and bounds. Every value that
 * a trace records is compared with it, and every allowance for rounding is derived from it.
 */
final class Shadow {
    /** From far away, a thin slab makes the first solves for the centre inexact. */
    private static final int REFINEMENTS = 5;

    private final Stage stage;
    private final double[] centre;

    /** The diagonal of B, the inverse of ADAᵀ. */
    private final double[] diagonal;

    private Root root;
    private double radius;
    private int updates;

    Shadow(Stage stage) {
        this.stage = stage;
        centre = new double[stage.dimension];
        diagonal = new double[stage.dimension];
        root = new Root(0);
        renew();
    }

    /** Computes everything from (d,l), with no error left from updates. */
    void renew() {
        root = new Root(stage.dimension);
        for (int j = 0; j < stage.count(); j++) {
            Checkpoint.poll();
            if (stage.weights[j] > 0) {
                root.add(stage.normals[j], stage.weights[j]);
            }
        }
        Arrays.setAll(diagonal, i -> root.forward(Sparse.unit(i).toDense(diagonal.length, 1)));
        Arrays.setAll(centre, i -> Double.isFinite(centre[i]) ? centre[i] : 0);
        updates = 0;
        for (int round = 0; round < REFINEMENTS; round++) {
            recentre();
        }
    }

    boolean isFresh() {
        return updates == 0;
    }

    /** Follows a step on row j, which had that weight and lower bound before it. */
    void follow(int j, double oldWeight, double oldLower) {
        double change = stage.weights[j] - oldWeight;
        double excess = excess(j);
        double push = stage.weights[j] * (excess + (stage.upper[j] - stage.lower[j]) / 2)
                - oldWeight * (excess + (stage.upper[j] - oldLower) / 2);
        double[] direction = stage.normals[j].toDense(centre.length, 1);
        double spread = root.forward(direction);
        root.backward(direction);
        for (int i = 0; i < diagonal.length; i++) {
            centre[i] -= push / (1 + change * spread) * direction[i];
            diagonal[i] = Math.abs(diagonal[i] - change / (1 + change * spread) * direction[i] * direction[i]);
        }
        if (++updates > centre.length || (change != 0 && !root.add(stage.normals[j], change))) {
            renew();
        } else {
            recentre();
        }
    }

    /** Takes a Newton step towards A D t̄ = 0, and measures f as Σ d (u − s)(s − l) there. */
    private void recentre() {
        double[] slope = new double[centre.length];
        for (int j = 0; j < stage.count(); j++) {
            if (stage.weights[j] > 0) {
                double offset = stage.normals[j].dot(centre) - (stage.upper[j] + stage.lower[j]) / 2;
                stage.normals[j].addTo(slope, stage.weights[j] * offset);
            }
        }
        root.solve(slope);
        Arrays.setAll(centre, i -> centre[i] - slope[i]);
        radius = 0;
        for (int j = 0; j < stage.count(); j++) {
            if (stage.weights[j] > 0) {
                double activity = stage.normals[j].dot(centre);
                radius += stage.weights[j] * (stage.upper[j] - activity) * (activity - stage.lower[j]);
            }
        }
    }

    /** Returns f(d,l). */
    double radius() {
        return radius;
    }

    /** Returns a_jᵀȳ − u_j. */
    double excess(int j) {
        return stage.normals[j].dot(centre) - stage.upper[j];
    }

    /** Returns a_jᵀBa_j. */
    double spread(int j) {
        return root.forward(stage.normals[j].toDense(centre.length, 1));
    }

    double logVolume() {
        return (centre.length * StrictMath.log(radius) - root.logDeterminant()) / 2;
    }

    /** Returns the largest coordinate of any point inside, which sets the size of rounding errors. */
    double extent() {
        double extent = 0;
        for (int i = 0; i < centre.length; i++) {
            extent = Math.max(extent, Math.abs(centre[i]) + Math.sqrt(Math.max(0, radius) * diagonal[i]));
        }
        return extent;
    }
}
