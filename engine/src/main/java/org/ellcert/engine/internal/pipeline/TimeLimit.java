package org.ellcert.engine.internal.pipeline;

import java.time.Duration;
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
        private boolean fromOutside;

        synchronized void raise() {
            if (expiredLimits++ == 0) {
                fromOutside = worker.isInterrupted();
            }
            worker.interrupt();
        }

        synchronized void withdraw() {
            if (--expiredLimits == 0 && !fromOutside) {
                Thread.interrupted();
            }
        }
    }

    private final Interruption interruption = OF_THREAD.get();
    private boolean closed;
    private boolean expired;

    private TimeLimit() {}

    /** Starts the clock; null means no limit. */
    static TimeLimit start(@Nullable Duration limit) {
        TimeLimit clock = new TimeLimit();
        if (limit != null) {
            long start = System.nanoTime();
            long nanos = TimeUnit.NANOSECONDS.convert(limit);
            if (nanos <= 0) {
                clock.watch(start, nanos);
            } else {
                Thread watcher = new Thread(() -> clock.watch(start, nanos), "ellcert-time-limit");
                watcher.setDaemon(true);
                watcher.start();
            }
        }
        return clock;
    }

    private synchronized void watch(long start, long nanos) {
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
            interruption.raise();
        }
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
