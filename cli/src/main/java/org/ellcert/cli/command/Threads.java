package org.ellcert.cli.command;

import org.ellcert.cli.terminal.Failure;
import picocli.CommandLine.Option;

/** The option for how many pieces of work run at once. */
public final class Threads {
    @Option(
            names = "--threads",
            order = 89,
            paramLabel = "N",
            description =
                    "Work on at most N models, cases, bounds or prices at once. The default is the number of cores, and the results do not depend on it.")
    private int count = Runtime.getRuntime().availableProcessors();

    public int count() throws Failure {
        if (count < 1) {
            throw Failure.usage("--threads must be at least 1, not " + count);
        }
        return count;
    }
}
