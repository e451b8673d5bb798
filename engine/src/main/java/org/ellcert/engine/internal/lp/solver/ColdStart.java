package org.ellcert.engine.internal.lp.solver;

import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.Method;
import org.ellcert.engine.Progress.Phase;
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

    /** Makes the result exact. */
    <T> Optional<T> finish(Function<Witness, Optional<T>> judge) {
        Candidate candidate = simplex.candidate(status);
        ledger.believed(candidate.belief());
        ledger.enter(Phase.LIFT);
        return Pivoting.finish(problem, candidate, task.places(), ledger::pivoted, judge);
    }

    /** Returns the optimal vertex in scaled doubles, if the run ended at one. */
    Optional<Candidate> optimum() {
        return status == Simplex.Status.OPTIMAL ? Optional.of(simplex.candidate(status)) : Optional.empty();
    }

    <T> Optional<T> solve(Function<Witness, Optional<T>> judge) {
        endsWithin(Long.MAX_VALUE);
        return finish(judge);
    }
}
