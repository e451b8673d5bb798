package org.ellcert.engine.internal.core;

import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.Method;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.exact.Witness;
import org.ellcert.engine.internal.lift.Lift;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.engine.internal.simplex.Pivoting;
import org.ellcert.engine.internal.simplex.Simplex;
import org.ellcert.engine.internal.simplex.Tableau;
import org.ellcert.engine.internal.simplex.Task;

/** The simplex method from the basis of all rows. It can be stopped at a budget, and taken up again. */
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

    /** Returns whether the run has ended within that much work in all. */
    boolean endsWithin(long mostWork) {
        ledger.searches(Method.DUAL_SIMPLEX);
        status = simplex.run(mostWork);
        return status != Simplex.Status.STOPPED || simplex.work() <= mostWork;
    }

    /** Makes the end of the run exact: by the lift where only a verdict is needed, or else from its basis. */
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
