package org.ellcert.engine.internal.lp.interior;

import org.ellcert.engine.internal.algebra.floating.Vectors;

/**
 * A point inside the widened slabs l − z ≤ Aᵀy ≤ u + z. Sides are numbered as in {@link Box}.
 *
 * @param point y
 * @param widening z
 * @param slacks each side's distance from y
 * @param multipliers each side's multiplier; together they sum to 1
 */
public record Iterate(double[] point, double widening, double[] slacks, double[] multipliers) {
    /** Starts at a point, with slabs so wide that it is near their centre. */
    static Iterate around(double[] point, double[] activities, Box box, double leastWidening) {
        double[] slacks = new double[box.limits().length];
        double widening = leastWidening;
        for (int side = 0; side < slacks.length; side++) {
            slacks[side] = box.limits()[side] - sign(side) * activities[side / 2];
            widening = Math.max(widening, -2 * slacks[side]);
        }
        double[] multipliers = new double[slacks.length];
        double sum = 0;
        for (int side = 0; side < slacks.length; side++) {
            slacks[side] += widening;
            sum += 1 / slacks[side];
        }
        for (int side = 0; side < slacks.length; side++) {
            multipliers[side] = 1 / (slacks[side] * sum);
        }
        return new Iterate(point, widening, slacks, multipliers);
    }

    static int sign(int side) {
        return 1 - 2 * (side & 1);
    }

    /** Returns the duality gap Σ slack × multiplier, which bounds how far z is above its least value within the box. */
    double gap() {
        return Vectors.dot(slacks, multipliers, slacks.length);
    }

    /** Returns whether the least widening is clearly above zero, so that the boxed slabs have no common point. */
    boolean provesEmpty() {
        return 2 * gap() < widening;
    }

    /** Returns the sum of the multipliers that are more than so many times the average. All of them sum to 1. */
    double heavyShare(double times) {
        double least = times / multipliers.length;
        double sum = 0;
        for (double multiplier : multipliers) {
            sum += multiplier > least ? multiplier : 0;
        }
        return sum;
    }

    /** Returns x, each slab's upper multiplier less its lower one. At the centre of E(d,l) that is 2 D t̄. */
    double[] netMultipliers() {
        double[] net = new double[slacks.length / 2];
        for (int k = 0; k < net.length; k++) {
            net[k] = multipliers[2 * k] - multipliers[2 * k + 1];
        }
        return net;
    }

    /** Returns d. Where slack × multiplier is μ on both sides of a slab, this is μ / ((u − s)(s − l)). */
    public double[] weights() {
        double[] weights = new double[slacks.length / 2];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = (multipliers[2 * k] + multipliers[2 * k + 1]) / (slacks[2 * k] + slacks[2 * k + 1]);
        }
        return weights;
    }

    /** Returns the iterate after a step along a direction, with separate primal and dual step lengths. */
    Iterate plus(Direction change, double pointShare, double multiplierShare) {
        return new Iterate(
                Vectors.sum(point, pointShare, change.activities),
                widening + pointShare * change.widening,
                Vectors.sum(slacks, pointShare, change.slacks),
                Vectors.sum(multipliers, multiplierShare, change.multipliers));
    }
}
