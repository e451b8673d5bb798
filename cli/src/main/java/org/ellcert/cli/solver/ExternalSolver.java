package org.ellcert.cli.solver;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerFile;
import org.ellcert.engine.shared.Durations;
import org.ellcert.properties.DoubleSystem;
import org.ellcert.properties.OptimizerContract;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/** Another program as the solver under test. Each run gets an empty scratch folder. */
final class ExternalSolver implements OptimizerContract.Optimizer, AutoCloseable {
    /** A shell reports a signal as this plus its number, and so does Java. */
    private static final int SIGNALLED = 128;

    private static final int LAST_SIGNAL = 64;
    private static final Set<Integer> SENT_TO_US_TOO = Set.of(SIGNALLED + 1, SIGNALLED + 2, SIGNALLED + 15);
    private static final long SIGNAL_DELAY_MILLIS = 300;
    private static final int MOST_SHOWN_BYTES = 400;

    /** While a hang is shrunk, a run is given up after this long, or five times the mean of the runs that ended. */
    private static final Duration LEAST_PATIENCE = Duration.ofMillis(300);

    private static final int PATIENCE_FACTOR = 5;

    private final SolverLine line;
    private final Duration limit;
    private final Path scratch;
    private volatile @Nullable SolverProcess running;

    /** The time and the number of the runs that ended by themselves. */
    private Duration spent = Duration.ZERO;

    private int ended;
    private boolean answered;

    ExternalSolver(SolverLine line, Duration limit) throws IOException {
        this.line = line;
        this.limit = limit;
        scratch = Files.createTempDirectory("ellcert-").toRealPath();
    }

    OptimizerContract contract(Rational tolerance) {
        return OptimizerContract.of(this).withTolerance(tolerance).withImpatient(system -> solve(system, patience()));
    }

    private Duration patience() {
        Duration typical = ended == 0 ? Duration.ZERO : spent.dividedBy(ended);
        return Collections.min(
                List.of(limit, Collections.max(List.of(LEAST_PATIENCE, typical.multipliedBy(PATIENCE_FACTOR)))));
    }

    @Override
    public AnswerFile solve(DoubleSystem system)
            throws InputException, InterruptedException, TimeoutException, ExecutionException {
        return solve(system, limit);
    }

    private AnswerFile solve(DoubleSystem system, Duration patience)
            throws InputException, InterruptedException, TimeoutException, ExecutionException {
        Model model = system.model();
        OptionalInt status = run(system::write, patience);
        if (status.isEmpty()) {
            throw new TimeoutException(
                    SolverProcess.isOverfull(log())
                            ? "the solver was stopped after printing more than " + SolverProcess.MOST_OUTPUT_MEGABYTES
                                    + " MB"
                            : "the solver did not finish within " + Durations.seconds(patience) + " s");
        }
        if (isSignal(status.getAsInt())) {
            throw new ExecutionException(
                    "the solver was ended by signal " + (status.getAsInt() - SIGNALLED) + lastWords(), null);
        }
        if (solution().toFile().length() == 0) {
            String lastWords = lastWords();
            requireUsable();
            if (status.getAsInt() != 0) {
                throw new ExecutionException(
                        "the solver exited with code " + status.getAsInt() + " and wrote no solution" + lastWords,
                        null);
            }
            return AnswerFile.of(model, new Answer.NoClaim("it wrote no solution file"));
        }
        try {
            AnswerFile answer = read(model);
            answered = true;
            return answer;
        } catch (InputException malformed) {
            requireUsable();
            throw malformed;
        }
    }

    private static boolean isSignal(int status) {
        return status > SIGNALLED && status <= SIGNALLED + LAST_SIGNAL;
    }

    /** A solver that has never answered gets a trivial model. If that goes no better, the fault is in the command. */
    private void requireUsable() throws InterruptedException {
        if (answered) {
            return;
        }
        Model trivial = Model.builder()
                .variable("x1", Interval.NONNEGATIVE)
                .row("r1", List.of(Rational.ONE), Interval.atLeast(Rational.ONE))
                .minimize(Map.of("x1", Rational.ONE), Rational.ZERO)
                .build();
        OptionalInt status = run(file -> ModelFiles.write(trivial, file), limit);
        if (status.isEmpty() || isSignal(status.getAsInt())) {
            return;
        }
        if (solution().toFile().length() == 0) {
            throw new Unusable("the solver writes no solution even for a model of one row; it exits with code "
                    + status.getAsInt() + lastWords());
        }
        try {
            read(trivial);
            answered = true;
        } catch (InputException malformed) {
            throw new Unusable("even for a model of one row, " + malformed.getMessage());
        }
    }

    private AnswerFile read(Model model) throws InputException {
        try (InputStream stream = Files.newInputStream(solution())) {
            return AnswerFile.readSolution(model, stream, "the solver's solution file");
        } catch (InputException malformed) {
            throw malformed;
        } catch (IOException e) {
            throw new Unusable("the solver's solution file cannot be read: " + e.getMessage());
        }
    }

    private interface ModelWriter {
        void write(Path file) throws IOException;
    }

    private OptionalInt run(ModelWriter model, Duration patience) throws InterruptedException {
        Path file = folder().resolve("model.mps");
        try {
            delete(folder());
            Files.createDirectory(folder());
            model.write(file);
        } catch (IOException e) {
            throw new Unusable("the scratch folder cannot be written: " + e.getMessage());
        }
        long start = System.nanoTime();
        OptionalInt status = start(line.with(file, solution())).await(patience);
        if (status.isPresent()) {
            spent = spent.plusNanos(System.nanoTime() - start);
            ended++;
            if (SENT_TO_US_TOO.contains(status.getAsInt())) {
                // Ctrl-C reaches the solver first. That is no crash, so wait for it to reach this thread.
                Thread.sleep(SIGNAL_DELAY_MILLIS);
            }
        }
        return status;
    }

    private SolverProcess start(List<String> command) {
        try {
            SolverProcess process = new SolverProcess(command, folder(), log());
            running = process;
            return process;
        } catch (IOException e) {
            String cause = "" + requireNonNullElse(e.getCause(), e).getMessage();
            throw new Unusable(
                    "the solver " + command.get(0) + " cannot be started: " + cause.replaceFirst("^error=\\d+, ", ""));
        }
    }

    /** Returns the last line that the solver printed, as a clause. */
    private String lastWords() {
        try (RandomAccessFile file = new RandomAccessFile(log().toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(file.length(), MOST_SHOWN_BYTES)];
            file.seek(file.length() - tail.length);
            file.readFully(tail);
            return new String(tail, StandardCharsets.UTF_8)
                    .lines()
                    .filter(text -> !text.isBlank())
                    .reduce((earlier, later) -> later)
                    .map(text -> ", after printing: " + text.strip().replace(folder() + File.separator, ""))
                    .orElse("");
        } catch (IOException noLog) {
            return "";
        }
    }

    private Path folder() {
        return scratch.resolve("run");
    }

    private Path solution() {
        return folder().resolve("model.sol");
    }

    private Path log() {
        return scratch.resolve("log");
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> entries = Files.walk(tree)) {
                for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(entry);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        SolverProcess process = running;
        if (process != null) {
            process.end();
        }
        delete(scratch);
    }

    /** Ends the whole run, where any other exception would count as one fault of the solver. */
    static final class Unusable extends CancellationException {
        private static final long serialVersionUID = 1;

        Unusable(String reason) {
            super(reason);
        }
    }
}
