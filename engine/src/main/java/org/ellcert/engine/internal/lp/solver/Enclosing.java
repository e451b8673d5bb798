package org.ellcert.engine.internal.lp.solver;

import java.util.Optional;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.interior.CostSearch;
import org.ellcert.engine.internal.lp.lift.Lift;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.verify.model.Rational;

/**
 * Proves primal and dual bounds from the iterates of the interior-point method. An iterate is strictly inside every
 * side, and its dual values have strictly the right signs, so both can be rounded to short numbers and stay feasible.
 */
final class Enclosing<T> {
    /** Rounding costs some of the gap, so the iterate must have closed it to this share of what is allowed. */
    private static final double SPARE = 0.5;

    /** Early bounds are first proved when the error falls below this, and again each time it shrinks by this factor. */
    private static final double EARLY = 3e-3;

    /**
     * If the gap is below this share of the allowed one and no bounds have been accepted, the optimum is sought
     * instead.
     */
    private static final double HOPELESS = 1e-4;

    /** The search stays at the gap for this many steps, in which its equations come to hold more exactly. */
    private static final int MOST_LINGERING = 3;

    /** A final lower bound may lie this share of the allowed gap below the cost. */
    private static final double CLAIMED_SHARE = 0.95;

    /** An early lower bound may lie this many times the iterate's own gap below the cost. */
    private static final double EARLY_GAPS = 3;

    private final Problem problem;
    private final Ledger ledger;
    private final Bounds<T> bounds;
    private int lingered;
    private double errorForEarlyBounds = EARLY;
    private double gapAtLastTry = Double.POSITIVE_INFINITY;

    Enclosing(Problem problem, Ledger ledger, Bounds<T> bounds) {
        this.problem = problem;
        this.ledger = ledger;
        this.bounds = bounds;
    }

    private double allowed(CostSearch search) {
        return Math.scalb(
                bounds.allowedGap(Math.scalb(search.cost(), -problem.costExponent())), problem.costExponent());
    }

    /** Returns the gap that the next step should not go below, so that its iterate keeps room to round in. */
    double leastGap(CostSearch search) {
        return lingered < MOST_LINGERING ? SPARE * SPARE * allowed(search) : 0;
    }

    /** Returns whether no gap is allowed, or the search is far inside the gap and still has no acceptable bounds. */
    boolean needsTheOptimum(CostSearch search) {
        return allowed(search) == 0 || search.gap() < HOPELESS * allowed(search);
    }

    /** Tries to prove bounds from the present iterate, and returns a result if they are close enough. */
    Optional<T> look(CostSearch search) {
        double allowed = allowed(search);
        boolean within = search.gap() < SPARE * allowed;
        lingered += within ? 1 : 0;
        boolean enough = within
                && search.isNearlyFeasible()
                && (lingered <= MOST_LINGERING || search.gap() < SPARE * gapAtLastTry);
        boolean early = bounds.wantsEarlyOnes()
                && search.error() < errorForEarlyBounds
                && errorForEarlyBounds > EARLY * EARLY * EARLY;
        if (!enough && !early) {
            return Optional.empty();
        }
        gapAtLastTry = enough ? search.gap() : gapAtLastTry;
        errorForEarlyBounds = early ? EARLY * search.error() : errorForEarlyBounds;
        ledger.enter(Phase.LIFT);
        Candidate candidate = search.present();
        Optional<Rational[]> point = Lift.innerPoint(problem, candidate, lingered >= MOST_LINGERING);
        point.ifPresent(bounds::point);
        Optional<T> result = Optional.empty();
        if (point.isPresent() || early) {
            double cost = point.map(values -> Fractions.scaled(problem.program().cost(values), problem.costExponent()))
                    .orElse(search.cost());
            result = Lift.lowerBound(
                            problem, candidate, cost - (enough ? CLAIMED_SHARE * allowed : EARLY_GAPS * search.gap()))
                    .flatMap(bounds::multipliers);
        }
        ledger.enter(Phase.SEARCH);
        return result;
    }
}
