package org.ellcert.cli;

import picocli.CommandLine.Option;

/** What every command has: the standard streams, help, and an exit code. */
abstract class Subcommand {
    final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    boolean help;

    Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs with the options filled in, and returns the exit code. Long work goes through a {@link Supervisor}. */
    abstract int execute() throws Failure;

    /** Refuses options that contradict each other. */
    void checkOptions() throws Failure {}
}
