package org.ellcert.engine.internal.lp.ellipsoid;

import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.jspecify.annotations.Nullable;

/** Section 7.3: which row to step on, and how. */
final class RowChoice {
    private final Ellipsoid ellipsoid;
    private final StepKind increase;
    private final boolean decreaseSteps;
    private final Cut cut = new Cut();
    private int row;

    RowChoice(Ellipsoid ellipsoid, Options options) {
        this.ellipsoid = ellipsoid;
        boolean oblivious = options.method() == Method.OEA;
        increase = !oblivious ? StepKind.INCREASE : options.acceleration() ? StepKind.ACCELERATED : StepKind.OBLIVIOUS;
        decreaseSteps = !oblivious && options.decreaseSteps();
    }

    /** Returns the row of the last {@link #choose}. */
    int row() {
        return row;
    }

    /**
     * Returns the most violated row, in widths of the ellipsoid for SEA and in distance for OEA, or −1. A tie counts as
     * violated, since the origin solves every homogeneous system and says nothing about the model.
     */
    int mostViolated() {
        return mostViolated(increase == StepKind.INCREASE ? ellipsoid.spreads : ellipsoid.system().squaredNorms);
    }

    /** Returns the row with the greatest α, or −1 if none is violated. */
    int deepest() {
        return mostViolated(ellipsoid.spreads);
    }

    private int mostViolated(double[] units) {
        double[] upper = ellipsoid.system().upper;
        int most = -1;
        double deepest = 0;
        for (int j = 0; j < upper.length; j++) {
            // Signed squares spare a root and a division for each row.
            double excess = ellipsoid.activities[j] - upper[j];
            double square = excess * Math.abs(excess);
            if (square > deepest * units[j] || (most < 0 && excess >= 0)) {
                deepest = square / Math.max(units[j], Double.MIN_NORMAL);
                most = j;
            }
        }
        return most;
    }

    /** Returns the weighted row with the least α, or −1 if none has a negative one. */
    private int bestSatisfied() {
        double[] upper = ellipsoid.system().upper;
        int best = -1;
        double deepest = 0;
        for (int j = 0; j < upper.length; j++) {
            double room = (upper[j] - ellipsoid.activities[j]) * Math.signum(ellipsoid.weights[j]);
            double square = room * Math.abs(room);
            if (square > deepest * ellipsoid.spreads[j]) {
                deepest = square / Math.max(ellipsoid.spreads[j], Double.MIN_NORMAL);
                best = j;
            }
        }
        return best;
    }

    /**
     * Drops the best satisfied row if it can; else takes the row whose αβ is further from −1/n, where no step gains.
     */
    StepKind choose(int violated) {
        row = violated;
        int satisfied = decreaseSteps ? bestSatisfied() : -1;
        if (satisfied < 0) {
            return increase;
        }
        int n = ellipsoid.system().dimension();
        cut.of(ellipsoid, violated);
        double increaseGain = Math.min(1, cut.alpha()) * Math.min(1, cut.beta()) + 1.0 / n;
        cut.of(ellipsoid, satisfied);
        double decreaseGain = -1.0 / n - Math.max(-1, cut.alpha()) * Math.min(1, cut.beta());
        StepKind decrease = decrease(cut, n, decreaseGain > increaseGain);
        if (decrease == null) {
            return increase;
        }
        row = satisfied;
        return decrease;
    }

    /** Section 5.2: the first of σ_ζ, σ₀ and σ_η on the way down from zero, or null if the row should be left alone. */
    private static @Nullable StepKind decrease(Cut cut, int n, boolean preferred) {
        double alpha = cut.alpha();
        double beta = cut.beta();
        if (!preferred && !(alpha * beta <= -2.0 / n)) {
            return null;
        }
        double toZero = Sigma.toZeroWeight(cut.leverage());
        boolean droppable = 1 + toZero > Tolerances.NEAR_SINGULAR;
        if (alpha < -1 && beta > 1) {
            // The volume falls all the way to σ_ζ, so σ_η plays no part.
            double toPoint = Sigma.toZeroRadius(alpha, beta);
            if (toPoint >= toZero) {
                return 1 + toPoint > Tolerances.NEAR_SINGULAR ? StepKind.COLLAPSE : null;
            }
            return droppable ? StepKind.DROP : null;
        }
        if (droppable
                && alpha * beta <= -2.0 / n
                && n * StrictMath.log(Sigma.zeta(alpha, beta, toZero)) <= StrictMath.log1p(toZero)) {
            return StepKind.DROP;
        }
        double toLeast = Sigma.toLeastVolume(alpha, beta, n);
        if (!preferred || !(1 + Math.max(toLeast, toZero) > Tolerances.NEAR_SINGULAR)) {
            return null;
        }
        return toLeast > toZero ? StepKind.DECREASE : StepKind.DROP;
    }
}
