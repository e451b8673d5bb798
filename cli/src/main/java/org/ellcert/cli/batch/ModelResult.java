package org.ellcert.cli.batch;

import java.util.List;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;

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
