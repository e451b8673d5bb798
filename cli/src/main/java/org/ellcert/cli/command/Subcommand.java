package org.ellcert.cli.command;

import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** What every command has: the standard streams, help, and an exit code. */
public abstract class Subcommand {
    protected final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    boolean help;

    protected Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs with the options filled in, and returns the exit code. Long work goes through a {@link Supervisor}. */
    public abstract int execute() throws Failure;

    /** Refuses options that contradict each other. */
    public void checkOptions() throws Failure {}
}
