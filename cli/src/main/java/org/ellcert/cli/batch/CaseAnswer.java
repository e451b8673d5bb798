package org.ellcert.cli.batch;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Result;
import org.ellcert.engine.Statistics;

/**
 * The answer about one case.
 *
 * @param fields adds the question's own fields to the JSON
 * @param cell what the table shows after the verdict
 * @param details the lines that follow in the table
 */
public record CaseAnswer(
        Result result,
        Statistics statistics,
        long nodes,
        Optional<DecidedBy> decidedBy,
        UnaryOperator<JsonLine> fields,
        String cell,
        List<String> details) {}
