package org.ellcert.cli.batch;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ellcert.engine.Method;
import org.ellcert.engine.Progress;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.Statistics;
import org.ellcert.verify.model.Model;
import org.jspecify.annotations.Nullable;

/** Follows the progress of one run, so that there are statistics to report even if the run is abandoned at a limit. */
public final class RunMonitor implements Consumer<Progress> {
    private final long started = System.nanoTime();
    private final Map<Phase, Long> nanos = new EnumMap<>(Phase.class);
    private final @Nullable Duration limit;
    private Phase phase = Phase.SEARCH;
    private long since;
    private long steps;
    private long pivots;
    private long nodes;
    private @Nullable Duration reading;
    private @Nullable Size size;
    private @Nullable Statistics finished;

    /** What a report needs of a model, without keeping the model itself in memory. */
    record Size(int rows, int variables, long nonzeros, List<String> relaxations, List<String> warnings) {}

    /** Starts the clock of a run with this time limit, or with none. */
    public RunMonitor(@Nullable Duration limit) {
        this.limit = limit;
    }

    /** Returns the given time, or what is left of the limit if that is less. */
    Duration withinLimit(Duration time) {
        return limit == null ? time : Collections.min(List.of(time, limit.minusNanos(System.nanoTime() - started)));
    }

    /** Notes that the model has been read, and which kinds of condition the run leaves out. */
    public synchronized void read(Model model, List<String> relaxations) {
        since = System.nanoTime();
        reading = Duration.ofNanos(since - started);
        size = new Size(
                model.rows().size(),
                model.variables().size(),
                model.nonzeros(),
                relaxations,
                model.origin().warnings());
    }

    @Override
    public synchronized void accept(Progress progress) {
        settle();
        phase = progress.phase();
        steps = phase == Phase.SEARCH ? progress.count() : steps;
        pivots = phase == Phase.PIVOT ? progress.count() : pivots;
        nodes = phase == Phase.BRANCH ? progress.count() : nodes;
    }

    /** Adds the time since the last event to its phase. Pivots count as search, unless they follow a search. */
    private void settle() {
        long now = System.nanoTime();
        Phase charged = switch (phase) {
            case BRANCH -> Phase.SEARCH;
            case PIVOT -> steps == 0 ? Phase.SEARCH : Phase.LIFT;
            default -> phase;
        };
        nanos.merge(charged, now - since, Long::sum);
        since = now;
    }

    /** Replaces what was observed by the engine's own statistics. */
    public synchronized void finished(Statistics statistics, long allNodes) {
        finished = statistics;
        nodes = allNodes;
    }

    synchronized long nodes() {
        return nodes;
    }

    synchronized Optional<Size> size() {
        return Optional.ofNullable(size);
    }

    public synchronized Duration reading() {
        return reading != null ? reading : Duration.ofNanos(System.nanoTime() - started);
    }

    synchronized Statistics statistics(Method asked) {
        if (finished != null) {
            return finished;
        }
        if (reading != null) {
            settle();
        }
        Method method = asked != Method.AUTO ? asked : steps == 0 && pivots > 0 ? Method.DUAL_SIMPLEX : Method.NEWTON;
        return new Statistics(
                method, Optional.empty(), steps, pivots, time(Phase.SEARCH), time(Phase.LIFT), time(Phase.VERIFY));
    }

    private Duration time(Phase of) {
        return Duration.ofNanos(nanos.getOrDefault(of, 0L));
    }
}
