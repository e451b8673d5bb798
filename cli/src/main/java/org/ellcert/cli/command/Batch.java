package org.ellcert.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntFunction;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Terminal;

/** Works on several models at once, one a core, and prints their results in the order given. */
public final class Batch {
    /**
     * What is left of a model when its work is done.
     *
     * @param error empty if there is none
     * @param outOfMemory whether it might succeed with the heap to itself
     */
    public record Result(int exitCode, List<String> lines, List<String> warnings, String error, boolean outOfMemory) {}

    private final IntFunction<Result> work;

    /** Shared by ordinary runs; a second try after running out of memory holds it alone. */
    private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

    private volatile boolean interrupted;

    private Batch(IntFunction<Result> work) {
        this.work = work;
    }

    /** Returns the highest exit code. */
    static int run(Terminal terminal, int size, IntFunction<Result> work) throws Failure {
        return size == 1 ? print(terminal, work.apply(0)) : new Batch(work).run(terminal, size);
    }

    private int run(Terminal terminal, int size) throws Failure {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<FutureTask<Result>> tasks = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            int index = k;
            tasks.add(new FutureTask<>(() -> attempt(index)));
            pool.execute(tasks.get(k));
        }
        try {
            int exitCode = Exit.OK;
            for (FutureTask<Result> task : tasks) {
                exitCode = Math.max(exitCode, print(terminal, await(task, pool)));
            }
            return exitCode;
        } finally {
            pool.shutdownNow();
        }
    }

    /** After Ctrl-C, every model that is left still gets its line, which says so. */
    private Result await(FutureTask<Result> task, ExecutorService pool) throws Failure {
        while (true) {
            try {
                if (interrupted) {
                    task.run();
                    Thread.interrupted();
                }
                return task.get();
            } catch (InterruptedException e) {
                interrupted = true;
                pool.shutdownNow();
            } catch (ExecutionException e) {
                throw Failure.of(e.getCause());
            }
        }
    }

    private Result attempt(int index) {
        Result result = holding(heap.readLock(), index);
        return result.outOfMemory ? holding(heap.writeLock(), index) : result;
    }

    private Result holding(Lock lock, int index) {
        lock.lock();
        try {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            return work.apply(index);
        } finally {
            lock.unlock();
        }
    }

    private static int print(Terminal terminal, Result result) {
        terminal.print(result.lines);
        terminal.warn(result.warnings);
        if (!result.error.isEmpty()) {
            terminal.error(result.error);
        }
        return result.exitCode;
    }
}
