package org.ellcert.engine.internal.lp.solver;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Progress;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.Statistics;
import org.ellcert.engine.internal.lp.search.Candidate.Belief;
import org.ellcert.verify.Verdict;

/**
 * Keeps a run's counts and times, and reports progress to the listener. It holds nothing large, so the statistics
 * survive when the run is out of memory.
 */
public final class Ledger {
    private final Options options;
    private final Map<Phase, Long> nanos = new EnumMap<>(Phase.class);
    private Phase phase = Phase.SEARCH;
    private long since = System.nanoTime();
    private Method method;
    private boolean searched;
    private long iterations;
    private long pivots;
    private long nodes;
    private long treePivots;
    private Optional<Verdict> engineVerdict = Optional.empty();

    public Ledger(Options options) {
        this.options = options;
        method = options.method() == Method.AUTO ? Method.NEWTON : options.method();
    }

    /** Charges the time so far to the phase that ends, and returns that phase. */
    public Phase enter(Phase next) {
        Phase previous = phase;
        settle();
        phase = next;
        report();
        return previous;
    }

    private void settle() {
        long now = System.nanoTime();
        // Pivots from a cold start are a search, and those from a candidate are part of making it exact.
        Phase charged = phase == Phase.BRANCH || (phase == Phase.PIVOT && method == Method.DUAL_SIMPLEX)
                ? Phase.SEARCH
                : phase == Phase.PIVOT ? Phase.LIFT : phase;
        nanos.merge(charged, now - since, Long::sum);
        since = now;
    }

    /** Sets the total number of steps that the search has taken. */
    public void stepped(long steps) {
        iterations = steps;
        report();
    }

    public void pivoted() {
        pivots++;
        report();
    }

    private void report() {
        long count =
                phase == Phase.SEARCH ? iterations : phase == Phase.PIVOT ? pivots : phase == Phase.BRANCH ? nodes : 0;
        options.listener().accept(new Progress(phase, count));
    }

    /** Records the verdict that the floating-point search has reached, which is not yet proved. */
    public void believed(Belief belief) {
        if (belief != Belief.NONE) {
            engineVerdict = Optional.of(belief == Belief.FEASIBLE ? Verdict.FEASIBLE : Verdict.INFEASIBLE);
        }
    }

    /** Records that a search by the method begins or resumes. The pivots of an abandoned search are not counted. */
    public void searches(Method by) {
        settle();
        pivots = by == method ? pivots : 0;
        method = by;
        searched = true;
        enter(by == Method.DUAL_SIMPLEX ? Phase.PIVOT : Phase.SEARCH);
    }

    /**
     * Records the progress of the search for integers. The floating-point verdict on the relaxation is dropped, since
     * it does not answer that question.
     */
    public void branches(long nodesSoFar, long pivotsSoFar) {
        nodes = nodesSoFar;
        treePivots = pivotsSoFar;
        engineVerdict = Optional.empty();
        enter(Phase.BRANCH);
    }

    void steppedOnce() {
        stepped(iterations + 1);
    }

    public DecidedBy decidedBy() {
        return pivots > 0
                ? DecidedBy.PIVOTS
                : searched && method != Method.DUAL_SIMPLEX ? DecidedBy.ELLIPSOID : DecidedBy.PRESOLVE;
    }

    /** Runs a check, and charges it to the verifier. */
    public <T> T verifying(Supplier<T> check) {
        Phase interrupted = enter(Phase.VERIFY);
        T result = check.get();
        enter(interrupted);
        return result;
    }

    public Statistics statistics() {
        settle();
        return new Statistics(
                nodes > 0 ? Method.DUAL_SIMPLEX : method,
                engineVerdict,
                iterations,
                pivots + treePivots,
                time(Phase.SEARCH),
                time(Phase.LIFT),
                time(Phase.VERIFY));
    }

    private Duration time(Phase of) {
        return Duration.ofNanos(nanos.getOrDefault(of, 0L));
    }
}
