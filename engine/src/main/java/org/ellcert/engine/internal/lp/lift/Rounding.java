package org.ellcert.engine.internal.lp.lift;

import java.util.Optional;
import java.util.function.Supplier;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * One attempt to make a vector exact, in which some entries are rounded to short decimals and the others are solved
 * for. The lifts of points and of multipliers share the loop around such attempts.
 */
interface Rounding {
    /**
     * Rounds the free entries at this resolution, solves for the others in doubles, and checks the result in doubles.
     */
    Screening roundTo(double resolution);

    /** Returns the exact vector that belongs to the last rounding. */
    Rational[] solveExactly();

    /** Changes the active set after the finest rounding has failed. Returns false if another attempt cannot help. */
    boolean repair();

    /**
     * Returns the exact vector of the first attempt that passes its screening. The supplier must make each attempt from
     * the active set as the last repair has left it.
     */
    static Optional<Rational[]> lift(Supplier<Rounding> attempts) {
        for (int repairs = 0; repairs <= Tolerances.REPAIRS; repairs++) {
            Rounding attempt = attempts.get();
            if (roundCoarsely(attempt) != Screening.FAILS) {
                return Optional.of(attempt.solveExactly());
            }
            if (!attempt.repair()) {
                break;
            }
        }
        return Optional.empty();
    }

    /**
     * Stops at the coarsest resolution that clearly holds in doubles, or else at the finest, and returns its screening.
     */
    private static Screening roundCoarsely(Rounding attempt) {
        Screening last = Screening.FAILS;
        for (int k = 0; k < Tolerances.RESOLUTIONS.length && last != Screening.HOLDS; k++) {
            Checkpoint.poll();
            last = attempt.roundTo(Tolerances.RESOLUTIONS[k]);
        }
        return last;
    }
}
