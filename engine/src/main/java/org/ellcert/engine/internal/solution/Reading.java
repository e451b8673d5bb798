package org.ellcert.engine.internal.solution;

import java.util.List;
import java.util.Optional;
import org.ellcert.verify.model.Model;

/**
 * An answer, with what its file says about how far the numbers can be taken at their word.
 *
 * @param printing how its format rounds, if that is known
 * @param doubt why the numbers may not be the solver's point; if they miss, they are then not judged
 * @param hint what to tell the user if they miss
 */
public record Reading(
        Statement statement,
        Optional<Printing> printing,
        Optional<String> doubt,
        Optional<String> hint,
        List<String> warnings,
        ObjectiveClaims claims) {
    /** Takes an answer that comes from no file. */
    public static Reading of(Model model, Statement statement) {
        return new Reading(
                statement, Optional.empty(), Optional.empty(), Optional.empty(), List.of(), new ObjectiveClaims(model));
    }
}
