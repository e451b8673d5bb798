package org.ellcert.verify.internal.trace;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.ellcert.verify.shared.trace.History;
import org.jspecify.annotations.Nullable;

/** The counts and extremes of an audit, and their wording. */
final class Tally {
    private static final int MOST_LISTED = 12;

    final Set<String> systems = new LinkedHashSet<>();
    double box;
    long refactorisations;
    long bounds;
    double residual;
    double gap;
    double provedGap;
    double drift;
    long exactSigns;
    long emptyFrom;
    boolean beyondReplay;
    long newtonEquations;
    long newtonRecomputed;
    double newtonDrift;

    /** The reason for the first step whose error could be either rounding or a fault, or null if there is none. */
    @Nullable
    String untested;

    long step;

    /**
     * Returns whether a miss is within its allowance. If it is, but only because that is wider than the limit, the step is
     * noted as untested.
     */
    boolean allows(String quantity, double miss, double allowance, double limit) {
        if (miss <= allowance && miss > limit) {
            leaveUntested("its " + quantity + " is off by " + brief(miss)
                    + ", and the system is so badly conditioned that rounding could explain that");
        }
        return miss <= allowance;
    }

    void leaveUntested(String reason) {
        if (untested == null) {
            untested = "step " + step + " cannot be judged: " + reason;
        }
    }

    List<String> notes(History history, long steps) {
        List<String> notes = new ArrayList<>();
        if (!history.kinds().isEmpty()) {
            String kinds = history.kinds().entrySet().stream()
                    .map(kind -> kind.getValue() + " " + kind.getKey())
                    .collect(Collectors.joining(", "));
            notes.add("Checked the steps (" + kinds + ") from the start "
                    + String.join(", then from ", systems)
                    + (refactorisations == 0 ? "" : "; refactorisations: " + refactorisations) + ".");
        }
        if (bounds > 0) {
            notes.add("Rechecked " + bounds + (bounds == 1 ? " bound" : " bounds")
                    + " exactly, as statements about the solutions within the run's box of " + brief(box)
                    + ". Dual vectors miss by at most " + brief(residual) + " of their size.");
            notes.add("A claimed bound exceeds what its dual vector proves by at most " + brief(gap) + ", or by "
                    + brief(provedGap) + " with the gaps of all earlier bounds carried along.");
        }
        if (history.kinds().containsKey("newton")) {
            notes.add(
                    "Each Newton iterate is inside the widened sides, with multipliers that sum to 1. The linear equations of Newton's"
                            + " system were checked for " + newtonEquations + " of the steps, and " + newtonRecomputed
                            + " were recomputed in full"
                            + (newtonRecomputed > 0 ? "; those agree to " + brief(newtonDrift) : "") + ".");
        }
        if (!history.replays().isEmpty()) {
            notes.add("Replayed in apfloat: " + replayed(history, steps) + "."
                    + (drift > 0 ? " The engine's centre, f and volume are off by at most " + brief(drift) + "." : ""));
        }
        if (beyondReplay) {
            notes.add("The system is too large to replay in apfloat.");
        }
        if (exactSigns > 0) {
            notes.add("The sign of f was too close to call in " + exactSigns
                    + " of the replays, and was decided exactly.");
        }
        if (emptyFrom > 0) {
            notes.add(
                    "After step " + emptyFrom + " f is negative: by the bounds as claimed, the box holds no solution.");
        }
        if (history.doubtCount() > 0) {
            History.Doubt first = history.doubts().get(0);
            notes.add("Suspect but sound steps: " + history.doubtCount() + ". The first is step " + first.step() + ": "
                    + first.reason() + ".");
        }
        return notes;
    }

    private static String replayed(History history, long steps) {
        List<String> numbers =
                history.replays().stream().map(replay -> "" + replay.step()).toList();
        if (numbers.size() == steps) {
            return "every step";
        }
        int count = numbers.size();
        String list = count <= MOST_LISTED
                ? String.join(", ", numbers)
                : String.join(", ", numbers.subList(0, MOST_LISTED / 2)) + ", ..., "
                        + String.join(", ", numbers.subList(count - MOST_LISTED / 2, count));
        return count == 1 ? "step " + list : "a sample of " + count + " steps (" + list + ")";
    }

    static String brief(double value) {
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.1e", value);
    }
}
