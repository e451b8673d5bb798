package org.ellcert.engine.internal.lp.interior;

import java.util.Arrays;

/**
 * One primal-dual step for the least widening z, from one factorisation. The <em>curvature</em> of a side is its
 * multiplier divided by its slack.
 *
 * <p>The minimiser of the potential m ln f(d,l) − Σ ln d has A D t̄ = 0 and d (u − s)(s − l) = μ. With a multiplier for
 * each factor of that product, the conditions are Ax = 0 and slack × multiplier = μ on every side. In this form a step
 * is exact in y however thin a slab is, so equalities need no case of their own. The widening z is one more unknown,
 * fixed by the multipliers' sum.
 */
final class NewtonStep {
    private final Iterate from;
    private final Projection projection;
    private final int sides;

    /** The primal residual of each side: the slack that the point implies, less the slack that the iterate carries. */
    private final double[] drift;

    private final double[] curvature;
    private final Iterate perWidening;
    private final double wideningCurvature;
    private final Iterate predictor;
    private double primalStep;
    private double dualStep;

    NewtonStep(Iterate from, Box box, Projection projection) {
        this.from = from;
        this.projection = projection;
        sides = from.slacks().length;
        drift = new double[sides];
        curvature = new double[sides];
        double[] activities = projection.activities(from.point());
        for (int side = 0; side < sides; side++) {
            double slack = box.limits()[side] - Iterate.sign(side) * activities[side / 2] + from.widening();
            drift[side] = slack - from.slacks()[side];
            curvature[side] = from.multipliers()[side] / from.slacks()[side];
        }
        factor();
        double[] ones = new double[sides];
        Arrays.fill(ones, 1);
        perWidening = solve(ones, new double[sides], 1);
        double energy = 0;
        for (int side = 0; side < sides; side++) {
            energy += curvature[side] * perWidening.slacks()[side] * perWidening.slacks()[side];
        }
        wideningCurvature = energy;
        predictor = towards(new double[sides]);
    }

    private void factor() {
        int slabs = sides / 2;
        double[] total = new double[slabs];
        double[] slacks = new double[slabs];
        double[] multipliers = new double[slabs];
        for (int k = 0; k < slabs; k++) {
            total[k] = curvature[2 * k] + curvature[2 * k + 1];
            slacks[k] = Math.min(from.slacks()[2 * k], from.slacks()[2 * k + 1]);
            multipliers[k] = from.multipliers()[2 * k] + from.multipliers()[2 * k + 1];
        }
        // A side at distance p has curvature μ / p².
        double damping = 1 / (Tolerances.PROXIMITY * Tolerances.PROXIMITY * from.gap() * sides);
        for (int j = 0; j < from.point().length; j++) {
            total[j] += damping;
        }
        projection.factor(total, slacks, multipliers);
    }

    /** Returns the affine-scaling direction, which aims at μ = 0 and shows which sides are becoming tight. */
    Iterate predictor() {
        return predictor;
    }

    /** Returns the next iterate, by Mehrotra's choice of μ and his second-order correction. */
    Iterate take() {
        double gap = from.gap();
        double predicted = advance(predictor, 1).gap() / gap;
        double mu = Centring.sigma(predicted) * gap / sides;
        double[] products = new double[sides];
        for (int side = 0; side < sides; side++) {
            products[side] = mu - predictor.slacks()[side] * predictor.multipliers()[side];
        }
        Iterate change = towards(products);
        if (reach(change) < Tolerances.TRUSTED_CORRECTION * Math.max(reach(predictor), 0.1)) {
            // The predictor overshot so far that its second-order term misleads.
            mu = Math.max(mu, gap / sides / 2);
            Arrays.fill(products, mu);
            change = towards(products);
        }
        for (int round = 0;
                round < Tolerances.MOST_CORRECTORS && reach(change) < Tolerances.LONG_ENOUGH_STEP;
                round++) {
            Centring.correct(products, from.slacks(), from.multipliers(), change.slacks(), change.multipliers(), mu);
            Iterate corrected = towards(products);
            if (!(reach(corrected) > Tolerances.LEAST_CORRECTOR_GAIN * reach(change))) {
                break;
            }
            change = corrected;
        }
        return advance(change, Tolerances.STEP_TO_BOUNDARY);
    }

    private double reach(Iterate change) {
        return Centring.reach(from.slacks(), from.multipliers(), change.slacks(), change.multipliers());
    }

    private Iterate advance(Iterate change, double fraction) {
        primalStep = Centring.share(from.slacks(), change.slacks(), fraction);
        dualStep = Centring.share(from.multipliers(), change.multipliers(), fraction);
        return from.plus(change, primalStep, dualStep);
    }

    /** Returns the primal step length of the last {@link #take}. */
    double primalStep() {
        return primalStep;
    }

    /** Returns the dual step length of the last {@link #take}. */
    double dualStep() {
        return dualStep;
    }

    /** Returns the change after which, to first order, each side has the given slack × multiplier. */
    private Iterate towards(double[] products) {
        double[] aims = new double[sides];
        for (int side = 0; side < sides; side++) {
            aims[side] = products[side] / from.slacks()[side];
        }
        Iterate change = solve(drift, aims, 0);
        double excess = -1;
        for (int side = 0; side < sides; side++) {
            excess += change.multipliers()[side];
            change.multipliers()[side] -= from.multipliers()[side];
        }
        double widening = excess / wideningCurvature;
        return change.plus(perWidening, widening, widening);
    }

    /** Solves the Newton system. Each side gets the slack change shift − sign × Δs and the multiplier aim − curvature × that change, with Δs chosen so that the multipliers satisfy Ax = 0. */
    private Iterate solve(double[] shifts, double[] aims, double widening) {
        double[] g = new double[sides / 2];
        for (int side = 0; side < sides; side++) {
            g[side / 2] += Iterate.sign(side) * (curvature[side] * shifts[side] - aims[side]);
        }
        double[] activities = projection.solve(g);
        double[] slacks = new double[sides];
        double[] multipliers = new double[sides];
        for (int side = 0; side < sides; side++) {
            slacks[side] = shifts[side] - Iterate.sign(side) * activities[side / 2];
            multipliers[side] = aims[side] - curvature[side] * slacks[side];
        }
        return new Iterate(Arrays.copyOf(activities, from.point().length), widening, slacks, multipliers);
    }
}
