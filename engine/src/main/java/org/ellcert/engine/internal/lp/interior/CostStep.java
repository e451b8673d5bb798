package org.ellcert.engine.internal.lp.interior;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.search.Slabs;

/**
 * One step of the interior-point method with costs, in which Mehrotra's predictor and corrector and Gondzio's
 * correctors share one factorisation. The <em>curvature</em> of a side is its multiplier divided by its slack.
 * Equalities and free variables have none, so proximal terms regularise them. Those terms vanish at a fixed point, and
 * so do not move the optimum.
 */
final class CostStep {
    private static final int MENDING_ROUNDS = 3;

    private final Slabs slabs;
    private final Sides sides;
    private final Projection projection;
    private final CostIterate from;
    private final int count;

    // The primal residuals of the sides and of the equalities, and the dual residuals of the variables.
    private final double[] drift;
    private final double[] misses;
    private final double[] dualResidual;

    private final double[] curvature;
    private final double stiffness;
    private final Centring centring;

    CostStep(Slabs slabs, double[] costs, Sides sides, Projection projection, Centring centring, CostIterate from) {
        this.slabs = slabs;
        this.sides = sides;
        this.projection = projection;
        this.centring = centring;
        this.from = from;
        count = sides.count();
        drift = centring.drift;
        curvature = centring.curvature;
        misses = new double[sides.equalities().length];
        linearise();
        dualResidual = Vectors.sum(projection.combination(from.net(sides)), 1, costs);
        double mu = from.gap() / Math.max(1, count);
        stiffness =
                1 / Math.max(Tolerances.LEAST_PROXIMAL, Math.min(Tolerances.MOST_PROXIMAL, Tolerances.PROXIMAL * mu));
        factor(mu);
        centring.predict(this::aim, from.slacks(), from.multipliers());
    }

    private void linearise() {
        for (int t = 0; t < count; t++) {
            drift[t] = sides.room(t, from.activities()) - from.slacks()[t];
            curvature[t] = from.multipliers()[t] / from.slacks()[t];
        }
        for (int e = 0; e < misses.length; e++) {
            misses[e] = slabs.upper()[sides.equalities()[e]] - from.activities()[sides.equalities()[e]];
        }
    }

    /** Returns the largest primal residual. */
    double primalMiss() {
        return Math.max(Vectors.largest(drift), Vectors.largest(misses));
    }

    double dualMiss() {
        return Vectors.largest(dualResidual);
    }

    /** Returns the iterate after a full step along the affine-scaling direction. */
    CostIterate predicted() {
        return after(centring.predictor, 1, 1);
    }

    private void factor(double mu) {
        double[] total = new double[slabs.size()];
        double[] slacks = new double[total.length];
        double[] multipliers = new double[total.length];
        Arrays.fill(slacks, Double.POSITIVE_INFINITY);
        for (int t = 0; t < count; t++) {
            int k = sides.slabs()[t];
            total[k] += curvature[t];
            slacks[k] = Math.min(slacks[k], from.slacks()[t]);
            multipliers[k] += from.multipliers()[t];
        }
        for (int e = 0; e < misses.length; e++) {
            total[sides.equalities()[e]] = stiffness;
            slacks[sides.equalities()[e]] = Math.max(mu, Math.abs(misses[e]));
            multipliers[sides.equalities()[e]] = 1;
        }
        for (int k : sides.free()) {
            double size = 1 + Math.abs(from.activities()[k]);
            total[k] = Tolerances.FREE_CURVATURE * mu / (size * size) + Double.MIN_NORMAL;
            multipliers[k] = k < dualResidual.length ? Math.max(mu, Math.abs(dualResidual[k])) : 0;
        }
        for (int j = 0; j < total.length; j++) {
            total[j] += j < dualResidual.length
                    ? Tolerances.LEAST_CURVATURE
                    : Tolerances.LEAST_CURVATURE * Tolerances.LEAST_CURVATURE;
        }
        projection.factor(total, slacks, multipliers);
    }

    /** Returns the point after the least change, in the iterate's own metric, that makes the primal equations hold. */
    double[] mendedPoint() {
        double[] activities = from.activities();
        for (int round = 0; round < MENDING_ROUNDS; round++) {
            double[] g = new double[slabs.size()];
            for (int t = 0; t < count && round == 0; t++) {
                g[sides.slabs()[t]] += sides.signs()[t] * curvature[t] * drift[t];
            }
            for (int k : sides.equalities()) {
                g[k] = stiffness * (slabs.upper()[k] - activities[k]);
            }
            activities = projection.activities(
                    Arrays.copyOf(Vectors.sum(activities, 1, projection.solve(g)), dualResidual.length));
        }
        return Arrays.copyOf(activities, dualResidual.length);
    }

    CostIterate take(double leastGap) {
        Direction change = centring.correct(this::aim, from.slacks(), from.multipliers(), leastGap, 0);
        return after(
                change,
                change.primalStep(Tolerances.COST_STEP_TO_BOUNDARY),
                change.dualStep(Tolerances.COST_STEP_TO_BOUNDARY));
    }

    private CostIterate after(Direction change, double primalStep, double dualStep) {
        double[] prices = from.prices().clone();
        for (int e = 0; e < prices.length; e++) {
            prices[e] += dualStep * (stiffness * (change.activities[sides.equalities()[e]] - misses[e]));
        }
        return new CostIterate(
                Vectors.sum(from.activities(), primalStep, change.activities),
                Vectors.sum(from.slacks(), primalStep, change.slacks),
                Vectors.sum(from.multipliers(), dualStep, change.multipliers),
                prices);
    }

    /** Finds the change after which, to first order, all equations hold and each side has the given slack × multiplier. */
    private void aim(double[] products, Direction change) {
        double[] g = new double[slabs.size()];
        Vectors.add(g, -1, dualResidual, dualResidual.length);
        addSides(g, products, change.multipliers);
        addEqualities(g);
        change.activities = projection.solve(g);
        follow(change);
    }

    private void addSides(double[] g, double[] products, double[] aims) {
        for (int t = 0; t < count; t++) {
            aims[t] = products[t] / from.slacks()[t] - from.multipliers()[t];
            g[sides.slabs()[t]] += sides.signs()[t] * (curvature[t] * drift[t] - aims[t]);
        }
    }

    private void addEqualities(double[] g) {
        for (int e = 0; e < misses.length; e++) {
            g[sides.equalities()[e]] += stiffness * misses[e];
        }
    }

    /** Completes a direction from the change of the activities. */
    private void follow(Direction change) {
        for (int t = 0; t < count; t++) {
            change.slacks[t] = drift[t] - sides.signs()[t] * change.activities[sides.slabs()[t]];
            change.multipliers[t] -= curvature[t] * change.slacks[t];
        }
    }
}
