package org.ellcert.cli.terminal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ellcert.engine.shared.Durations;
import org.ellcert.engine.shared.OutOfMemory;
import org.jspecify.annotations.Nullable;

/**
 * Runs one piece of work on a thread of its own, and stops it at the time limit or on Ctrl-C. Work that does not
 * respond to an interrupt, such as a read from a silent pipe or one enormous multiplication, is abandoned.
 *
 * <p>What the work has proved is written and printed afterwards, on another thread. That thread is never interrupted,
 * so it does not matter when the limit falls.
 */
public final class Supervisor {
    /** How long interrupted work gets to wind up and hand over what it has. */
    public static final long GRACE_MILLIS = 1000;

    private final Duration limit;
    private final long started = System.nanoTime();
    private volatile @Nullable String stopped;
    private volatile boolean signalled;

    /** A search, which returns how its result is to be written and printed. */
    public interface Work<T> {
        Conclusion<T> prove(Interim<T> interim) throws IOException, Failure;
    }

    public Supervisor(@Nullable Duration limit) {
        this.limit = limit == null ? Job.FOREVER : limit;
    }

    /** Returns the result of the work. Whatever it throws becomes a failure. */
    public <T> T call(Callable<T> work) throws Failure {
        if (Thread.currentThread().isInterrupted()) {
            throw new Failure(Exit.UNDECIDED, "interrupted");
        }
        Job<T> job = Job.start(work);
        if (!endsInTime(job)) {
            job.interrupt();
            if (!job.outwait(Duration.ofMillis(GRACE_MILLIS))) {
                throw new Failure(Exit.UNDECIDED, requireNonNull(stopped));
            }
        }
        try {
            return job.result();
        } catch (Failure failure) {
            throw failure.exitCode() == Exit.UNDECIDED ? undecided(failure.reason(), failure.isOutOfMemory()) : failure;
        }
    }

    private boolean endsInTime(Job<?> job) {
        try {
            if (job.await(limit)) {
                return true;
            }
            stopped = Durations.reached(limit);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stopped = "interrupted";
        }
        return false;
    }

    /**
     * Runs the work, and then its conclusion. If the work ends undecided without one, the last that it kept is run
     * instead. The conclusion has to report {@link Delivery#failures}.
     */
    public <T> T prove(Work<T> work) throws Failure {
        return deliver(search(work));
    }

    /** Does the same for work that prints its own result, and adds the message and exit code of any unwritten file. */
    public int prove(Terminal terminal, Work<Integer> work) throws Failure {
        Proved<Integer> proved = search(work);
        int exitCode = deliver(proved);
        for (Failure failure : proved.delivery().failures()) {
            terminal.error(failure.reason());
            exitCode = Math.max(exitCode, failure.exitCode());
        }
        return exitCode;
    }

    private record Proved<T>(Conclusion<T> conclusion, Delivery delivery) {}

    private <T> Proved<T> search(Work<T> work) throws Failure {
        Interim<T> interim = new Interim<>();
        try {
            return new Proved<>(call(() -> work.prove(interim)), new Delivery(this, Optional.empty()));
        } catch (Failure failure) {
            Conclusion<T> kept = interim.close()
                    .filter(any -> failure.exitCode() == Exit.UNDECIDED)
                    .orElseThrow(() -> failure);
            return new Proved<>(kept, new Delivery(this, Optional.of(failure.reason())));
        }
    }

    private <T> T deliver(Proved<T> proved) throws Failure {
        Job<T> job = Job.start(() -> proved.conclusion().deliver(proved.delivery()));
        try {
            job.await(Job.FOREVER);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            signalled = true;
        }
        return job.result();
    }

    /** Returns whether a signal or the time limit has come by the time of the delivery. */
    boolean isOverdue() {
        return signalled || Duration.ofNanos(System.nanoTime() - started).compareTo(limit) > 0;
    }

    /** Starts a thread that does not keep the process alive. */
    public static Thread start(Runnable work) {
        Thread thread = new Thread(work, "ellcert-worker");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /**
     * Returns the failure for an engine call that ended without a verdict. Only the supervised work may call this: its
     * thread is new, so the engine's count for that thread covers this work alone.
     */
    public Failure undecided(String reason) {
        return undecided(reason, OutOfMemory.count() > 0);
    }

    /** Work that was stopped from outside is not worth repeating with more memory. */
    private Failure undecided(String reason, boolean outOfMemory) {
        return new Failure(Exit.UNDECIDED, explain(reason), outOfMemory && stopped == null);
    }

    /** Returns why this supervisor stopped the work, which the work cannot know, or else the work's own reason. */
    public String explain(String reason) {
        String cause = stopped;
        return cause == null ? reason : cause;
    }
}
