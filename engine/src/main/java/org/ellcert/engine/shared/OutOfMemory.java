package org.ellcert.engine.shared;

/**
 * Counts, for each thread, the engine's runs that ended at the memory limit. A caller that reads the count before and
 * after a call learns whether that call might succeed with more memory.
 */
public final class OutOfMemory {
    private static final ThreadLocal<Long> COUNT = ThreadLocal.withInitial(() -> 0L);

    private OutOfMemory() {}

    /** Returns how often the engine has turned an {@link OutOfMemoryError} into an unknown result on this thread. */
    public static long count() {
        return COUNT.get();
    }

    /** Adds one to the count of this thread. Only the engine calls this. */
    public static void increment() {
        COUNT.set(COUNT.get() + 1);
    }
}
