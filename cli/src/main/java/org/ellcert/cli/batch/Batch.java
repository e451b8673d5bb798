package org.ellcert.cli.batch;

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

/** Works on several models or cases at once, and prints their results in the order given. */
final class Batch {

    private final IntFunction<ModelResult> work;

    /** First attempts share this lock. A second attempt, after running out of memory, holds it exclusively. */
    private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

    private volatile boolean interrupted;

    private Batch(IntFunction<ModelResult> work) {
        this.work = work;
    }

    /** Returns the highest exit code. */
    static int run(Terminal terminal, int size, int threads, IntFunction<ModelResult> work) throws Failure {
        return size == 1 ? print(terminal, work.apply(0)) : new Batch(work).run(terminal, size, threads);
    }

    private int run(Terminal terminal, int size, int threads) throws Failure {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        List<FutureTask<ModelResult>> tasks = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            int index = k;
            tasks.add(new FutureTask<>(() -> attempt(index)));
            pool.execute(tasks.get(k));
        }
        try {
            int exitCode = Exit.OK;
            for (FutureTask<ModelResult> task : tasks) {
                exitCode = Math.max(exitCode, print(terminal, await(task, pool)));
            }
            return exitCode;
        } finally {
            pool.shutdownNow();
        }
    }

    /** After Ctrl-C, the tasks that never started run here. Each fails at once, so every model still gets its line. */
    private ModelResult await(FutureTask<ModelResult> task, ExecutorService pool) throws Failure {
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

    private ModelResult attempt(int index) {
        ModelResult result = holding(heap.readLock(), index);
        return result.worthRetrying() ? holding(heap.writeLock(), index) : result;
    }

    private ModelResult holding(Lock lock, int index) {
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

    private static int print(Terminal terminal, ModelResult result) {
        terminal.print(result.lines());
        terminal.warn(result.warnings());
        if (!result.error().isEmpty()) {
            terminal.error(result.error());
        }
        result.unwritten().forEach(failure -> terminal.error(failure.reason()));
        return result.exitCode();
    }
}
