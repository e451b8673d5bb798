package org.ellcert.engine.internal.lp.solver;

import java.util.ArrayDeque;
import java.util.Deque;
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

    /** An iterate with a smaller relative gap leaves no room to round in, so it is not kept. */
    private static final double LEAST_KEPT_GAP = 1e-9;

    private static final int MOST_KEPT = 3;

    private record Iterate(Candidate candidate, double cost, double gap) {
        Iterate(CostSearch search) {
            this(search.present(), search.cost(), search.gap());
        }
    }

    /** Late iterates from which no bounds have been proved, the latest first. */
    private final Deque<Iterate> kept = new ArrayDeque<>();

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
            // An iterate that has yet to reach the gap is followed by one that is tried.
            if (allowed == 0 || within) {
                keep(search);
            }
            return Optional.empty();
        }
        gapAtLastTry = enough ? search.gap() : gapAtLastTry;
        errorForEarlyBounds = early ? EARLY * search.error() : errorForEarlyBounds;
        kept.clear();
        Iterate iterate = new Iterate(search);
        Phase interrupted = ledger.enter(Phase.LIFT);
        Optional<Rational[]> point = Lift.innerPoint(problem, iterate.candidate, lingered >= MOST_LINGERING);
        Optional<T> result = point.isPresent() || early
                ? offer(iterate, point, enough ? CLAIMED_SHARE * allowed : EARLY_GAPS * iterate.gap)
                : Optional.empty();
        ledger.enter(interrupted);
        return result;
    }

    private void keep(CostSearch search) {
        if (search.isNearlyFeasible() && search.gap() > LEAST_KEPT_GAP * Math.abs(search.cost())) {
            kept.push(new Iterate(search));
            if (kept.size() > MOST_KEPT) {
                kept.removeLast();
            }
        }
    }

    /**
     * Proves bounds from the latest kept iterate that gives a point. That is worth its time only when the exact optimum
     * turns out to be slow. Bounds within the allowed gap are returned as a result.
     */
    Optional<T> lookBack() {
        Phase interrupted = ledger.enter(Phase.LIFT);
        Optional<T> result = Optional.empty();
        while (!kept.isEmpty()) {
            Iterate iterate = kept.pop();
            Optional<Rational[]> point = Lift.innerPoint(problem, iterate.candidate, false);
            if (point.isPresent() || kept.isEmpty()) {
                kept.clear();
                result = offer(iterate, point, EARLY_GAPS * iterate.gap);
            }
        }
        ledger.enter(interrupted);
        return result;
    }

    /** Offers the point, and multipliers whose bound is at most so far below its cost. */
    private Optional<T> offer(Iterate iterate, Optional<Rational[]> point, double below) {
        point.ifPresent(bounds::point);
        double cost = point.map(values -> Fractions.scaled(problem.program().cost(values), problem.costExponent()))
                .orElse(iterate.cost);
        return Lift.lowerBound(problem, iterate.candidate, cost - below).flatMap(bounds::multipliers);
    }
}
