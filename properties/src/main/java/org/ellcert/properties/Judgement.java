package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.ellcert.verify.Finding;

/**
 * What the {@link OptimizerContract} makes of one run of a solver.
 *
 * @param finding wrong if there is a fault; undecided if the solver made no claim, or its claim could not be settled
 * @param reason a sentence that says why
 * @param fault what it did wrong, if anything
 */
public record Judgement(Finding finding, String reason, Optional<Fault> fault) {
    /** Refuses null. */
    public Judgement {
        requireNonNull(finding, "finding");
        requireNonNull(reason, "reason");
        requireNonNull(fault, "fault");
    }
}
