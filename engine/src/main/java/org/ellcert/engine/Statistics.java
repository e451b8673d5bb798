package org.ellcert.engine;

import java.time.Duration;
import java.util.Optional;
import org.ellcert.verify.Verdict;

/**
 * What a run did.
 *
 * @param method the kind of step taken; never {@link Method#AUTO}
 * @param engineVerdict what double precision believed, unverified; empty if it came to no belief or did not run
 * @param iterations ellipsoid steps
 * @param pivots simplex pivots
 * @param search time in the ellipsoid engine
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
        Duration verify) {}
