package org.ellcert.engine.internal.algebra.exact;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells work that its exact solves are making long numbers, while there is still time to act on that. The length of a
 * solution cannot be foreseen, and may be far beyond any time or memory. Like a time limit, a watch belongs to a thread.
 */
public final class LongNumbers {
    /** Numbers count as long once they have this many bits together, which take about a second to make. */
    private static final long TOTAL_BITS = 200_000_000;

    /** Shorter numbers are not counted, since they cost no more than a pass over the model. */
    private static final long LEAST_BITS = 2000;

    private static final ThreadLocal<@Nullable LongNumbers> OF_THREAD = new ThreadLocal<>();

    private final @Nullable LongNumbers outer = OF_THREAD.get();
    private final LongConsumer listener;
    private final long mostBits;
    private long total;
    private long longest;
    private long reported;

    private LongNumbers(long mostBits, LongConsumer listener) {
        this.mostBits = mostBits;
        this.listener = listener;
    }

    /**
     * Runs the work. Once its numbers are long, and again whenever they have doubled, the listener gets the number of
     * bits that one of them has at least. An inner listener is called before an outer one, and its own solves are not
     * watched.
     */
    public static <T> T watch(LongConsumer listener, Supplier<T> work) {
        return under(new LongNumbers(TOTAL_BITS, listener), work);
    }

    /** Runs a shortcut, and gives it up well before its numbers are long. */
    public static <T> Optional<T> shortcut(Supplier<Optional<T>> work) {
        return unlessBeyond(TOTAL_BITS / 20, work, () -> true, Optional::empty);
    }

    /** Runs the work. If its numbers are long and the test then says so, it runs the alternative instead. */
    public static <T> T unlessLong(Supplier<T> work, BooleanSupplier giveUp, Supplier<T> alternative) {
        return unlessBeyond(TOTAL_BITS, work, giveUp, alternative);
    }

    private static <T> T unlessBeyond(
            long mostBits, Supplier<T> work, BooleanSupplier giveUp, Supplier<T> alternative) {
        GivenUp signal = new GivenUp();
        LongConsumer listener = bits -> {
            if (giveUp.getAsBoolean()) {
                throw signal;
            }
        };
        try {
            return under(new LongNumbers(mostBits, listener), work);
        } catch (GivenUp caught) {
            if (!caught.equals(signal)) {
                throw caught;
            }
        }
        return alternative.get();
    }

    private static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        GivenUp() {
            super(null, null, false, false);
        }
    }

    private static <T> T under(@Nullable LongNumbers watch, Supplier<T> work) {
        LongNumbers before = OF_THREAD.get();
        OF_THREAD.set(watch);
        try {
            return work.get();
        } finally {
            OF_THREAD.set(before);
        }
    }

    /** Reports that a solve in progress will give so many numbers with at least so many bits each. */
    static void foresee(int count, long bits) {
        report(count * bits, bits, false);
    }

    /** Reports a number that has been made. */
    static void count(long bits) {
        report(bits, bits, true);
    }

    private static void report(long more, long bits, boolean made) {
        for (LongNumbers watch = bits < LEAST_BITS ? null : OF_THREAD.get(); watch != null; watch = watch.outer) {
            watch.notice(more, bits, made);
        }
    }

    private void notice(long more, long bits, boolean made) {
        longest = Math.max(longest, bits);
        boolean due = total + more > mostBits && longest > 2 * reported;
        total += made ? more : 0;
        if (due) {
            reported = longest;
            under(null, () -> {
                listener.accept(longest);
                return true;
            });
        }
    }
}
