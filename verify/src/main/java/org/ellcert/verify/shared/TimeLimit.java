package org.ellcert.verify.shared;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Interrupts the thread that started it when time is up. Closing it takes that interruption back. */
public final class TimeLimit implements AutoCloseable {
    private final Thread worker = Thread.currentThread();
    private boolean closed;
    private boolean expired;

    private TimeLimit() {}

    /** Starts the clock; null means no limit. */
    public static TimeLimit start(@Nullable Duration limit) {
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
            worker.interrupt();
        }
    }

    /** Returns whether an interruption came from this limit rather than from the caller. */
    public synchronized boolean expired() {
        return expired;
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
        if (expired) {
            Thread.interrupted();
        }
    }
}
