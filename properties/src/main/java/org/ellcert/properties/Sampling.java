package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;

/** Draws from a jqwik arbitrary and shrinks, inside a property or outside any. */
final class Sampling {
    /** jqwik's usual measure of how large the values it draws may be. */
    private static final int GENERATOR_SIZE = 1000;

    private Sampling() {}

    /** Gives the work an endless, seeded supply of samples. */
    static <T, R> R with(Arbitrary<T> arbitrary, long seed, Function<Supplier<Shrinkable<T>>, R> work) {
        requireNonNull(arbitrary, "arbitrary");
        boolean outside = !JqwikSession.isActive();
        if (outside) {
            JqwikSession.start();
        }
        try {
            RandomGenerator<T> generator = arbitrary.generator(GENERATOR_SIZE);
            Random random = new Random(seed);
            return work.apply(() -> generator.next(random));
        } finally {
            if (outside) {
                JqwikSession.finish();
            }
        }
    }

    /** Moves on to any smaller value that still fails, until there is none or that many have been looked at. */
    static <T> void shrink(Shrinkable<T> first, int mostCandidates, Predicate<T> stillFails) {
        Shrinkable<T> best = first;
        Iterator<Shrinkable<T>> candidates = best.shrink().iterator();
        for (int k = 0; k < mostCandidates && candidates.hasNext(); k++) {
            Shrinkable<T> candidate = candidates.next();
            if (candidate.distance().compareTo(best.distance()) < 0 && stillFails.test(candidate.value())) {
                best = candidate;
                candidates = best.shrink().iterator();
            }
        }
    }

    static int requireTries(int tries) {
        if (tries < 1) {
            throw new IllegalArgumentException("at least one system must be tried, not " + tries);
        }
        return tries;
    }
}
