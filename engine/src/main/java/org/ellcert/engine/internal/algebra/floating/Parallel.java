package org.ellcert.engine.internal.algebra.floating;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ellcert.verify.shared.Checkpoint;

/** Spreads independent pieces over the cores. Pieces write to disjoint places, so results never depend on timing. */
public final class Parallel {
    /** Below this many multiplications of machine words, waking another thread costs more than it saves. */
    private static final long LEAST_WORK = 4_000_000;

    private Parallel() {}

    /**
     * Runs pieces 0 to count − 1, which together take about {@code work} multiplications. If the caller is cancelled,
     * it throws rather than return with some pieces undone.
     */
    public static void forEach(int count, long work, IntConsumer piece) {
        if (work < LEAST_WORK || count < 2) {
            for (int k = 0; k < count; k++) {
                piece.accept(k);
            }
        } else {
            Thread caller = Thread.currentThread();
            IntStream.range(0, count).parallel().forEach(k -> {
                Checkpoint.poll(caller);
                piece.accept(k);
            });
        }
        Checkpoint.poll();
    }
}
