package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import java.util.Random;
import org.ellcert.engine.internal.algebra.floating.Vectors;

/**
 * Iterative refinement of Ax = 0 for dual vectors and certificates. A thin slab has a very large weight, which
 * magnifies the rounding error in its entry of AᵀBa_j or t̄. That error does not harm the ellipsoid, but spoils the
 * vector as a proof.
 */
final class Refinement {
    private final Ellipsoid ellipsoid;
    private final Inequalities system;
    private final double[] norms;
    private final double[] residual;
    private final double[] correction;

    /** Aᵀz for a fixed z in general position, so that zᵀAx shows a residual in O(m). */
    private final double[] probe;

    Refinement(Ellipsoid ellipsoid) {
        this.ellipsoid = ellipsoid;
        system = ellipsoid.system();
        norms = Arrays.stream(system.squaredNorms).map(Math::sqrt).toArray();
        correction = new double[system.count()];
        probe = new double[system.count()];
        residual = new Random(1).doubles(system.dimension(), -1, 1).toArray();
        system.times(residual, probe);
    }

    /** Projects x onto Ax = 0 while that is needed, within the weighted rows. Returns whether it then holds. */
    boolean refine(double[] x) {
        double size = size(x);
        if (Math.abs(Vectors.dot(x, probe, x.length)) <= Tolerances.PROBED_RESIDUAL * size) {
            return true;
        }
        for (int round = 0; ; round++) {
            Arrays.fill(residual, 0);
            for (int j = 0; j < x.length; j++) {
                if (x[j] != 0) {
                    system.add(j, x[j], residual);
                }
            }
            double miss = 0;
            for (double entry : residual) {
                miss += Math.abs(entry);
            }
            if (miss <= Tolerances.GOOD_RESIDUAL * size(x) || round == Tolerances.MOST_REFINEMENTS) {
                return miss <= Tolerances.MOST_RESIDUAL * size(x);
            }
            ellipsoid.solve(residual);
            system.times(residual, correction);
            for (int j = 0; j < x.length; j++) {
                x[j] -= ellipsoid.weights[j] * correction[j];
            }
        }
    }

    private double size(double[] x) {
        double size = 0;
        for (int j = 0; j < x.length; j++) {
            size += Math.abs(x[j]) * norms[j];
        }
        return size;
    }
}
