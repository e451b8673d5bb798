package org.ellcert.engine.internal.lp.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.interior.CostSearch;
import org.ellcert.engine.internal.lp.interior.Projection;
import org.ellcert.engine.internal.lp.presolve.Presolve;
import org.ellcert.engine.internal.lp.program.Candidates;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.simplex.Crossover;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.Tableau;
import org.ellcert.engine.internal.lp.simplex.Task;
import org.ellcert.engine.internal.lp.simplex.WarmSimplex;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;

/** Finds an optimal vertex in doubles alone, through presolve and the best method. It proves nothing. */
public final class Estimate {
    /** Crossover starts from an iterate with this error, even if its face is not yet clear. */
    private static final double CLOSE_ENOUGH = 1e-9;

    /** If the steps stall, as they do where there is no interior, pivots go on from an iterate with up to this error. */
    private static final double IN_SIGHT = 1e-3;

    private Estimate() {}

    /** Returns the vertex and its multipliers in the program's own units, or nothing if no optimum came in sight. */
    public static Optional<Candidate> optimum(Program program, Ledger ledger) {
        Presolve presolve = new Presolve(program);
        if (presolve.proof().isPresent()) {
            return Optional.empty();
        }
        Problem problem = new Problem(presolve.reduced());
        Rational costUnit = Fractions.powerOfTwo(-problem.costExponent());
        return Choice.search(problem, true, ledger, ColdStart::optimum, projection -> step(problem, projection, ledger))
                .map(problem.scaling()::undo)
                .map(reduced -> Candidates.of(
                        new Witness.Enclosure(
                                presolve.restorePoint(exact(reduced.point(), presolve.reduced()::clamped)),
                                presolve.restoreBound(
                                        exact(reduced.multipliers(), (k, value) -> value.multiply(costUnit)))),
                        program));
    }

    private static Optional<Candidate> step(Problem problem, Projection projection, Ledger ledger) {
        CostSearch search = new CostSearch(problem.scaled(), problem.costs(), projection);
        Candidate best = null;
        double leastError = Double.POSITIVE_INFINITY;
        while (leastError > CLOSE_ENOUGH && search.advance(0)) {
            ledger.steppedOnce();
            if (search.error() < Math.min(leastError, IN_SIGHT)) {
                leastError = search.seesAFace() ? 0 : search.error();
                best = search.predicted();
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        ledger.enter(Phase.PIVOT);
        WarmSimplex simplex =
                new WarmSimplex(Tableau.of(problem), Task.cold(problem.scaled(), problem.costs()), ledger::pivoted);
        simplex.adopt(Crossover.basis(problem, best, ledger::pivoted));
        Simplex.Status status = simplex.solveAnyway(Long.MAX_VALUE);
        return status == Simplex.Status.OPTIMAL ? Optional.of(simplex.candidate(status)) : Optional.empty();
    }

    private static Rational[] exact(double[] values, BiFunction<Integer, Rational, Rational> mended) {
        Rational[] exact = new Rational[values.length];
        Arrays.setAll(
                exact,
                k -> mended.apply(
                        k,
                        Double.isFinite(values[k]) ? Rational.from(values[k], NumberReading.DOUBLE) : Rational.ZERO));
        return exact;
    }
}
