package org.ellcert.engine.internal.pipeline;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Interrupts the thread that started it when time is up. Closing it takes that interruption back, unless an enclosing
 * limit has expired too, or the thread was already interrupted from outside.
 */
final class TimeLimit implements AutoCloseable {
    private static final ThreadLocal<Interruption> OF_THREAD = ThreadLocal.withInitial(Interruption::new);

    /** A thread has one interrupt flag, which all of its limits share. */
    private static final class Interruption {
        private final Thread worker = Thread.currentThread();
        private int expiredLimits;

        /** The limit that set the flag, or null if none did. */
        private @Nullable Duration cause;

        synchronized void raise(Duration limit) {
            if (expiredLimits++ == 0 && !worker.isInterrupted()) {
                cause = limit;
            }
            worker.interrupt();
        }

        synchronized void withdraw() {
            if (--expiredLimits == 0 && cause != null) {
                cause = null;
                Thread.interrupted();
            }
        }

        synchronized Optional<Duration> cause() {
            return Optional.ofNullable(cause);
        }
    }

    private final Interruption interruption = OF_THREAD.get();
    private boolean closed;
    private boolean expired;

    private TimeLimit() {}

    /** Starts the clock of a limit of which a part may be spent already. Null means no limit. */
    static TimeLimit start(@Nullable Duration limit, Duration spent) {
        TimeLimit clock = new TimeLimit();
        if (limit != null) {
            long start = System.nanoTime();
            long nanos = TimeUnit.NANOSECONDS.convert(limit.minus(spent));
            if (nanos <= 0) {
                clock.watch(limit, start, nanos);
            } else {
                Thread watcher = new Thread(() -> clock.watch(limit, start, nanos), "ellcert-time-limit");
                watcher.setDaemon(true);
                watcher.start();
            }
        }
        return clock;
    }

    private synchronized void watch(Duration limit, long start, long nanos) {
        try {
            while (!closed && System.nanoTime() - start < nanos) {
                TimeUnit.NANOSECONDS.timedWait(this, nanos - (System.nanoTime() - start));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        if (!closed) {
            expired = true;
            interruption.raise(limit);
        }
    }

    /** Returns the limit that has interrupted this thread, which may be an enclosing one. Empty if none has. */
    static Optional<Duration> cause() {
        return OF_THREAD.get().cause();
    }

    /** Returns whether time ran out before the limit was closed. */
    synchronized boolean expired() {
        return expired;
    }

    @Override
    public synchronized void close() {
        if (expired && !closed) {
            interruption.withdraw();
        }
        closed = true;
        notifyAll();
    }
}
