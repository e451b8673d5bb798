package org.ellcert.engine.internal.limits;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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

        /** The limits that have expired and are still open, in the order in which they expired. */
        private final List<Duration> expiredLimits = new ArrayList<>();

        /** Whether a limit set the flag, and not the caller. */
        private boolean ownsFlag;

        synchronized void raise(Duration limit) {
            if (expiredLimits.isEmpty()) {
                ownsFlag = !worker.isInterrupted();
            }
            expiredLimits.add(limit);
            worker.interrupt();
        }

        synchronized void withdraw(Duration limit) {
            expiredLimits.remove(limit);
            if (expiredLimits.isEmpty() && ownsFlag) {
                Thread.interrupted();
            }
        }

        synchronized Optional<Duration> cause() {
            return ownsFlag ? expiredLimits.stream().findFirst() : Optional.empty();
        }
    }

    private final Interruption interruption = OF_THREAD.get();
    private boolean closed;
    private @Nullable Duration reached;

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
            reached = limit;
            interruption.raise(limit);
        }
    }

    /** Returns the limit that has interrupted this thread, which may be an enclosing one. Empty if none has. */
    static Optional<Duration> cause() {
        return OF_THREAD.get().cause();
    }

    /** Returns whether time ran out before the limit was closed. */
    synchronized boolean expired() {
        return reached != null;
    }

    @Override
    public synchronized void close() {
        if (reached != null && !closed) {
            interruption.withdraw(reached);
        }
        closed = true;
        notifyAll();
    }
}
