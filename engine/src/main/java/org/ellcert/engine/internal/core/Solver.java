package org.ellcert.engine.internal.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.exact.Program;
import org.ellcert.engine.internal.exact.Witness;
import org.ellcert.engine.internal.lift.Face;
import org.ellcert.engine.internal.presolve.Presolve;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.engine.internal.search.Search;
import org.ellcert.engine.internal.simplex.Pivoting;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The LP core, which every question comes to. It presolves a program, searches in doubles, makes the candidate exact, and
 * offers witnesses to a <em>judge</em> until that accepts one. The last witness comes from exact pivots and is right, so an
 * empty result is a fault in ellcert.
 *
 * <p>No program may have a slab with crossed sides.
 */
public final class Solver {
    /** In a full matrix with more entries, presolve finds too little to pay for its own pass. */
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
                        (problem, presolve, inner) -> new Feasibility<>(problem, ledger, inner).decide()));
    }

    /** Returns the same for a caller that checks in its own way. */
    public Witness decide(Program program) {
        return decide(program, witness -> Optional.of(witness).filter(program::isSettledBy))
                .orElseThrow();
    }

    /** Offers the same with no presolve, by a search that the caller has chosen. Its candidates are in the program's units. */
    public <T> Optional<T> decide(Problem problem, Search search, Function<Witness, Optional<T>> judge) {
        return new Feasibility<>(problem, ledger, judge).follow(search, problem.scaling()::apply);
    }

    /** Likewise by the simplex method. */
    public <T> Optional<T> decideByPivots(Problem problem, Function<Witness, Optional<T>> judge) {
        return new ColdStart(problem, ledger).solve(judge);
    }

    /** Offers an optimum or a proof of infeasibility; or just a point, if the cost has no lower bound. Bounds may end the work sooner. */
    public <T> Optional<T> minimise(Program program, Function<Witness, Optional<T>> judge, @Nullable Bounds<T> bounds) {
        return presolved(
                program,
                judge,
                (problem, presolve, inner) -> new Minimisation<>(
                                problem,
                                ledger,
                                inner,
                                bounds == null || presolve == null
                                        ? bounds
                                        : new Restored<>(
                                                bounds,
                                                presolve,
                                                presolve.fixedCost().estimate()))
                        .solve());
    }

    /** Bounds on a reduced program, passed on as bounds on the original. */
    private record Restored<T>(Bounds<T> original, Presolve presolve, double fixedCost) implements Bounds<T> {
        @Override
        public double allowedGap(double cost) {
            return original.allowedGap(cost + fixedCost);
        }

        @Override
        public boolean wantsEarlyOnes() {
            return original.wantsEarlyOnes();
        }

        @Override
        public Optional<T> point(Rational[] values) {
            return original.point(presolve.restorePoint(values));
        }

        @Override
        public Optional<T> multipliers(Rational[] multipliers) {
            return original.multipliers(presolve.restoreBound(multipliers));
        }
    }

    /** Returns the same for a caller that checks in its own way. */
    public Witness minimise(Program program) {
        return minimise(program, witness -> Optional.of(witness).filter(program::isSettledBy), null)
                .orElseThrow();
    }

    /** Returns the same with basic multipliers, by pivots from a guess at the point. */
    public Witness minimiseFrom(Program program, double[] guess, Runnable onPivot) {
        Problem problem = new Problem(program);
        Candidate start =
                problem.scaling().apply(new Candidate(Candidate.Belief.NONE, guess, new double[problem.size()]));
        return new Pivoting(Face.of(problem, start), () -> {
                    ledger.pivoted();
                    onPivot.run();
                })
                .solve();
    }

    private interface Stage<T> {
        Optional<T> run(Problem problem, @Nullable Presolve presolve, Function<Witness, Optional<T>> judge);
    }

    /** Presolve goes by doubles where they seem clear, so a program with absurd numbers may have to do without it. */
    private <T> Optional<T> presolved(Program program, Function<Witness, Optional<T>> judge, Stage<T> stage) {
        long nonzeros =
                Arrays.stream(program.columns()).mapToLong(row -> row.length).sum();
        if (nonzeros > DENSE_BLOCK && 2 * nonzeros > (long) program.rowCount() * program.variableCount()) {
            return stage.run(new Problem(program), null, judge);
        }
        Presolve presolve = new Presolve(program);
        Optional<T> result = presolve.proof().isPresent()
                ? presolve.proof().flatMap(judge)
                : stage.run(
                        new Problem(presolve.reduced()), presolve, witness -> judge.apply(presolve.restore(witness)));
        return result.or(() -> stage.run(new Problem(program), null, judge));
    }
}
