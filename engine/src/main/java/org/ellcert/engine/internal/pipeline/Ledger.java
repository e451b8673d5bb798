package org.ellcert.engine.internal.pipeline;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.Progress;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.Statistics;
import org.ellcert.engine.internal.search.Candidate.Belief;
import org.ellcert.verify.Verdict;

/** Keeps a run's counts and times, and tells the listener. It holds nothing large, so it outlives a run out of memory. */
public final class Ledger {
    private final Options options;
    private final Map<Phase, Long> nanos = new EnumMap<>(Phase.class);
    private Phase phase = Phase.SEARCH;
    private long since = System.nanoTime();
    private long iterations;
    private long pivots;
    private Optional<Verdict> engineVerdict = Optional.empty();

    public Ledger(Options options) {
        this.options = options;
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
        nanos.put(phase, nanos.getOrDefault(phase, 0L) + now - since);
        since = now;
    }

    void stepped(long steps) {
        iterations = steps;
        report();
    }

    public void pivoted() {
        pivots++;
        report();
    }

    private void report() {
        long count = phase == Phase.SEARCH ? iterations : phase == Phase.PIVOT ? pivots : 0;
        options.listener().accept(new Progress(phase, count));
    }

    void believed(Belief belief) {
        if (belief != Belief.NONE) {
            engineVerdict = Optional.of(belief == Belief.FEASIBLE ? Verdict.FEASIBLE : Verdict.INFEASIBLE);
        }
    }

    long pivots() {
        return pivots;
    }

    public Statistics statistics() {
        settle();
        return new Statistics(
                options.method(),
                engineVerdict,
                iterations,
                pivots,
                time(Phase.SEARCH),
                time(Phase.LIFT).plus(time(Phase.PIVOT)),
                time(Phase.VERIFY));
    }

    private Duration time(Phase of) {
        return Duration.ofNanos(nanos.getOrDefault(of, 0L));
    }
}
