package org.ellcert.cli.terminal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ellcert.engine.shared.Durations;
import org.ellcert.engine.shared.OutOfMemory;
import org.jspecify.annotations.Nullable;

/**
 * Runs one piece of work on a thread of its own, and stops it at the time limit or on Ctrl-C. Work that does not
 * respond to an interrupt, such as a read from a silent pipe or one enormous multiplication, is abandoned.
 */
public final class Supervisor {
    /** How long interrupted work gets to wind up and hand over what it has. */
    public static final long GRACE_MILLIS = 1000;

    private final @Nullable Duration limit;
    private volatile @Nullable String stopped;

    public Supervisor(@Nullable Duration limit) {
        this.limit = limit;
    }

    /** Returns the result of the work. Whatever it throws becomes a failure. */
    public <T> T call(Callable<T> work) throws Failure {
        if (Thread.currentThread().isInterrupted()) {
            throw new Failure(Exit.UNDECIDED, "interrupted");
        }
        FutureTask<T> task = new FutureTask<>(work);
        Thread worker = start(task);
        try {
            return await(task, worker);
        } catch (ExecutionException e) {
            Failure failure = Failure.of(e.getCause());
            throw failure.exitCode() == Exit.UNDECIDED ? undecided(failure.reason(), failure.isOutOfMemory()) : failure;
        }
    }

    /** Starts a thread that does not keep the process alive. */
    public static Thread start(Runnable work) {
        Thread thread = new Thread(work, "ellcert-worker");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private <T> T await(FutureTask<T> task, Thread worker) throws ExecutionException, Failure {
        boolean interrupted = false;
        try {
            return limit == null ? task.get() : task.get(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            stopped = Durations.reached(requireNonNull(limit));
        } catch (InterruptedException e) {
            interrupted = true;
            stopped = "interrupted";
        }
        worker.interrupt();
        try {
            return task.get(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | InterruptedException e) {
            interrupted |= e instanceof InterruptedException;
            throw new Failure(Exit.UNDECIDED, explain(""));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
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
