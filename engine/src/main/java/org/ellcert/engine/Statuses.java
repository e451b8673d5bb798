package org.ellcert.engine;

import java.util.Optional;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.Verdict;

/** Gives the verdicts of the several kinds of result their common name. */
final class Statuses {
    private Statuses() {}

    static Result.Status of(Optional<Verdict> verdict) {
        return verdict.map(known -> Result.Status.valueOf(known.name())).orElse(Result.Status.UNKNOWN);
    }

    static Result.Status of(ObjectiveVerdict verdict) {
        return Result.Status.valueOf(verdict.name());
    }
}
