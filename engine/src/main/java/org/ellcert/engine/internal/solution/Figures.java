package org.ellcert.engine.internal.solution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.model.Rational;

/**
 * The numbers that a solution file gives beside its point and its objective value, under the model's names.
 *
 * @param slacks the distance of each row from a side, in either sign
 * @param objectiveRow the activity of the objective, where the file lists it among the rows
 * @param duals the rows' dual values, with zeros left out; there is more than one reading only if the file has no
 *     names and the place of the objective among its rows cannot be told, and none if it has no dual values
 * @param reducedCosts only those that the file states
 * @param flawOfRows what makes the activities or slacks false whatever the point is, such as a NaN
 * @param flawOfDuals the same for the dual values and reduced costs
 */
public record Figures(
        Map<String, Rational> activities,
        Map<String, Rational> slacks,
        Optional<Rational> objectiveRow,
        List<Map<String, Rational>> duals,
        Map<String, Rational> reducedCosts,
        Optional<String> flawOfRows,
        Optional<String> flawOfDuals) {
    static final Figures NONE =
            new Figures(Map.of(), Map.of(), Optional.empty(), List.of(), Map.of(), Optional.empty(), Optional.empty());

    public boolean hasActivities() {
        return !activities.isEmpty() || !slacks.isEmpty() || objectiveRow.isPresent() || flawOfRows.isPresent();
    }

    public boolean hasMultipliers() {
        return !duals.isEmpty() || !reducedCosts.isEmpty() || flawOfDuals.isPresent();
    }

    /** Returns what the file has of dual values and reduced costs, in words. */
    public String multipliers() {
        if (reducedCosts.isEmpty()) {
            return "the dual values";
        }
        return duals.isEmpty() ? "the reduced costs" : "the dual values and reduced costs";
    }
}
