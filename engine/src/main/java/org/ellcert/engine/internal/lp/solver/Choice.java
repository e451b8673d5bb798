package org.ellcert.engine.internal.lp.solver;

import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.Method;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.lp.interior.Projection;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Slabs;

/**
 * Chooses between the simplex method and the interior-point method. The symbolic factorisation predicts the cost of an
 * interior-point step. The cost of the simplex method is known only by trying, so it gets a budget in proportion. Both
 * count operations rather than time, so the choice is repeatable.
 */
final class Choice {
    /** With fewer nonzeros the fill-reducing ordering is so cheap that it is not worth trying pivots to avoid it. */
    private static final long LARGE = 100_000;

    /** Before the ordering is computed, the simplex method gets this much work for each nonzero, which is about the cost of the ordering and one interior-point step. */
    private static final long PROBE = 50;

    /** That work is at best enough for one pivot for every so many nonzeros. */
    private static final long NONZEROS_PER_PIVOT = 50;

    /** The factor counts as filled in when a step costs more than this for each nonzero. */
    private static final double FILLED = 1500;

    // The simplex method's budgets, in interior-point steps. A unit of its work takes about three times as long as a
    // unit of a step's work.
    private static final double FOR_A_VERDICT = 1;
    private static final double FOR_AN_OPTIMUM = 4;

    /** Unless it is large and dense, a program with costs gets this much simplex work first, because pivots end at a vertex. */
    private static final double INSTANT = 3e6;

    private Choice() {}

    /**
     * Finishes a run of the simplex method if that ends within its budget, and otherwise runs {@code
     * steps}.
     */
    static <T> Optional<T> search(
            Problem problem,
            boolean exactOptimum,
            Ledger ledger,
            Function<ColdStart, Optional<T>> finish,
            Function<Projection, Optional<T>> steps) {
        ledger.enter(Phase.SEARCH);
        Slabs slabs = problem.scaled();
        long nonzeros = slabs.rows().nonzeros();

        long probe =
                Math.max(problem.program().hasCosts() ? (long) INSTANT : 0, nonzeros < LARGE ? 0 : PROBE * nonzeros);
        boolean mayPivot = probe > 0 && !(slabs.isDense() && nonzeros > LARGE);
        boolean hopeless = nonzeros >= LARGE && NONZEROS_PER_PIVOT * violatedRows(slabs) > nonzeros;
        ColdStart pivots = mayPivot && !hopeless ? new ColdStart(problem, ledger) : null;
        if (pivots != null && pivots.endsWithin(probe)) {
            return finish.apply(pivots);
        }
        ledger.enter(Phase.SEARCH);
        Projection projection = Projection.of(slabs, () -> problem.columns().scaled());
        boolean filled = projection.work() > FILLED * (double) (nonzeros + slabs.size());
        if (mayPivot && (exactOptimum || filled)) {
            pivots = pivots == null ? new ColdStart(problem, ledger) : pivots;
            if (pivots.endsWithin((long) ((exactOptimum ? FOR_AN_OPTIMUM : FOR_A_VERDICT) * projection.work()))) {
                return finish.apply(pivots);
            }
        }
        // Release the simplex method's memory, which the Cholesky factor may need.
        pivots = null;
        ledger.searches(Method.NEWTON);
        return steps.apply(projection.improved());
    }

    /** Counts the rows that the point nearest the origin violates. The simplex method needs about a pivot for each. */
    private static long violatedRows(Slabs slabs) {
        double[] point = new double[slabs.variableCount()];
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(slabs.lower()[j], Math.min(slabs.upper()[j], 0));
        }
        long count = 0;
        for (int i = 0; i < slabs.rowCount(); i++) {
            count += slabs.room(point.length + i, slabs.rows().dot(i, point)) < 0 ? 1 : 0;
        }
        return count;
    }
}
