package org.ellcert.cli.command;

import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;

/** A command on one model that writes and prints whatever it has proved, however its work ends. */
public abstract class ProvingCommand extends ModelCommand {
    protected ProvingCommand(Terminal terminal) {
        super(terminal);
    }

    /**
     * Runs the work and then its conclusion, and returns the exit code. If there is nothing to conclude under {@code
     * --json}, prints {@code fallback} with the cause, so that a script still gets its line.
     */
    protected final int prove(Supervisor supervisor, JsonLine fallback, Supervisor.Work<Integer> work) throws Failure {
        try {
            return supervisor.prove(terminal, work);
        } catch (Failure failure) {
            if (json) {
                terminal.print(withCause(fallback, failure).toString());
            }
            throw failure;
        }
    }
}
