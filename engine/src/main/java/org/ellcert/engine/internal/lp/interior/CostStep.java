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
    private final CostIterate predictor;

    CostStep(Slabs slabs, double[] costs, Sides sides, Projection projection, CostIterate from) {
        this.slabs = slabs;
        this.sides = sides;
        this.projection = projection;
        this.from = from;
        count = sides.count();
        drift = new double[count];
        curvature = new double[count];
        for (int t = 0; t < count; t++) {
            drift[t] = sides.room(t, from.activities()) - from.slacks()[t];
            curvature[t] = from.multipliers()[t] / from.slacks()[t];
        }
        misses = new double[sides.equalities().length];
        Arrays.setAll(misses, e -> slabs.upper()[sides.equalities()[e]] - from.activities()[sides.equalities()[e]]);
        dualResidual = Vectors.sum(projection.combination(from.net(sides)), 1, costs);
        double mu = from.gap() / Math.max(1, count);
        stiffness =
                1 / Math.max(Tolerances.LEAST_PROXIMAL, Math.min(Tolerances.MOST_PROXIMAL, Tolerances.PROXIMAL * mu));
        factor(mu);
        predictor = towards(new double[count]);
    }

    /** Returns the largest primal residual. */
    double primalMiss() {
        return Math.max(Vectors.largest(drift), Vectors.largest(misses));
    }

    double dualMiss() {
        return Vectors.largest(dualResidual);
    }

    CostIterate predictor() {
        return predictor;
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
        double gap = from.gap();
        double predicted = advance(predictor, 1).gap() / gap;
        double centring = Centring.sigma(predicted);
        double mu = Math.max(centring * gap, Math.min(gap, leastGap)) / count;
        double[] products = new double[count];
        for (int t = 0; t < count; t++) {
            products[t] = mu - predictor.slacks()[t] * predictor.multipliers()[t];
        }
        CostIterate change = towards(products);
        double reach = reach(change);
        if (reach < Tolerances.TRUSTED_CORRECTION * reach(predictor)) {
            mu = Math.max(mu, gap / count / 2);
            Arrays.fill(products, mu);
            change = towards(products);
            reach = reach(change);
        }
        for (int round = 0; round < Tolerances.MOST_CORRECTORS && reach < Tolerances.LONG_ENOUGH_STEP; round++) {
            Centring.correct(products, from.slacks(), from.multipliers(), change.slacks(), change.multipliers(), mu);
            CostIterate corrected = towards(products);
            double further = reach(corrected);
            if (!(further > Tolerances.LEAST_CORRECTOR_GAIN * reach)) {
                break;
            }
            change = corrected;
            reach = further;
        }
        return advance(change, Tolerances.COST_STEP_TO_BOUNDARY);
    }

    private double reach(CostIterate change) {
        return Centring.reach(from.slacks(), from.multipliers(), change.slacks(), change.multipliers());
    }

    private CostIterate advance(CostIterate change, double fraction) {
        return from.plus(
                change,
                Centring.share(from.slacks(), change.slacks(), fraction),
                Centring.share(from.multipliers(), change.multipliers(), fraction));
    }

    /**
     * Returns the change after which, to first order, all equations hold and each side has the given slack ×
     * multiplier.
     */
    private CostIterate towards(double[] products) {
        double[] g = new double[slabs.size()];
        Vectors.add(g, -1, dualResidual, dualResidual.length);
        double[] multipliers = new double[count];
        for (int t = 0; t < count; t++) {
            multipliers[t] = products[t] / from.slacks()[t] - from.multipliers()[t];
            g[sides.slabs()[t]] += sides.signs()[t] * (curvature[t] * drift[t] - multipliers[t]);
        }
        for (int e = 0; e < misses.length; e++) {
            g[sides.equalities()[e]] += stiffness * misses[e];
        }
        double[] activities = projection.solve(g);
        double[] slacks = new double[count];
        for (int t = 0; t < count; t++) {
            slacks[t] = drift[t] - sides.signs()[t] * activities[sides.slabs()[t]];
            multipliers[t] -= curvature[t] * slacks[t];
        }
        double[] prices = new double[misses.length];
        for (int e = 0; e < misses.length; e++) {
            prices[e] = stiffness * (activities[sides.equalities()[e]] - misses[e]);
        }
        return new CostIterate(activities, slacks, multipliers, prices);
    }
}
