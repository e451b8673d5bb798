package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.Margin;
import org.ellcert.verify.shared.model.Caveats;

/**
 * The result of {@link Ellcert#explain}. Each part that is present has been proved by the verifier.
 *
 * @param outcome the verdict on the continuous relaxation
 * @param conflict for an infeasible model, the irreducible conflict with the fewest rows that was found
 * @param margin the least amount by which every side and bound must be loosened to make the model feasible; it is zero
 *     or negative for a feasible model
 * @param unfinished why a part is missing, or why the search for a smaller conflict was cut short
 */
public record Explanation(
        Outcome outcome, Optional<Conflict> conflict, Optional<Margin> margin, Optional<String> unfinished) {
    /** Refuses null. */
    public Explanation {
        requireNonNull(outcome, "outcome");
        requireNonNull(conflict, "conflict");
        requireNonNull(margin, "margin");
        requireNonNull(unfinished, "unfinished");
    }

    @Override
    public String toString() {
        List<String> leftOut = outcome instanceof Outcome.Decided decided
                ? decided.proof().model().relaxations()
                : List.of();
        return "Explanation[outcome=" + outcome + ", conflict=" + conflict + ", margin=" + margin
                + (margin.isPresent() ? Caveats.of(leftOut) : "") + ", unfinished=" + unfinished + "]";
    }
}
