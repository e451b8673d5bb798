package org.ellcert.engine.shared.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.shared.OutOfMemory;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.Checkpoint;

/** Runs a plan on all cores. Every run goes through {@link Ellcert#certify}, as a user's model would. */
public final class Experiment {
    /** The heap that one thread needs for the dual vectors Λ at n = 500. */
    private static final long BYTES_PER_THREAD = 1L << 30;

    /** Receives a call after each run, possibly from several threads. */
    public interface Listener {
        void finished(Cell cell, int done, int total);
    }

    private record Instance(int n, int m, Verdict family, boolean unitCentre, int seed) {}

    private final Journal journal;
    private final Listener listener;
    private final Map<Instance, List<Cell>> pending = new LinkedHashMap<>();
    private final AtomicInteger done = new AtomicInteger();
    private int total;

    private Experiment(Journal journal, Listener listener) {
        this.journal = journal;
        this.listener = listener;
    }

    /**
     * Performs the runs that are not yet in the journal, and returns the runs of each cell.
     *
     * @throws CancellationException if the thread is interrupted; the journal then has the runs that ended
     */
    public static Map<Cell, Sample> run(Map<Cell, Integer> cells, Journal journal, Listener listener) {
        Experiment experiment = new Experiment(journal, listener);
        cells.forEach(experiment::schedule);
        experiment.runPending();
        Map<Cell, Sample> samples = new LinkedHashMap<>();
        cells.forEach((cell, count) -> samples.put(
                cell,
                new Sample(IntStream.rangeClosed(1, count)
                        .mapToObj(seed -> journal.find(cell, seed).orElseThrow())
                        .toList())));
        return samples;
    }

    private void schedule(Cell cell, int count) {
        for (int seed = 1; seed <= count; seed++) {
            if (journal.find(cell, seed).isEmpty()) {
                Instance instance = new Instance(
                        cell.n(), cell.m(), cell.family(), cell.variant().unitCentre(), seed);
                pending.computeIfAbsent(instance, unused -> new ArrayList<>()).add(cell);
                total++;
            }
        }
    }

    private void runPending() {
        Runtime runtime = Runtime.getRuntime();
        int threads =
                (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_PER_THREAD));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<?>> futures = new ArrayList<>();
            pending.forEach((instance, cells) -> futures.add(pool.submit(() -> runInstance(instance, cells))));
            for (Future<?> future : futures) {
                future.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof Undecided undecided && undecided.outOfMemory) {
                // The run was counted on a thread of the pool, where the caller cannot see it.
                OutOfMemory.increment();
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private void runInstance(Instance instance, List<Cell> cells) {
        double scale = instance.unitCentre ? 1 : Families.CENTRE_SCALE;
        Model model = Families.generate(instance.family, instance.n, instance.m, instance.seed, scale);
        for (Cell cell : cells) {
            long memoryLimits = OutOfMemory.count();
            Outcome outcome = Ellcert.certify(model, cell.variant().options());
            // A run that was stopped says nothing about the method, and must not enter the journal.
            Checkpoint.poll();
            if (outcome instanceof Outcome.Unknown unknown) {
                throw new Undecided(cell, instance.seed, unknown.reason(), OutOfMemory.count() > memoryLimits);
            }
            try {
                journal.add(cell, instance.seed, Trial.of(outcome, instance.family));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            listener.finished(cell, done.incrementAndGet(), total);
        }
    }

    /** A run reached a limit, such as the heap's. */
    public static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final boolean outOfMemory;

        Undecided(Cell cell, int seed, String reason, boolean outOfMemory) {
            super(reason + ", on the " + cell.family() + " system with n = " + cell.n() + ", m = " + cell.m()
                    + " and seed " + seed);
            this.outOfMemory = outOfMemory;
        }
    }
}
