package org.ellcert.engine.internal.question.audit;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What an audit allows an answer, and itself.
 *
 * @param gap how far from the optimum a value may be, relative to max(1, |objective|)
 * @param options with the time limit for all the solves that claims about the objective need
 * @param start the value of {@link System#nanoTime} from which that limit counts
 */
public record Allowances(Rational tolerance, Rational gap, Options options, long start) {
    Duration timeLeft() {
        return options.timeLimit().orElseThrow().minusNanos(System.nanoTime() - start);
    }

    /** Returns the result of the work, unless the time runs out first. */
    <T> Optional<T> inTime(Supplier<T> work) {
        AtomicReference<@Nullable T> result = new AtomicReference<>();
        Limits.attempt(timeLeft(), () -> result.set(work.get()));
        return Optional.ofNullable(result.get());
    }
}
