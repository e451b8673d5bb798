package org.ellcert.cli.batch;

import java.util.List;

/**
 * What is to be printed about one model of a batch.
 *
 * @param error the message for standard error, or empty
 * @param worthRetrying whether the model ran out of memory, and could be tried again with the heap to itself
 */
public record ModelResult(
        int exitCode, List<String> lines, List<String> warnings, String error, boolean worthRetrying) {}
