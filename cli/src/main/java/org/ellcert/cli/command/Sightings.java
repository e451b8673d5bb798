package org.ellcert.cli.command;

import java.time.Duration;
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

/** What has been seen of a run so far. It is all there is to report if the run has to be left behind at a limit. */
public final class Sightings implements Consumer<Progress> {
    private final long started = System.nanoTime();
    private final Map<Phase, Long> nanos = new EnumMap<>(Phase.class);
    private Phase phase = Phase.SEARCH;
    private long since;
    private long steps;
    private long pivots;
    private long nodes;
    private @Nullable Duration reading;
    private @Nullable Size size;
    private @Nullable Statistics finished;

    /** What a report needs of a model, without keeping the model itself in memory. */
    public record Size(int rows, int variables, long nonzeros, List<String> relaxations, List<String> warnings) {
        public static Size of(Model model, List<String> relaxations) {
            return new Size(
                    model.rows().size(),
                    model.variables().size(),
                    model.nonzeros(),
                    relaxations,
                    model.origin().warnings());
        }
    }

    public synchronized void read(Size model) {
        since = System.nanoTime();
        reading = Duration.ofNanos(since - started);
        size = model;
    }

    @Override
    public synchronized void accept(Progress progress) {
        settle();
        phase = progress.phase();
        steps = phase == Phase.SEARCH ? progress.count() : steps;
        pivots = phase == Phase.PIVOT ? progress.count() : pivots;
        nodes = phase == Phase.BRANCH ? progress.count() : nodes;
    }

    private void settle() {
        long now = System.nanoTime();
        nanos.merge(
                phase == Phase.BRANCH || (phase == Phase.PIVOT && steps == 0)
                        ? Phase.SEARCH
                        : phase == Phase.PIVOT ? Phase.LIFT : phase,
                now - since,
                Long::sum);
        since = now;
    }

    /** The engine has returned, with its own account. */
    public synchronized void finished(Statistics statistics, long allNodes) {
        finished = statistics;
        nodes = allNodes;
    }

    public synchronized long nodes() {
        return nodes;
    }

    public synchronized Optional<Size> size() {
        return Optional.ofNullable(size);
    }

    public synchronized Duration reading() {
        return reading != null ? reading : Duration.ofNanos(System.nanoTime() - started);
    }

    public synchronized Statistics statistics(Method asked) {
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
