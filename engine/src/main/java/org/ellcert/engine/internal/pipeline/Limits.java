package org.ellcert.engine.internal.pipeline;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ellcert.engine.Options;
import org.ellcert.engine.shared.OutOfMemory;
import org.ellcert.verify.shared.TimeLimit;
import org.jspecify.annotations.Nullable;

/** Runs work under the options' time limit, and turns every way of being stopped into a reason. */
public final class Limits {
    private Limits() {}

    /** Returns the work's result, or what {@code stopped} makes of the reason why there is none. */
    public static <T> T run(Options options, Supplier<T> work, Function<String, T> stopped) {
        return resume(options, Duration.ZERO, work, stopped);
    }

    /** Likewise, when part of the time has been spent already. */
    public static <T> T resume(Options options, Duration spent, Supplier<T> work, Function<String, T> stopped) {
        Duration limit = options.timeLimit().orElse(null);
        String reason;
        try (TimeLimit clock = TimeLimit.start(limit == null ? null : limit.minus(spent))) {
            try {
                return work.get();
            } catch (CancellationException e) {
                reason = limit != null && clock.expired()
                        ? "the time limit of " + seconds(limit) + " s was reached"
                        : "interrupted";
            } catch (OutOfMemoryError e) {
                OutOfMemory.increment();
                reason = "the memory limit of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB was reached";
            }
        }
        return stopped.apply(reason);
    }

    private static String seconds(Duration limit) {
        return BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
    }

    /** Runs part of some larger work, and gives it up after that long. Any other interruption goes on to the caller. */
    public static void attempt(@Nullable Duration patience, Runnable work) {
        try (TimeLimit clock = TimeLimit.start(patience)) {
            try {
                work.run();
            } catch (CancellationException e) {
                if (!clock.expired()) {
                    throw e;
                }
            }
        }
    }
}
