package org.ellcert.engine.internal.newton;

import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.engine.internal.search.Candidate.Belief;

/**
 * Where a search is heading, read from its predictor. Near the end a full predictor step takes either a side's slack or
 * its multiplier to zero and leaves the other alone (Tapia's indicator), which tells the tight sides at any scale.
 */
final class Outlook {
    /** A multiplier this many times its artificial opposite is the model's, and no echo of the box. */
    private static final double ABOVE_THE_BOX = 30;

    private final Iterate now;
    private final Iterate then;
    private final Box box;

    Outlook(Iterate now, Iterate predictor, Box box) {
        this.now = now;
        this.then = now.plus(predictor, 1, 1);
        this.box = box;
    }

    Belief belief() {
        if (then.widening() < Tolerances.CLEAR_PREDICTION * now.widening()) {
            return Belief.FEASIBLE;
        }
        return 2 * now.gap() < now.widening() ? Belief.INFEASIBLE : Belief.NONE;
    }

    /** Returns whether the predicted point or multipliers have the signs that a certificate needs. */
    boolean isClear() {
        Belief belief = belief();
        for (int side = 0; side < box.limits().length && belief != Belief.NONE; side++) {
            boolean tight = isTight(side);
            double slack = then.slacks()[side];
            boolean wrong = belief == Belief.FEASIBLE
                    ? !box.artificial()[side]
                            && (tight ? slack - then.widening() < -0.5 * now.slacks()[side] : slack <= then.widening())
                    : tight
                            ? box.artificial()[side] || then.multipliers()[side] <= 0
                            : Math.abs(then.multipliers()[side]) > 0.5 * now.multipliers()[side];
            if (wrong) {
                return false;
            }
        }
        return belief != Belief.NONE;
    }

    private boolean isTight(int side) {
        return then.slacks()[side] < now.slacks()[side] / 2;
    }

    Candidate candidate() {
        boolean[] tight = new boolean[box.limits().length / 2];
        for (int side = 0; side < box.limits().length; side++) {
            tight[side / 2] |= !box.artificial()[side] && isTight(side);
        }
        Iterate shown = isClear() ? then : now;
        return new Candidate(belief(), shown.point(), shown.netMultipliers(), tight);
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
                            || iterate.multipliers()[side] > ABOVE_THE_BOX * iterate.multipliers()[opposite]);
        }
        return new Candidate(Belief.INFEASIBLE, iterate.point(), net, support);
    }
}
