package org.ellcert.cli.terminal;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Work on a new thread, which an interruption of the thread that started it does not reach. */
final class Job<T> {
    static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    private final FutureTask<T> task;
    private final Thread thread;

    private Job(Callable<T> work) {
        task = new FutureTask<>(work);
        thread = Supervisor.start(task);
    }

    static <T> Job<T> start(Callable<T> work) {
        return new Job<>(work);
    }

    void interrupt() {
        thread.interrupt();
    }

    /** Returns whether the work ends within this time. */
    boolean await(Duration time) throws InterruptedException {
        try {
            task.get(TimeUnit.NANOSECONDS.convert(time), TimeUnit.NANOSECONDS);
            return true;
        } catch (ExecutionException failed) {
            return true;
        } catch (TimeoutException running) {
            return false;
        }
    }

    /** Does the same as {@link #await}, but waits through an interruption, and leaves the flag set. */
    boolean outwait(Duration time) {
        long start = System.nanoTime();
        try {
            return await(time);
        } catch (InterruptedException e) {
            boolean ended = outwait(time.minusNanos(System.nanoTime() - start));
            Thread.currentThread().interrupt();
            return ended;
        }
    }

    /** Waits for the result, and turns whatever the work threw into a failure. */
    T result() throws Failure {
        try {
            return outcome();
        } catch (ExecutionException e) {
            throw Failure.of(e.getCause());
        }
    }

    /** Waits for the result of work that throws no checked exception, and passes on any other. */
    T join() {
        try {
            return outcome();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }

    private T outcome() throws ExecutionException {
        try {
            return task.get();
        } catch (InterruptedException e) {
            try {
                return outcome();
            } finally {
                Thread.currentThread().interrupt();
            }
        }
    }
}
