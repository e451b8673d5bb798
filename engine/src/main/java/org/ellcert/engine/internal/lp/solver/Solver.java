package org.ellcert.engine.internal.lp.solver;

import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.internal.lp.presolve.Presolve;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * The LP core, which every question uses. It presolves a program, searches in doubles, makes the candidate exact, and
 * offers witnesses to a <em>judge</em>: a function that returns a result if it accepts the witness. The last witness
 * comes from exact pivots and is correct, so an empty result is a fault in ellcert.
 *
 * <p>No slab of a program may have its lower side above its upper side.
 */
public final class Solver {
    /** Presolve is skipped for a dense matrix with more nonzeros, where it finds too little to pay for itself. */
    private static final long DENSE_BLOCK = 20_000;

    private final Ledger ledger;

    public Solver(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Offers a point or a proof of infeasibility. Costs are ignored. */
    public <T> Optional<T> decide(Program program, Function<Witness, Optional<T>> judge) {
        Program system = program.withoutCosts();
        return Feasibility.nearOrigin(system)
                .flatMap(judge)
                .or(() -> presolved(
                        system,
                        judge,
                        null,
                        (problem, inner, none) -> new Feasibility<>(problem, ledger, inner).decide()));
    }

    /** Returns a point or a proof of infeasibility, checked against the program but not by the verifier. */
    public Witness decide(Program program) {
        return decide(program, witness -> Optional.of(witness).filter(program::isSettledBy))
                .orElseThrow();
    }

    /** Decides feasibility without presolve, by a search whose candidates are in the program's own units. */
    public <T> Optional<T> decide(Problem problem, Search search, Function<Witness, Optional<T>> judge) {
        return new Feasibility<>(problem, ledger, judge).follow(search, problem.scaling()::apply);
    }

    /** Decides feasibility without presolve, by the simplex method. */
    public <T> Optional<T> decideByPivots(Problem problem, Function<Witness, Optional<T>> judge) {
        return new ColdStart(problem, ledger).solve(judge);
    }

    /**
     * Offers an optimum or a proof of infeasibility. If the program is unbounded, it offers a feasible point.
     *
     * @param bounds receives intermediate bounds and may end the search early; null if only the optimum is wanted
     */
    public <T> Optional<T> minimise(Program program, Function<Witness, Optional<T>> judge, @Nullable Bounds<T> bounds) {
        return presolved(
                program,
                judge,
                bounds,
                (problem, inner, own) -> new Minimisation<>(problem, ledger, inner, own).solve());
    }

    /** Returns the first witness of a minimisation that settles the program. The verifier has not seen it. */
    public Witness minimise(Program program) {
        return minimise(program, witness -> Optional.of(witness).filter(program::isSettledBy), null)
                .orElseThrow();
    }

    /**
     * Runs a stage on the presolved program, and on the original if that gives no result. Presolve trusts comparisons
     * in doubles where they seem clear, which can mislead it when numbers are beyond their range.
     */
    private <T> Optional<T> presolved(
            Program program, Function<Witness, Optional<T>> judge, @Nullable Bounds<T> bounds, Stage<T> stage) {
        long nonzeros = Parts.nonzeros(program);
        boolean dense = nonzeros > DENSE_BLOCK && 2 * nonzeros > (long) program.rowCount() * program.variableCount();
        return (dense ? Optional.<T>empty() : reduced(new Presolve(program), judge, bounds, stage))
                .or(() -> stage.run(new Problem(program), judge, bounds));
    }

    private <T> Optional<T> reduced(
            Presolve presolve, Function<Witness, Optional<T>> judge, @Nullable Bounds<T> bounds, Stage<T> stage) {
        if (presolve.proof().isPresent()) {
            return presolve.proof().flatMap(judge);
        }
        Bounds<T> own = bounds == null
                ? null
                : new RestoredBounds<>(
                        bounds, presolve.fixedCost().estimate(), presolve::restorePoint, presolve::restoreBound);
        return new Parts<>(presolve.reduced(), ledger, witness -> judge.apply(presolve.restore(witness)))
                .solve(stage, own);
    }
}
