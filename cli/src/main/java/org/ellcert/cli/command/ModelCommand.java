package org.ellcert.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ellcert.cli.cases.Case;
import org.ellcert.cli.cases.CaseFile;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Options;
import org.ellcert.verify.io.Convention;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.shared.text.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads a model, and the options that all of those share. */
public abstract class ModelCommand extends Subcommand {
    @Option(names = "--json", order = 90, description = "Print one line of JSON for each model.")
    protected boolean json;

    @Option(
            names = "--time-limit",
            order = 91,
            paramLabel = "SECONDS",
            description =
                    "The time for each model, including reading it. In reduce, it is the time for each run of the solver.")
    @Nullable
    protected Duration timeLimit;

    @Option(
            names = "--numbers",
            order = 92,
            paramLabel = "decimal|double",
            description =
                    "Read a number such as 0.1 as exactly one tenth (decimal, the default), or as the nearest double, as a floating-point solver does.")
    protected NumberReading numbers = NumberReading.DECIMAL;

    @Option(
            names = "--format",
            order = 93,
            paramLabel = "mps|fixed-mps|lp|csv",
            description = "The model's file format. By default it is inferred from the file's name and content.")
    @Nullable
    private ModelFormat format;

    @Option(
            names = "--convention",
            order = 94,
            paramLabel = "NAME",
            description =
                    "Choose a reading where solvers read the same file differently. May be repeated.%nA negative upper bound with no lower bound: negative-upper-frees-lower or negative-upper-keeps-zero.%nAn MPS integer without bounds: marker-binary or marker-unbounded.%nAn LP variable declared free after an upper bound: free-clears-upper or free-keeps-upper."
                            + "%nAn MPS integer with only a lower bound: marker-lower-clears-upper or marker-lower-keeps-upper."
                            + "%nA negative range on an L or G row: negative-range-absolute or negative-range-crosses."
                            + "%nA right-hand side on the objective: constant-minus-rhs or constant-plus-rhs."
                            + "%nA sense or constant in a comment: objective-comments-read or objective-comments-skipped."
                            + "%nThe costs of a maximum that only a comment marks: maximum-as-written or maximum-negated.")
    private List<Convention> conventions = new ArrayList<>();

    protected ModelCommand(Terminal terminal) {
        super(terminal);
    }

    /**
     * Parses arguments without picocli, if they are only files and perhaps {@code --json}. Returns whether that worked
     * and the command is ready to run.
     */
    public final boolean takesPlainly(List<String> arguments) {
        List<Path> files = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.equals("--json")) {
                json = true;
            } else if (argument.startsWith("-") && !argument.equals("-")) {
                return false;
            } else {
                files.add(Path.of(argument));
            }
        }
        return takesFiles(files);
    }

    /** Sets the positional arguments, and returns whether the command can run with these and no option. */
    protected boolean takesFiles(List<Path> files) {
        return false;
    }

    /** Returns whether any option about how to read a model was given. */
    protected final boolean hasReadingOptions() {
        return numbers != NumberReading.DECIMAL || format != null || !conventions.isEmpty();
    }

    /** Opens a file, or standard input for {@code -}. */
    protected final InputStream open(Path file) throws IOException {
        return Outputs.isStandard(file) ? terminal.in : Input.open(file);
    }

    /** Returns a file's name for messages. */
    public static String name(Path file) {
        return Outputs.isStandard(file) ? "<stdin>" : file.toString();
    }

    /** Reads a model as the options say. Its warnings are the caller's to print. */
    protected final Model read(Path file) throws IOException {
        terminal.progress(name(file) + ": reading");
        Model model = read(file, numbers);
        terminal.progress(name(file) + ": " + model);
        return model;
    }

    /** Reads a model with the given reading of numbers, and otherwise as the options say. */
    protected final Model read(Path file, NumberReading reading) throws IOException {
        try (InputStream stream = open(file)) {
            return ModelFiles.read(stream, name(file), format, reading, Set.copyOf(conventions));
        }
    }

    /** Adds the reason for a failure to a JSON line. Bad input is also given as {@code error}. */
    public static JsonLine withCause(JsonLine line, Failure failure) {
        line.put("reason", failure.reason());
        return failure.exitCode() == Exit.BAD_INPUT ? line.put("error", failure.reason()) : line;
    }

    /** Returns the default options, with progress shown on a terminal. */
    protected final Options watched(Path file) {
        return watched(file, Options.defaults());
    }

    /** Returns these options, with progress shown on a terminal. */
    protected final Options watched(Path file, Options options) {
        ProgressDisplay display = new ProgressDisplay(terminal, name(file), options.method());
        return options.withListener(display::showPhase).withTreeListener(display::showTree);
    }

    /**
     * Tells the engine how much of the time limit is left, so that it can prove its best result before the end. The
     * supervisor enforces the limit; the engine's own falls just after, so that the message names the user's limit.
     */
    protected final Options withTimeLeft(Options options, Duration spent) {
        return withTimeLeft(options, timeLimit, spent);
    }

    /** Does the same for any limit, where null is none. */
    public static Options withTimeLeft(Options options, @Nullable Duration limit, Duration spent) {
        return limit == null
                ? options
                : options.withTimeLimit(limit.minus(spent).plusMillis(50));
    }

    /** Refuses a model whose objective is not what a command or an option needs. */
    protected static void requireLinear(Model model, String user) throws Failure {
        Optional<String> refusal = model.objective().whyUnsupported();
        if (refusal.isPresent()) {
            throw Failure.usage(refusal.get() + ", and " + user
                    + " takes one linear objective; solve decides feasibility without it");
        }
    }

    /** Reads a table of cases for the model. */
    protected final List<Case> readCases(Path file, Model model) throws IOException {
        try (InputStream stream = open(file)) {
            return CaseFile.read(stream, name(file), model);
        }
    }

    @Override
    public final void checkOptions() throws Failure {
        for (Convention convention : conventions) {
            if (conventions.contains(convention.opposite())) {
                throw Failure.usage("--convention " + convention + " contradicts " + convention.opposite());
            }
        }
    }
}
