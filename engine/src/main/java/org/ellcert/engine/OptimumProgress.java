package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import org.ellcert.verify.shared.Arguments;

/**
 * What is known of a linear program while its exact optimum, whose numbers have turned out long, is still being sought.
 *
 * @param soFar the result if the run were stopped now, whose bounds and point are verified
 * @param digits how many decimal digits some numerator or denominator of the exact solution has at least
 */
public record OptimumProgress(Optimization soFar, long digits) {
    /** Refuses null and a negative count. */
    public OptimumProgress {
        requireNonNull(soFar, "soFar");
        Arguments.requireNonnegative(digits, "digits");
    }
}
