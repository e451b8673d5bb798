package org.ellcert.engine.internal.lp.solver;

import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.Method;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.lp.lift.Lift;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.simplex.Pivoting;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.Tableau;
import org.ellcert.engine.internal.lp.simplex.Task;

/** The simplex method from the slack basis. It can be stopped at a work budget and resumed. */
final class ColdStart {
    private final Problem problem;
    private final Ledger ledger;
    private final Task task;
    private final Simplex simplex;
    private Simplex.Status status = Simplex.Status.STOPPED;

    ColdStart(Problem problem, Ledger ledger) {
        this.problem = problem;
        this.ledger = ledger;
        task = Task.cold(problem.scaled(), problem.costs());
        simplex = new Simplex(Tableau.of(problem), task, ledger::pivoted);
    }

    /** Runs until the total work reaches the budget, and returns whether the run ended before that. */
    boolean endsWithin(long mostWork) {
        ledger.searches(Method.DUAL_SIMPLEX);
        status = simplex.run(mostWork);
        return status != Simplex.Status.STOPPED || simplex.work() <= mostWork;
    }

    /**
     * Makes the result exact. The lift is tried where a verdict suffices; otherwise {@link Pivoting} goes on from the
     * basis.
     */
    <T> Optional<T> finish(Function<Witness, Optional<T>> judge) {
        Candidate candidate = simplex.candidate(status);
        ledger.believed(candidate.belief());
        ledger.enter(Phase.LIFT);
        boolean suffices =
                status == Simplex.Status.INFEASIBLE || !problem.program().hasCosts();
        return (suffices ? Lift.verdict(problem, candidate, judge) : Optional.<T>empty())
                .or(() -> judge.apply(new Pivoting(problem, task.places(), ledger::pivoted).solve()));
    }

    <T> Optional<T> solve(Function<Witness, Optional<T>> judge) {
        endsWithin(Long.MAX_VALUE);
        return finish(judge);
    }
}
