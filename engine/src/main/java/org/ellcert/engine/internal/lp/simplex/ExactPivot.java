package org.ellcert.engine.internal.lp.simplex;

import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Primal simplex pivots in rational arithmetic, the last resort. A satisfied slab never becomes violated, and Bland's
 * rule takes over after a degenerate step, so the method cannot cycle.
 */
final class ExactPivot {
    private final Problem problem;
    private final ExactBasis basis;
    private boolean stalled;

    ExactPivot(Problem problem, ExactBasis basis) {
        this.problem = problem;
        this.basis = basis;
    }

    /** Returns a nonbasic slab whose move lowers the cost, or −1 if the basis is optimal. */
    int entering(Rational[] reducedCosts) {
        int best = -1;
        for (int k = 0; k < reducedCosts.length; k++) {
            if (canImprove(k, reducedCosts[k])
                    && (best < 0 || (!stalled && steepness(k, reducedCosts) > steepness(best, reducedCosts)))) {
                best = k;
            }
        }
        return best;
    }

    private boolean canImprove(int k, Rational reducedCost) {
        Interval interval = problem.interval(k);
        return reducedCost.signum() != 0
                && !basis.heldValue(k).equals(reducedCost.signum() < 0 ? interval.upper() : interval.lower());
    }

    /** Returns log₂ of a nonzero reduced cost in scaled units. */
    int steepness(int k, Rational[] reducedCosts) {
        return Fractions.exponent(reducedCosts[k]) - problem.exponent(k);
    }

    /** Moves the entering slab up or down until the first slab meets a side. Returns false if none ever does. */
    boolean take(int entering, boolean rising, Rational[] values) {
        Rational[] edge = basis.edge(entering);
        int leaving = -1;
        Rational shortest = null;
        Rational side = null;
        for (int k = 0; k < edge.length; k++) {
            Checkpoint.poll();
            Rational rate = rising ? edge[k] : edge[k].negate();
            Rational ahead = rate.signum() == 0 ? null : sideAhead(problem.interval(k), values[k], rate.signum());
            if (ahead != null) {
                Rational step = Arithmetic.quotient(Arithmetic.difference(ahead, values[k]), rate);
                if (shortest == null || step.compareTo(shortest) < 0) {
                    leaving = k;
                    shortest = step;
                    side = ahead;
                }
            }
        }
        if (shortest == null || side == null) {
            return false;
        }
        stalled = shortest.signum() == 0;
        basis.exchange(entering, leaving, side);
        return true;
    }

    /**
     * Returns the side that blocks a slab: where a violated one becomes satisfied, or a satisfied one would be
     * violated.
     */
    private static @Nullable Rational sideAhead(Interval interval, Rational value, int direction) {
        Rational near = direction > 0 ? interval.lower() : interval.upper();
        Rational far = direction > 0 ? interval.upper() : interval.lower();
        if (near != null && direction * value.compareTo(near) < 0) {
            return near;
        }
        return far != null && direction * value.compareTo(far) <= 0 ? far : null;
    }
}
