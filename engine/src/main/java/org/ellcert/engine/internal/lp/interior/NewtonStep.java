package org.ellcert.engine.internal.lp.interior;

/**
 * The primal-dual steps for the least widening z, each from one factorisation. The <em>curvature</em> of a side is its
 * multiplier divided by its slack.
 *
 * <p>The minimiser of the potential m ln f(d,l) − Σ ln d has A D t̄ = 0 and d (u − s)(s − l) = μ. With a multiplier for
 * each factor of that product, the conditions are Ax = 0 and slack × multiplier = μ on every side. In this form a step
 * is exact in y however thin a slab is, so equalities need no case of their own. The widening z is one more unknown,
 * fixed by the multipliers' sum.
 */
final class NewtonStep {
    private final Projection projection;
    private final Centring centring;
    private final double[] drift;
    private final double[] curvature;

    /** The right-hand side of a solve. */
    private final double[] g;

    private Iterate from;

    /** The change of the activities for each unit of widening. */
    private double[] perWidening = {};

    private double wideningCurvature;
    private double primalStep;
    private double dualStep;

    /** Makes room for the steps of a search. {@link #prepare} begins each of them. */
    NewtonStep(Iterate start, Projection projection) {
        this.projection = projection;
        from = start;
        centring = new Centring(start.slacks().length);
        drift = centring.drift;
        curvature = centring.curvature;
        g = new double[drift.length / 2];
    }

    /** Factors at an iterate, and returns the affine-scaling direction there. */
    Direction prepare(Iterate iterate, Box box) {
        from = iterate;
        linearise(box.limits(), projection.activities(from.point()));
        factor();
        perWidening = projection.solve(g);
        wideningCurvature = energy();
        centring.predict(this::aim, from.slacks(), from.multipliers());
        return centring.predictor;
    }

    /** The drift of a side is the slack that the point implies, less the slack that the iterate carries. */
    private void linearise(double[] limits, double[] activities) {
        double[] slacks = from.slacks();
        double[] multipliers = from.multipliers();
        double widening = from.widening();
        for (int k = 0, up = 0; k < g.length; k++, up += 2) {
            drift[up] = limits[up] - activities[k] + widening - slacks[up];
            drift[up + 1] = limits[up + 1] + activities[k] + widening - slacks[up + 1];
            curvature[up] = multipliers[up] / slacks[up];
            curvature[up + 1] = multipliers[up + 1] / slacks[up + 1];
            g[k] = curvature[up] - curvature[up + 1];
        }
    }

    private void factor() {
        double[] slacks = from.slacks();
        double[] multipliers = from.multipliers();
        // A side at distance p has curvature μ / p².
        double damping = 1 / (Tolerances.PROXIMITY * Tolerances.PROXIMITY * from.gap() * slacks.length);
        int n = from.point().length;
        double[] total = new double[g.length];
        double[] nearer = new double[g.length];
        double[] both = new double[g.length];
        for (int k = 0, up = 0; k < g.length; k++, up += 2) {
            total[k] = curvature[up] + curvature[up + 1] + (k < n ? damping : 0);
            nearer[k] = slacks[up] < slacks[up + 1] ? slacks[up] : slacks[up + 1];
            both[k] = multipliers[up] + multipliers[up + 1];
        }
        projection.factor(total, nearer, both);
    }

    /** Returns by how much a unit of widening lowers the sum of the multipliers. */
    private double energy() {
        double energy = 0;
        for (int k = 0; k < g.length; k++) {
            double upper = 1 - perWidening[k];
            double lower = 1 + perWidening[k];
            energy += curvature[2 * k] * upper * upper + curvature[2 * k + 1] * lower * lower;
        }
        return energy;
    }

    /** Returns the next iterate, by Mehrotra's choice of μ and his second-order correction. */
    Iterate take() {
        Direction change = centring.correct(this::aim, from.slacks(), from.multipliers(), 0, 0.1);
        primalStep = change.primalStep(Tolerances.STEP_TO_BOUNDARY);
        dualStep = change.dualStep(Tolerances.STEP_TO_BOUNDARY);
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

    /**
     * Solves the Newton system. Each side gets the slack change drift + Δz − sign × Δs, and the multiplier product / slack −
     * curvature × that change. Δs is chosen so that the multipliers satisfy Ax = 0, and Δz so that they sum to 1.
     */
    private void aim(double[] products, Direction change) {
        setRightSide(products, change.multipliers);
        change.activities = projection.solve(g);
        change.widening = (atFixedWidening(change) - 1) / wideningCurvature;
        widen(change);
    }

    private void setRightSide(double[] products, double[] aims) {
        double[] slacks = from.slacks();
        for (int k = 0, up = 0; k < g.length; k++, up += 2) {
            aims[up] = products[up] / slacks[up];
            aims[up + 1] = products[up + 1] / slacks[up + 1];
            g[k] = (curvature[up] * drift[up] - aims[up]) - (curvature[up + 1] * drift[up + 1] - aims[up + 1]);
        }
    }

    /** Turns the aims into the new multipliers for Δz = 0, and returns their sum. */
    private double atFixedWidening(Direction change) {
        double[] slacks = change.slacks;
        double[] multipliers = change.multipliers;
        double sum = 0;
        for (int k = 0, up = 0; k < g.length; k++, up += 2) {
            slacks[up] = drift[up] - change.activities[k];
            slacks[up + 1] = drift[up + 1] + change.activities[k];
            multipliers[up] -= curvature[up] * slacks[up];
            multipliers[up + 1] -= curvature[up + 1] * slacks[up + 1];
            sum += multipliers[up] + multipliers[up + 1];
        }
        return sum;
    }

    /** Adds the effect of Δz, and turns the new multipliers into changes. */
    private void widen(Direction change) {
        double[] present = from.multipliers();
        double[] multipliers = change.multipliers;
        for (int k = 0, up = 0; k < g.length; k++, up += 2) {
            double upper = change.widening * (1 - perWidening[k]);
            double lower = change.widening * (1 + perWidening[k]);
            change.activities[k] += change.widening * perWidening[k];
            change.slacks[up] += upper;
            change.slacks[up + 1] += lower;
            multipliers[up] = multipliers[up] - present[up] - curvature[up] * upper;
            multipliers[up + 1] = multipliers[up + 1] - present[up + 1] - curvature[up + 1] * lower;
        }
    }
}
