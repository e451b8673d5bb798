package org.ellcert.engine.shared.experiment;

import java.util.Optional;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.Verdict;

/**
 * How one run went.
 *
 * @param verified whether the verifier accepted a certificate of the family's verdict
 * @param mistaken whether double precision alone came to the other verdict
 * @param sufficed whether the engine's candidate became exact without pivots
 */
public record Trial(long steps, boolean verified, boolean mistaken, boolean sufficed) {
    static Trial of(Outcome outcome, Verdict family) {
        Optional<Verdict> belief = outcome.statistics().engineVerdict();
        boolean verified = outcome instanceof Outcome.Decided decided && decided.verdict() == family;
        boolean mistaken = belief.isPresent() && belief.get() != family;
        boolean pivoted = outcome instanceof Outcome.Decided decided && decided.decidedBy() == DecidedBy.PIVOTS;
        return new Trial(
                outcome.statistics().iterations(),
                verified,
                mistaken,
                verified && belief.isPresent() && !mistaken && !pivoted);
    }
}
