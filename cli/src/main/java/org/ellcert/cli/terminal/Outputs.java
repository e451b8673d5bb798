package org.ellcert.cli.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks, before any work is done, that each output can be written and would replace no input and no other output. */
public final class Outputs {
    private static final Path STANDARD = Path.of("-");
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

    private final Set<Path> inputs = new HashSet<>();
    private final Set<Path> outputs = new HashSet<>();

    public Outputs(List<Path> inputFiles) throws Failure {
        requireOneStandardInput(inputFiles);
        for (Path input : inputFiles) {
            inputs.add(identity(isStandard(input) ? STANDARD_INPUT : input));
        }
    }

    public static void requireOneStandardInput(List<Path> inputFiles) throws Failure {
        if (inputFiles.indexOf(STANDARD) != inputFiles.lastIndexOf(STANDARD)) {
            throw Failure.usage("only one file can come from standard input");
        }
    }

    public static void refuseStandardOutput(Path output) throws Failure {
        if (isStandard(output)) {
            throw Failure.usage("standard output is reserved for results; name a file instead of -");
        }
    }

    public static boolean isStandard(Path file) {
        return file.equals(STANDARD);
    }

    public static boolean isNamedAsModel(Path file) {
        return file.toString().matches("(?is).*\\.(mps|lp)(\\.gz)?");
    }

    /** Returns the names, with a number after each that would repeat an earlier one where letter case is ignored. */
    public static List<String> distinct(List<String> stems) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String stem : stems) {
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            names.add(name);
        }
        return names;
    }

    /** Checks a directory that is made, with its parents, only when something is to be written there. */
    public Outputs claimDirectory(Path directory) throws Failure {
        refuseStandardOutput(directory);
        Path existing = directory.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            String cause = Files.isDirectory(existing) ? "permission denied" : existing + " is not a directory";
            throw Failure.usage(directory + ": cannot be written: " + cause);
        }
        return this;
    }

    /** Checks an output that is a model. */
    public Outputs claimModel(@Nullable Path output) throws Failure {
        claim(output);
        if (output != null && !isNamedAsModel(output)) {
            throw Failure.usage(output + ": the name must end in .mps or .lp, optionally followed by .gz");
        }
        return this;
    }

    /** Checks one output; null is an option that was not given. */
    public Outputs claim(@Nullable Path output) throws Failure {
        if (output == null) {
            return this;
        }
        refuseStandardOutput(output);
        if (Files.isDirectory(output)) {
            throw Failure.usage(output + ": cannot be written: it is a directory");
        }
        if (Files.exists(output) && !Files.isRegularFile(output)) {
            return this;
        }
        Path place = identity(output);
        if (inputs.contains(place)) {
            throw Failure.usage(output + " is an input, and will not be replaced");
        }
        if (place.equals(identity(STANDARD_OUTPUT))) {
            throw Failure.usage(output + " is also standard output, which is reserved for results");
        }
        if (!outputs.add(place)) {
            throw Failure.usage(output + " is named for two outputs");
        }
        Path directory = place.getParent();
        if (directory != null && !(Files.isDirectory(directory) && Files.isWritable(directory))) {
            String cause = Files.isDirectory(directory) ? "permission denied" : "no such directory";
            throw Failure.usage(output + ": cannot be written: " + cause);
        }
        return this;
    }

    /** Returns where a path leads, through any links, whether or not its file exists yet. */
    private static Path identity(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            Path parent = absolute.getParent();
            return parent == null ? absolute : identity(parent).resolve(absolute.getFileName());
        }
    }
}
