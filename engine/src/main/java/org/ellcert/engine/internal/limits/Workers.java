package org.ellcert.engine.internal.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares long pieces of work among threads, so that an interruption of the caller stops them all. */
public final class Workers {
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final List<Thread> helpers = new ArrayList<>();
    private final int count;
    private final IntConsumer piece;

    private Workers(int count, IntConsumer piece) {
        this.count = count;
        this.piece = piece;
    }

    /** Runs pieces 0 to count − 1 on the caller's thread and others, and throws the first failure once all have stopped. */
    public static void forEach(int count, int threads, IntConsumer piece) {
        Workers workers = new Workers(count, piece);
        for (int number = 1; number < Math.min(count, threads); number++) {
            Thread helper = new Thread(workers::work, "ellcert-worker");
            helper.setDaemon(true);
            workers.helpers.add(helper);
        }
        workers.helpers.forEach(Thread::start);
        workers.work();
        workers.join();
        Throwable first = workers.failure.get();
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void work() {
        try {
            for (int k = next.getAndIncrement(); k < count && failure.get() == null; k = next.getAndIncrement()) {
                piece.accept(k);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            helpers.forEach(Thread::interrupt);
        }
    }

    private void join() {
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    helpers.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
