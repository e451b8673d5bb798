package org.ellcert.engine.internal.lp.interior;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.shared.Checkpoint;

/**
 * A primal-dual interior-point method for least cost over well-scaled slabs, from an infeasible start. It ends near a
 * strictly complementary pair. It knows nothing of infeasibility or unboundedness: there it just fails to converge.
 */
public final class CostSearch {
    /** An iterate counts as near an optimum when its {@link #error()} is below this. */
    private static final double FAR = 1e-5;

    /** Below this error, it is worth trying to lift the predicted optimal face. */
    private static final double NEAR = 1e-6;

    /** Below this error, further steps follow noise. */
    private static final double CONVERGED = 1e-14;

    private static final int PATIENCE = 25;
    private static final int PATIENCE_AT_THE_END = 5;

    private final Slabs slabs;
    private final double[] costs;
    private final Projection projection;
    private final Sides sides;
    private final Centring centring;
    private CostIterate iterate;
    private CostStep step;
    private int steps;
    private double miss;
    private double error = Double.POSITIVE_INFINITY;
    private double gapToHalve = Double.POSITIVE_INFINITY;
    private double errorToHalve = Double.POSITIVE_INFINITY;
    private int stepOfLastHalving;

    public CostSearch(Slabs slabs, double[] costs, Projection projection) {
        this.slabs = slabs;
        this.costs = costs;
        this.projection = projection;
        sides = Sides.of(slabs);
        centring = new Centring(sides.count());
        iterate = start();
        step = factorAndMeasure();
    }

    /**
     * Returns Mehrotra's starting point: least-squares estimates of the point and the multipliers, shifted well into
     * the interior.
     */
    private CostIterate start() {
        double[] weights = new double[slabs.size()];
        double[] ones = new double[weights.length];
        Arrays.fill(ones, 1);
        Arrays.setAll(
                weights,
                k -> slabs.lower()[k] == slabs.upper()[k] ? 1e6 : Double.isInfinite(slabs.room(k, 0)) ? 1e-4 : 1);
        projection.factor(weights, ones, ones);
        double[] g = new double[weights.length];
        Arrays.setAll(g, k -> weights[k] * Math.max(slabs.lower()[k], Math.min(slabs.upper()[k], 0)));
        double[] activities = projection.activities(Arrays.copyOf(projection.solve(g), costs.length));
        Arrays.setAll(g, k -> k < costs.length ? -costs[k] : 0);
        double[] net = projection.solve(g);
        Arrays.setAll(net, k -> weights[k] * net[k]);
        double primalPush = 1;
        double dualPush = 1;
        for (int t = 0; t < sides.count(); t++) {
            primalPush = Math.max(primalPush, -1.5 * sides.room(t, activities));
            dualPush = Math.max(dualPush, Math.abs(net[sides.slabs()[t]]));
        }
        CostIterate start = new CostIterate(
                activities,
                new double[sides.count()],
                new double[sides.count()],
                Arrays.stream(sides.equalities()).mapToDouble(k -> net[k]).toArray());
        for (int t = 0; t < sides.count(); t++) {
            start.slacks()[t] = Math.max(primalPush, sides.room(t, activities));
            start.multipliers()[t] = dualPush * primalPush / start.slacks()[t];
        }
        return start;
    }

    private CostStep factorAndMeasure() {
        CostStep next = new CostStep(slabs, costs, sides, projection, centring, iterate);
        double primal = next.primalMiss() / (1 + Vectors.largest(iterate.activities()));
        double dual = next.dualMiss() / (1 + Vectors.largest(costs));
        miss = Math.max(primal, dual);
        error = Math.max(miss, iterate.gap() / (1 + Math.abs(cost())));
        if (error < errorToHalve / 2 || (errorToHalve > FAR && iterate.gap() < gapToHalve / 2)) {
            stepOfLastHalving = steps;
            gapToHalve = iterate.gap();
            errorToHalve = Math.min(error, errorToHalve);
        }
        return next;
    }

    /**
     * Takes a step whose target for the duality gap is at least {@code leastGap}. Returns false instead if the search
     * has converged or stalled.
     */
    public boolean advance(double leastGap) {
        Checkpoint.poll();
        int patience = errorToHalve < FAR ? PATIENCE_AT_THE_END : PATIENCE;
        if (!(error > CONVERGED)
                || steps - stepOfLastHalving >= patience
                || steps >= Tolerances.MOST_STEPS
                || sides.count() == 0) {
            return false;
        }
        CostIterate next = step.take(leastGap);
        if (!(next.gap() + Vectors.largest(next.activities()) < 1e60)) {
            return false;
        }
        // Activities are computed afresh, or the errors of the solves would hide in them.
        iterate = new CostIterate(
                projection.activities(Arrays.copyOf(next.activities(), costs.length)),
                next.slacks(),
                next.multipliers(),
                next.prices());
        steps++;
        step = factorAndMeasure();
        return true;
    }

    /** Returns the largest of the relative duality gap and the relative primal and dual residuals. */
    public double error() {
        return error;
    }

    public boolean isNearlyFeasible() {
        return miss < FAR;
    }

    public boolean isNearAnOptimum() {
        return error < FAR;
    }

    public double cost() {
        return Vectors.dot(costs, iterate.activities(), costs.length);
    }

    /** Returns how far the cost would be above the optimum at most, if the equations held. */
    public double gap() {
        return iterate.gap();
    }

    /** Returns whether the predictor tells clearly, of every side, whether its slack or its multiplier vanishes. */
    public boolean seesAFace() {
        if (!(error < NEAR)) {
            return false;
        }
        for (int t = 0; t < sides.count(); t++) {
            double slackKept = 1 + centring.predictor.slacks[t] / iterate.slacks()[t];
            if (Math.abs(slackKept - 0.5) < 0.2 || Math.abs(slackKept - 0.5) > 0.9) {
                return false;
            }
        }
        return true;
    }

    /** Returns the predicted optimum, and the slabs that are tight there (Tapia's indicator). */
    public Candidate predicted() {
        CostIterate then = seesAFace() ? step.predicted() : iterate;
        return new Candidate(
                Candidate.Belief.FEASIBLE, Arrays.copyOf(then.activities(), costs.length), then.net(sides), tight());
    }

    /**
     * Returns the present iterate, with its point projected onto the primal equations. The projection may violate a
     * side.
     */
    public Candidate present() {
        return new Candidate(Candidate.Belief.FEASIBLE, step.mendedPoint(), iterate.net(sides), tight());
    }

    private boolean[] tight() {
        boolean[] tight = new boolean[slabs.size()];
        for (int k : sides.equalities()) {
            tight[k] = true;
        }
        for (int t = 0; t < sides.count(); t++) {
            tight[sides.slabs()[t]] |= centring.predictor.slacks[t] < -iterate.slacks()[t] / 2;
        }
        return tight;
    }
}
