package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.shared.Arguments;

/**
 * The counts and times of a run.
 *
 * @param method the algorithm that was used; never {@link Method#AUTO}
 * @param engineVerdict the unverified conclusion of the floating-point search; empty if it reached none or did not run
 * @param iterations the number of interior-point steps, or of ellipsoid steps for SEA and OEA
 * @param pivots the number of simplex pivots
 * @param search the time spent in the floating-point search, including a simplex run from the slack basis, and branch and bound
 * @param lift the time spent on making the candidate exact, including any pivots that start from it
 * @param verify the time spent in the verifier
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
