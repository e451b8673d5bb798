package org.ellcert.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.ellcert.cli.solve.SolveReport;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Progress;
import org.ellcert.engine.TreeProgress;
import org.ellcert.verify.io.Convention;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.text.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads a model, and the options that all of those share. */
public abstract class ModelCommand extends Subcommand {
    @Option(names = "--json", order = 90, description = "Print one line of JSON for each model.")
    public boolean json;

    @Option(
            names = "--time-limit",
            order = 91,
            paramLabel = "SECONDS",
            description = "Give up on a model after this long, reading included.")
    @Nullable
    public Duration timeLimit;

    @Option(
            names = "--numbers",
            order = 92,
            paramLabel = "decimal|double",
            description = "Read 0.1 as one tenth (the default), or as the nearest double.")
    public NumberReading numbers = NumberReading.DECIMAL;

    @Option(
            names = "--format",
            order = 93,
            paramLabel = "mps|fixed-mps|lp|csv",
            description = "The model's format, if its name and first line mislead.")
    @Nullable
    public ModelFormat format;

    @Option(
            names = "--convention",
            order = 94,
            paramLabel = "NAME",
            description =
                    "Where solvers read a file differently, the reading to take: negative-upper-frees-lower or negative-upper-keeps-zero; marker-binary or marker-unbounded; free-clears-upper or free-keeps-upper.")
    public List<Convention> conventions = new ArrayList<>();

    public ModelCommand(Terminal terminal) {
        super(terminal);
    }

    /** Takes arguments that are only files and perhaps {@code --json}, and returns whether they are a whole call. */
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

    /** Returns whether these files, with no option, are all that the command needs. */
    public boolean takesFiles(List<Path> files) {
        return false;
    }

    /** Opens a file, or standard input for {@code -}. */
    public final InputStream open(Path file) throws IOException {
        return Outputs.isStandard(file) ? terminal.in : Input.open(file);
    }

    /** Returns a file's name for messages. */
    public static String name(Path file) {
        return Outputs.isStandard(file) ? "<stdin>" : file.toString();
    }

    /** Reads a model as the options say. Its warnings are the caller's to print. */
    public final Model read(Path file) throws IOException {
        terminal.progress(name(file) + ": reading");
        try (InputStream stream = open(file)) {
            Model model = ModelFiles.read(stream, name(file), format, numbers, Set.copyOf(conventions));
            terminal.progress(name(file) + ": " + model);
            return model;
        }
    }

    /**
     * Runs the work on one model. If that fails under {@code --json}, prints {@code fallback} with the cause, so that a
     * script still gets its line.
     */
    public final int supervise(Supervisor supervisor, JsonLine fallback, Callable<Integer> work) throws Failure {
        try {
            return supervisor.call(work);
        } catch (Failure failure) {
            if (json) {
                terminal.print(withCause(fallback, failure).toString());
            }
            throw failure;
        }
    }

    public static JsonLine withCause(JsonLine line, Failure failure) {
        line.put("reason", failure.reason());
        return failure.exitCode() == Exit.BAD_INPUT ? line.put("error", failure.reason()) : line;
    }

    /** Returns the default options, with progress shown on a terminal. */
    public final Options watched(Path file) {
        return Options.defaults().withListener(progress(file)).withTreeListener(treeProgress(file));
    }

    /** Returns a listener that shows the engine's progress on a terminal. */
    public final Consumer<Progress> progress(Path file) {
        return progress(file, Method.AUTO);
    }

    public final Consumer<Progress> progress(Path file, Method method) {
        String name = name(file) + ": ";
        return progress -> terminal.progress(name
                + switch (progress.phase()) {
                    case SEARCH ->
                        progress.count() == 0
                                ? "preparing the search"
                                : SolveReport.stepName(method) + " " + progress.count();
                    case LIFT -> "making the candidate exact";
                    case PIVOT -> "pivot " + progress.count();
                    case VERIFY -> "verifying";
                    case BRANCH -> progress.count() == 0 ? "tightening and cutting" : "node " + progress.count();
                });
    }

    /** Returns a listener that shows the nodes and the bounds so far. */
    public final Consumer<TreeProgress> treeProgress(Path file) {
        return tree -> terminal.progress(name(file) + ": node " + tree.nodes() + ", " + tree.open() + " open"
                + (Double.isInfinite(tree.lower()) && Double.isInfinite(tree.upper())
                        ? ""
                        : ", bounds " + brief(tree.lower()) + " to " + brief(tree.upper())));
    }

    private static String brief(double bound) {
        return Double.isFinite(bound)
                ? Abridged.decimal(Rational.from(bound, NumberReading.DECIMAL), 8)
                : bound > 0 ? "inf" : "-inf";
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
