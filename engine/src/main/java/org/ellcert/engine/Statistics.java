package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.shared.Arguments;

/**
 * What a run did.
 *
 * @param method the kind of step taken; never {@link Method#AUTO}
 * @param engineVerdict what double precision believed, unverified; empty if it came to no belief or did not run
 * @param iterations interior-point steps, or the ellipsoid steps of SEA and OEA
 * @param pivots simplex pivots
 * @param search time in the search in doubles
 * @param lift time to make the candidate exact, pivots included
 * @param verify time in the checker
 */
public record Statistics(
        Method method,
        Optional<Verdict> engineVerdict,
        long iterations,
        long pivots,
        Duration search,
        Duration lift,
        Duration verify) {
    /** Refuses null and negative counts. */
    public Statistics {
        requireNonNull(method, "method");
        requireNonNull(engineVerdict, "engineVerdict");
        requireNonNull(search, "search");
        requireNonNull(lift, "lift");
        requireNonNull(verify, "verify");
        Arguments.requireNonnegative(iterations, "iterations");
        Arguments.requireNonnegative(pivots, "pivots");
    }
}
