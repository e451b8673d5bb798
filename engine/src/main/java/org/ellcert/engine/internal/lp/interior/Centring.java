package org.ellcert.engine.internal.lp.interior;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.Vectors;

/**
 * The choice of a step's direction, which both interior-point methods share: Mehrotra's predictor and corrector, and Gondzio's
 * centrality correctors. It holds the work arrays of a whole search.
 */
final class Centring {
    /** The Newton system at one iterate. */
    interface NewtonSystem {
        /** Fills in the change after which, to first order, each side has the given slack × multiplier. */
        void aim(double[] products, Direction change);
    }

    /** For each side, its primal residual, and its multiplier divided by its slack. */
    final double[] drift;

    final double[] curvature;

    /** The affine-scaling direction, which aims at μ = 0 and shows which sides are becoming tight. */
    final Direction predictor;

    private final double[] products;
    private final Direction first;
    private final Direction second;

    Centring(int sides) {
        drift = new double[sides];
        curvature = new double[sides];
        products = new double[sides];
        predictor = new Direction(sides);
        first = new Direction(sides);
        second = new Direction(sides);
    }

    void predict(NewtonSystem system, double[] slacks, double[] multipliers) {
        Arrays.fill(products, 0);
        system.aim(products, predictor);
        predictor.measure(slacks, multipliers);
    }

    /**
     * Returns the direction to take, after {@link #predict}.
     *
     * @param leastGap the target for the duality gap is no lower than this
     * @param leastReach the second-order correction is judged as if the predictor reached at least this far
     */
    Direction correct(NewtonSystem system, double[] slacks, double[] multipliers, double leastGap, double leastReach) {
        double gap = Vectors.dot(slacks, multipliers, slacks.length);
        double left = predictor.gapAfter(slacks, multipliers) / gap;
        double sigma = Math.max(Tolerances.LEAST_CENTRING, Math.min(1, left * left * left));
        double mu = Math.max(sigma * gap, Math.min(gap, leastGap)) / slacks.length;
        aimAtSecondOrder(mu);
        system.aim(products, first);
        if (first.measure(slacks, multipliers).reach()
                < Tolerances.TRUSTED_CORRECTION * Math.max(predictor.reach(), leastReach)) {
            // The predictor overshot so far that its second-order term misleads.
            mu = Math.max(mu, gap / slacks.length / 2);
            Arrays.fill(products, mu);
            system.aim(products, first);
            first.measure(slacks, multipliers);
        }
        Direction best = first;
        for (int round = 0; round < Tolerances.MOST_CORRECTORS && best.reach() < Tolerances.LONG_ENOUGH_STEP; round++) {
            Direction corrected = round % 2 == 0 ? second : first;
            aimAtTheCentre(slacks, multipliers, best, mu);
            system.aim(products, corrected);
            if (!(corrected.measure(slacks, multipliers).reach() > Tolerances.LEAST_CORRECTOR_GAIN * best.reach())) {
                break;
            }
            best = corrected;
        }
        return best;
    }

    private void aimAtSecondOrder(double mu) {
        for (int side = 0; side < products.length; side++) {
            products[side] = mu - predictor.slacks[side] * predictor.multipliers[side];
        }
    }

    /**
     * Gondzio's centrality corrector. It looks at a somewhat longer step, and changes the target of each product slack
     * × multiplier that would there lie outside [μ / 10, 10 μ].
     */
    private void aimAtTheCentre(double[] slacks, double[] multipliers, Direction change, double mu) {
        double primal = Math.min(1, 1.5 * change.primalStep(1) + 0.1);
        double dual = Math.min(1, 1.5 * change.dualStep(1) + 0.1);
        double least = mu / 10;
        double most = 10 * mu;
        for (int side = 0; side < products.length; side++) {
            double product = (slacks[side] + primal * change.slacks[side])
                    * (multipliers[side] + dual * change.multipliers[side]);
            if (product < least) {
                products[side] += least - product;
            } else if (product > most) {
                products[side] += product > 2 * most ? -most : most - product;
            }
        }
    }
}
