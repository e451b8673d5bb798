package org.ellcert.cli.batch;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.shared.Noise;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.shared.model.Abridged;

/**
 * What {@code solve} and {@code optimize} add about a model that is infeasible only by rounding noise.
 *
 * @param leftOut the kinds of condition that the point was not checked against
 */
public record NoiseReport(Optional<Noise> noise, List<String> leftOut) {
    /** For a result that is not a proof of infeasibility. */
    public static final NoiseReport NONE = new NoiseReport(Optional.empty(), List.of());

    /** The search for the point gets as long as the verdict took, but within these times. */
    private static final Duration LEAST_PATIENCE = Duration.ofSeconds(3);

    private static final Duration MOST_PATIENCE = Duration.ofSeconds(30);

    private static final int DIGITS = 3;

    private static final String UNSETTLED =
            "The contradiction below is as small as a rounding error. Whether the model also has a larger conflict was not settled.";

    /** Looks for noise, if one of the proofs is present and proves infeasibility. */
    public static NoiseReport of(
            RunReport run, Optional<Accepted> ofRelaxation, Optional<IntegerVerification> withIntegers) {
        List<String> leftOut = run.leftOut();
        Duration time = run.monitor()
                .withinLimit(
                        Collections.min(List.of(MOST_PATIENCE, Collections.max(List.of(LEAST_PATIENCE, run.total())))));
        return new NoiseReport(
                ofRelaxation
                        .filter(proof -> proof.verdict() == Verdict.INFEASIBLE)
                        .flatMap(proof -> Noise.find(proof, !leftOut.contains("integer"), time))
                        .or(() -> withIntegers
                                .filter(proof -> proof.certificate().verdict() == IntegerVerdict.INFEASIBLE)
                                .flatMap(proof -> Noise.find(proof, time))),
                leftOut);
    }

    /** Returns the sentence that follows the headline, or nothing. */
    public List<String> lines() {
        return noise.map(found -> found.isProved() ? sentence(found) : UNSETTLED).stream()
                .toList();
    }

    private String sentence(Noise found) {
        SideChange largest = found.largest();
        int others = found.misses().size() - 1;
        return (leftOut.isEmpty() ? "It" : "Without its " + String.join(", ", leftOut) + " conditions, it")
                + " is infeasible only by rounding noise: a verified point misses " + largest.side() + " by only "
                + Abridged.marked(largest.amount(), DIGITS)
                + (others == 0 ? "" : ", and " + ProofText.count(others, "other side") + " by no more,")
                + " and satisfies all the rest. A floating-point solver may call that feasible.";
    }

    /** Adds the field {@code noise}, which is null unless there is a point to show it. */
    public JsonLine addTo(JsonLine line) {
        return line.put(
                "noise",
                noise.filter(Noise::isProved)
                        .map(found -> JsonLine.of(found.largest().side())
                                .put("miss", found.largest().amount())
                                .put("sides", found.misses().size())
                                .put("message", sentence(found)))
                        .orElse(null));
    }
}
