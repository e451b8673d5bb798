package org.ellcert.engine.internal.limits;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ellcert.engine.Options;
import org.ellcert.engine.shared.Durations;
import org.ellcert.engine.shared.OutOfMemory;
import org.jspecify.annotations.Nullable;

/**
 * Runs work under a time limit, and turns a timeout, an interruption or a lack of memory into a reason for the user.
 */
public final class Limits {
    /** A time limit is near once one part in this many of it has been spent. */
    private static final int IN_SIGHT = 4;

    private Limits() {}

    /** Returns a test of whether the options' time limit, counted from now, is so near that a result should be saved. */
    public static BooleanSupplier isNear(Options options) {
        long start = System.nanoTime();
        long far = options.timeLimit()
                .map(limit -> TimeUnit.NANOSECONDS.convert(limit) / IN_SIGHT)
                .orElse(Long.MAX_VALUE);
        return () -> System.nanoTime() - start > far;
    }

    /**
     * Returns the result of the work or, if the work was stopped, the result of applying {@code stopped} to the reason.
     */
    public static <T> T run(Options options, Supplier<T> work, Function<String, T> stopped) {
        return resume(options, Duration.ZERO, work, stopped);
    }

    /** Does the same as {@link #run}, when part of the time limit has been spent already. */
    public static <T> T resume(Options options, Duration spent, Supplier<T> work, Function<String, T> stopped) {
        String reason;
        TimeLimit clock = TimeLimit.start(options.timeLimit().orElse(null), spent);
        try {
            return work.get();
        } catch (CancellationException e) {
            reason = TimeLimit.cause()
                    .map(limit -> Durations.reached(limit.truncatedTo(ChronoUnit.MILLIS)))
                    .orElse("interrupted");
        } catch (OutOfMemoryError e) {
            OutOfMemory.increment();
            reason = "the memory limit of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB was reached";
        } finally {
            clock.close();
        }
        return stopped.apply(reason);
    }

    /**
     * Returns the options for a subproblem of a run: the caller's listeners, and nothing else. The subproblem needs no
     * time limit of its own, since the limit of the enclosing run interrupts it.
     */
    public static Options forSubproblem(Options options) {
        return Options.defaults().withListener(options.listener()).withTreeListener(options.treeListener());
    }

    /**
     * Runs an optional step of some larger work, and returns whether it finished within the given time. Null means no
     * limit. Any other interruption is passed on to the caller.
     */
    public static boolean attempt(@Nullable Duration patience, Runnable work) {
        try (TimeLimit clock = TimeLimit.start(patience, Duration.ZERO)) {
            try {
                work.run();
                return true;
            } catch (CancellationException e) {
                if (!clock.expired()) {
                    throw e;
                }
                return false;
            }
        }
    }
}
