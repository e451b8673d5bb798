package org.ellcert.cli.solver;

import java.io.IOException;
import java.time.Duration;
import org.ellcert.cli.terminal.Conclusion;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Interim;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.properties.OptimizerContract;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that run another solver. */
public final class SolverOptions {
    /** The default time limit of {@code fuzz}, which is also the command that repeats a fault. */
    public static final Duration TIME_FOR_A_TRY = Duration.ofSeconds(10);

    @Option(names = "--solver", order = 0, required = true, paramLabel = "COMMAND", description = SolverLine.HELP)
    public String command = "";

    @Option(
            names = "--tolerance",
            order = 80,
            paramLabel = "T",
            description = "The relative violation, and the gap, that an answer is allowed; 1e-6 by default.")
    public Rational tolerance = AnswerAudit.DEFAULT_TOLERANCE;

    @Option(
            names = "--total-time",
            order = 92,
            paramLabel = "SECONDS",
            description =
                    "Stop after this long in all, and report what was found. --time-limit is for one run of the solver.")
    @Nullable
    public Duration totalTime;

    /** What a command does with the solver. */
    public interface Work {
        Conclusion<Integer> with(OptimizerContract contract, Interim<Integer> interim) throws IOException, Failure;
    }

    /**
     * Does the work within the total time and delivers its conclusion, and leaves neither a process nor a scratch file
     * behind. Returns the exit code.
     */
    public int run(SolverLine line, Duration limit, Terminal terminal, Work work) throws Failure {
        if (limit.isZero()) {
            throw Failure.usage("--time-limit must give the solver some time");
        }
        try (ExternalSolver solver = new ExternalSolver(line, limit)) {
            return new Supervisor(totalTime).prove(terminal, interim -> {
                try {
                    return work.with(solver.contract(tolerance), interim);
                } catch (ExternalSolver.Unusable e) {
                    throw Failure.usage("" + e.getMessage());
                }
            });
        } catch (IOException e) {
            throw Failure.of(e);
        }
    }
}
