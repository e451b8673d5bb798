package org.ellcert.cli.batch;

import java.util.List;
import java.util.Optional;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.engine.Result;
import org.ellcert.verify.shared.model.Caveats;

/**
 * What is to be printed about one model of a batch.
 *
 * @param error the message for standard error, or empty
 * @param worthRetrying whether the model ran out of memory, and could be tried again with the heap to itself
 * @param unwritten a failure for each file that could not be written
 */
public record ModelResult(
        int exitCode,
        List<String> lines,
        List<String> warnings,
        String error,
        boolean worthRetrying,
        List<Failure> unwritten) {
    public ModelResult(int exitCode, List<String> lines, List<String> warnings, String error, boolean worthRetrying) {
        this(exitCode, lines, warnings, error, worthRetrying, List.of());
    }

    /**
     * Returns this result, as a failure if a verdict was expected and this is another. An optimum is bounded too.
     *
     * @param unasked the kinds of condition that were left out although the user did not ask for a relaxation
     */
    public ModelResult expecting(
            Optional<String> expected, String subject, Result.Status verdict, List<String> unasked) {
        if (expected.isEmpty() || exitCode != Exit.OK) {
            return this;
        }
        String found = subject + " is " + verdict;
        if (verdict != Result.Status.INFEASIBLE && !unasked.isEmpty()) {
            return failing(Exit.UNDECIDED, found + Caveats.of(unasked) + ", which does not settle --expect");
        }
        boolean met = expected.get().equals(verdict.toString())
                || (expected.get().equals("bounded") && verdict == Result.Status.OPTIMAL);
        return met ? this : failing(Exit.REFUTED, found + ", not " + expected.get());
    }

    private ModelResult failing(int code, String message) {
        return new ModelResult(code, lines, warnings, message, false, unwritten);
    }

    /** Returns this result together with the files that the delivery could not write. */
    public ModelResult after(Delivery delivery, boolean json) {
        List<Failure> failures = delivery.failures();
        if (failures.isEmpty()) {
            return this;
        }
        return new ModelResult(
                failures.stream().mapToInt(Failure::exitCode).reduce(exitCode, Math::max),
                json
                        ? List.of(delivery.withErrors(JsonLine.reopen(lines.get(0)))
                                .toString())
                        : lines,
                warnings,
                error,
                worthRetrying,
                failures);
    }
}
