package org.ellcert.engine.internal.core;

import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.Method;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.exact.Witness;
import org.ellcert.engine.internal.newton.Projection;
import org.ellcert.engine.internal.search.Slabs;

/**
 * The choice between pivots and interior-point steps. The cost of a step is known from the symbolic factorisation, and that
 * of the simplex method only by trying, so it gets a budget in proportion. Both count work and not time, so results repeat.
 */
final class Choice {
    /** A smaller model is ordered so quickly that no pivot is tried before. */
    private static final long LARGE = 100_000;

    /** Before the ordering, pivots may spend this much for each nonzero, which is about what that and one step cost. */
    private static final long PROBE = 50;

    /** Above this cost of a step for each nonzero, the factor has filled in. */
    private static final double FILLED = 1500;

    // Budgets, in steps. A unit of the simplex method's work takes about three times as long as one of a step's.
    private static final double FOR_A_VERDICT = 1;
    private static final double FOR_AN_OPTIMUM = 4;

    /** An optimum that takes no more than this is found by pivots, which give a vertex. */
    private static final double INSTANT = 3e6;

    private Choice() {}

    /** Returns what the judge makes of the pivots' result if they end within their budget, and else that of the steps. */
    static <T> Optional<T> search(
            Problem problem,
            boolean exactOptimum,
            Ledger ledger,
            Function<Witness, Optional<T>> judge,
            Function<Projection, Optional<T>> steps) {
        ledger.enter(Phase.SEARCH);
        Slabs slabs = problem.scaled();
        long nonzeros = slabs.rows().nonzeros();

        long probe =
                Math.max(problem.program().hasCosts() ? (long) INSTANT : 0, nonzeros < LARGE ? 0 : PROBE * nonzeros);
        ColdStart pivots = probe == 0 || (slabs.isDense() && nonzeros > LARGE) ? null : new ColdStart(problem, ledger);
        if (pivots != null && pivots.endsWithin(probe)) {
            return pivots.finish(judge);
        }
        ledger.enter(Phase.SEARCH);
        Projection projection = Projection.of(slabs);
        boolean filled = projection.work() > FILLED * (double) (nonzeros + slabs.size());
        if (pivots != null
                && (exactOptimum || filled)
                && pivots.endsWithin((long) ((exactOptimum ? FOR_AN_OPTIMUM : FOR_A_VERDICT) * projection.work()))) {
            return pivots.finish(judge);
        }
        // Its memory is needed for the factor.
        pivots = null;
        ledger.searches(Method.NEWTON);
        return steps.apply(projection.improved());
    }
}
