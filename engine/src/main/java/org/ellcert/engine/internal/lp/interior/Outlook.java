package org.ellcert.engine.internal.lp.interior;

import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Candidate.Belief;

/**
 * The limit of a search as its predictor step forecasts it. Near the end, a full predictor step takes either the slack
 * or the multiplier of each side to zero, and leaves the other almost unchanged (Tapia's indicator). That identifies
 * the tight sides whatever their scale.
 */
final class Outlook {
    private final Iterate now;
    private final Direction predictor;
    private final Box box;
    private final int sides;

    Outlook(Iterate now, Direction predictor, Box box) {
        this.now = now;
        this.predictor = predictor;
        this.box = box;
        sides = box.limits().length;
    }

    Belief belief() {
        if (now.provesEmpty()) {
            return Belief.INFEASIBLE;
        }
        return now.widening() + predictor.widening < Tolerances.CLEAR_PREDICTION * now.widening()
                ? Belief.FEASIBLE
                : Belief.NONE;
    }

    /** Returns whether the candidate has a fair chance in the lift. */
    boolean isPromising(boolean dense) {
        return switch (belief()) {
            case NONE -> false;
            case FEASIBLE -> predictsPoint(dense ? Tolerances.CLEAR_DENSE_POINT : Tolerances.CLEAR_POINT);
            case INFEASIBLE -> predictsProof() || now.gap() < Tolerances.SETTLED * now.widening();
        };
    }

    /** Returns whether the predicted point breaks no side by more than that share of its present slack. */
    private boolean predictsPoint(double share) {
        for (int side = 0; side < sides; side++) {
            if (!box.artificial()[side] && predictedRoom(side) < -share * now.slacks()[side]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the predicted point's distance from the side itself, without the widening. */
    private double predictedRoom(int side) {
        return now.slacks()[side] + predictor.slacks[side] - (now.widening() + predictor.widening);
    }

    private boolean predictsProof() {
        for (int side = 0; side < sides; side++) {
            double kept = 1 + predictor.multipliers[side] / now.multipliers()[side];
            if (keepsMultiplier(side) ? box.artificial()[side] : Math.abs(kept) > 0.5) {
                return false;
            }
        }
        return true;
    }

    private boolean keepsMultiplier(int side) {
        return predictor.multipliers[side] > -now.multipliers()[side] / 2;
    }

    Candidate candidate() {
        Belief belief = belief();
        boolean[] tight = new boolean[sides / 2];
        for (int side = 0; side < sides; side++) {
            boolean closing = belief == Belief.FEASIBLE
                    ? predictedRoom(side) < Tolerances.CLOSING * now.slacks()[side]
                    : keepsMultiplier(side);
            tight[side / 2] |= closing && !box.artificial()[side];
        }
        Iterate shown = (belief == Belief.FEASIBLE ? predictsPoint(Tolerances.CLEAR_POINT) : predictsProof())
                ? now.plus(predictor, 1, 1)
                : now;
        return new Candidate(belief, shown.point(), shown.netMultipliers(), tight);
    }

    /** Returns multipliers from well inside the cone of proofs, where rounding harms them least. */
    static Candidate interiorProof(Iterate iterate, Box box) {
        double[] net = iterate.netMultipliers();
        boolean[] support = new boolean[net.length];
        for (int k = 0; k < net.length; k++) {
            int side = net[k] > 0 ? 2 * k : 2 * k + 1;
            int opposite = side ^ 1;
            support[k] = !box.artificial()[side]
                    && (!box.artificial()[opposite]
                            || iterate.multipliers()[side]
                                    > Tolerances.ABOVE_THE_BOX * iterate.multipliers()[opposite]);
        }
        return new Candidate(Belief.INFEASIBLE, iterate.point(), net, support);
    }
}
