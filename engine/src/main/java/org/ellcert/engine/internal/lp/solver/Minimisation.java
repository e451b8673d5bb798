package org.ellcert.engine.internal.lp.solver;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.exact.LongNumbers;
import org.ellcert.engine.internal.lp.interior.CostSearch;
import org.ellcert.engine.internal.lp.interior.Projection;
import org.ellcert.engine.internal.lp.lift.Lift;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.simplex.Crossover;
import org.ellcert.engine.internal.lp.simplex.Pivoting;
import org.ellcert.engine.internal.lp.simplex.Place;
import org.jspecify.annotations.Nullable;

/** Finds an exact optimum, or shows that the problem is infeasible or unbounded. */
final class Minimisation<T> {
    /** After a face that could not be lifted, the error must shrink by this factor before another is tried. */
    private static final double BETWEEN_FACES = 0.01;

    private final Problem problem;
    private final Ledger ledger;
    private final Function<Witness, Optional<T>> judge;
    private final @Nullable Bounds<T> bounds;
    private final @Nullable Enclosing<T> enclosing;

    /** Whether the interior-point method has run, so that there are iterates to prove bounds from. */
    private boolean stepped;

    /** The result of bounds within the gap, if they were proved while the exact optimum was being sought. */
    private Optional<T> enclosed = Optional.empty();

    Minimisation(Problem problem, Ledger ledger, Function<Witness, Optional<T>> judge, @Nullable Bounds<T> bounds) {
        this.bounds = bounds;
        this.problem = problem;
        this.ledger = ledger;
        this.judge = judge;
        enclosing = bounds == null ? null : new Enclosing<>(problem, ledger, bounds);
    }

    Optional<T> solve() {
        if (!problem.program().hasCosts()) {
            return new Feasibility<>(
                            problem,
                            ledger,
                            witness -> judge.apply(
                                    witness instanceof Witness.Point point
                                            ? new Witness.Enclosure(point.values(), Fractions.zeros(problem.size()))
                                            : witness))
                    .decide();
        }
        return new Feasibility<>(problem, ledger, judge)
                .propagate()
                .or(() -> Choice.search(
                        problem,
                        bounds == null || bounds.allowedGap(0) == 0,
                        ledger,
                        pivots -> exactly(() -> pivots.finish(judge)),
                        this::step));
    }

    /** Seeks the exact optimum. If its numbers turn out long, it proves an enclosure first, which may be enough. */
    private Optional<T> exactly(Supplier<Optional<T>> optimum) {
        return LongNumbers.unlessLong(optimum, this::enclose, () -> enclosed);
    }

    /** Proves bounds, unless that has been tried, and returns whether they are close enough. */
    private boolean enclose() {
        if (enclosing == null || enclosed.isPresent()) {
            return enclosed.isPresent();
        }
        if (!stepped) {
            stepped = true;
            CostSearch search = new CostSearch(
                    problem.scaled(),
                    problem.costs(),
                    Projection.of(problem.scaled()).improved());
            while (enclosed.isEmpty() && !search.seesAFace() && search.advance(enclosing.leastGap(search))) {
                enclosed = enclosing.look(search);
            }
        }
        enclosed = enclosed.or(enclosing::lookBack);
        return enclosed.isPresent();
    }

    private Optional<T> step(Projection projection) {
        stepped = true;
        CostSearch search = new CostSearch(problem.scaled(), problem.costs(), projection);
        Candidate best = null;
        double leastError = Double.POSITIVE_INFINITY;
        double errorAtLastFace = Double.POSITIVE_INFINITY;
        while (search.advance(enclosing == null ? 0 : enclosing.leastGap(search))) {
            ledger.steppedOnce();
            enclosed = enclosing == null ? Optional.empty() : enclosing.look(search);
            if (enclosed.isPresent()) {
                return enclosed;
            }
            if (search.isNearAnOptimum() && search.error() < leastError) {
                leastError = search.error();
                best = search.predicted();
            }
            if (search.seesAFace()
                    && (enclosing == null || enclosing.needsTheOptimum(search))
                    && search.error() < BETWEEN_FACES * errorAtLastFace) {
                errorAtLastFace = search.error();
                ledger.enter(Phase.LIFT);
                Candidate face = search.predicted();
                // A vertex has shorter numbers than a point in the middle of its face, and its lift cannot fail.
                Optional<T> result = LongNumbers.unlessLong(
                        () -> Lift.optimum(problem, face, judge),
                        () -> true,
                        () -> enclose() ? enclosed : atAVertex(face));
                if (result.isPresent()) {
                    return result;
                }
                ledger.enter(Phase.SEARCH);
            }
        }
        return best == null ? withoutAnOptimumInSight() : atAVertex(best);
    }

    private Optional<T> atAVertex(Candidate near) {
        ledger.enter(Phase.PIVOT);
        Place[] basis = Crossover.basis(problem, near, this::pivoted);
        return exactly(() -> judge.apply(new Pivoting(problem, basis, this::pivoted).solve()));
    }

    private void pivoted() {
        ledger.pivoted();
        if (bounds != null && bounds.wantsEarlyOnes()) {
            enclose();
        }
    }

    /**
     * Handles an interior-point run that did not converge. The likeliest cause is infeasibility, which the feasibility
     * search proves much sooner than the simplex method would.
     */
    private Optional<T> withoutAnOptimumInSight() {
        Optional<Witness> verdict = new Feasibility<>(
                        new Problem(problem.program().withoutCosts()),
                        ledger,
                        witness -> Optional.of(witness).filter(problem.program()::isSettledBy))
                .decide();
        return verdict.filter(Witness.Farkas.class::isInstance)
                .flatMap(judge)
                .or(() -> new ColdStart(problem, ledger).solve(judge));
    }
}
