package org.ellcert.engine.internal.lp.solver;

import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.interior.CostSearch;
import org.ellcert.engine.internal.lp.interior.Projection;
import org.ellcert.engine.internal.lp.lift.Face;
import org.ellcert.engine.internal.lp.lift.Lift;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.simplex.Pivoting;
import org.jspecify.annotations.Nullable;

/** Finds an exact optimum, or shows that the problem is infeasible or unbounded. */
final class Minimisation<T> {
    /** After a face that could not be lifted, the error must shrink by this factor before another is tried. */
    private static final double BETWEEN_FACES = 0.01;

    private final Problem problem;
    private final Ledger ledger;
    private final Function<Witness, Optional<T>> judge;
    private final @Nullable Bounds<T> bounds;

    Minimisation(Problem problem, Ledger ledger, Function<Witness, Optional<T>> judge, @Nullable Bounds<T> bounds) {
        this.bounds = bounds;
        this.problem = problem;
        this.ledger = ledger;
        this.judge = judge;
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
                        pivots -> pivots.finish(judge),
                        this::step));
    }

    private Optional<T> step(Projection projection) {

        CostSearch search = new CostSearch(problem.scaled(), problem.costs(), projection);
        Enclosing<T> enclosing = bounds == null ? null : new Enclosing<>(problem, ledger, bounds);
        Candidate best = null;
        double leastError = Double.POSITIVE_INFINITY;
        double errorAtLastFace = Double.POSITIVE_INFINITY;
        while (search.advance(enclosing == null ? 0 : enclosing.leastGap(search))) {
            ledger.steppedOnce();
            Optional<T> enclosed = enclosing == null ? Optional.empty() : enclosing.look(search);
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
                Optional<T> result = Lift.optimum(problem, search.predicted(), judge);
                if (result.isPresent()) {
                    return result;
                }
                ledger.enter(Phase.SEARCH);
            }
        }
        if (best == null) {
            return withoutAnOptimumInSight();
        }
        ledger.enter(Phase.PIVOT);
        return judge.apply(new Pivoting(Face.of(problem, best), ledger::pivoted).solve());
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
