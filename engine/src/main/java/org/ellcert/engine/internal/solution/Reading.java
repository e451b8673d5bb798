package org.ellcert.engine.internal.solution;

import java.util.List;
import java.util.Optional;
import org.ellcert.verify.model.Model;

/**
 * The content of a solution file, with what is known about the reliability of its numbers.
 *
 * @param printing how the format rounds, if that is known
 * @param doubt why the numbers may not be the solver's point; with a doubt, violations leave the finding undecided
 * @param hint what to tell the user if the numbers exceed the tolerance
 * @param mayBeIterate whether the format has no status, and holds the last iterate of a run that found no solution too
 * @param unchecked what else the file states, each as a phrase such as "the basis"
 * @param obstacle why the file cannot be called right, even if all that can be checked holds
 */
public record Reading(
        Statement statement,
        Optional<Printing> printing,
        Optional<String> doubt,
        Optional<String> hint,
        List<String> warnings,
        ObjectiveClaims claims,
        Figures figures,
        boolean mayBeIterate,
        List<String> unchecked,
        Optional<String> obstacle) {
    /** Wraps a statement that does not come from a file. */
    public static Reading of(Model model, Statement statement) {
        return new Reading(
                statement,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                new ObjectiveClaims(model),
                Figures.NONE,
                false,
                List.of(),
                Optional.empty());
    }
}
