package org.ellcert.cli.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ellcert.verify.shared.text.OutputFile;
import org.jspecify.annotations.Nullable;

/** The writing of a {@link Conclusion}'s files, of which one that fails costs neither the others nor the result. */
public final class Delivery {
    /** Once the command should have ended, a pipe that takes nothing for this long is given up. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Supervisor supervisor;
    private final Optional<String> cutShort;
    private final List<Failure> failures = new ArrayList<>();

    /** What puts one file in its place. An {@link IllegalArgumentException} says what the format cannot hold. */
    public interface Writer {
        void write(Path file) throws IOException;
    }

    Delivery(Supervisor supervisor, Optional<String> cutShort) {
        this.supervisor = supervisor;
        this.cutShort = cutShort;
    }

    /** Writes a file, and returns whether that worked. Null is an option that was not given. */
    public boolean write(@Nullable Path file, Writer writer) {
        if (file == null) {
            return false;
        }
        Job<Boolean> job = Job.start(() -> {
            try {
                writer.write(file);
                return true;
            } catch (IllegalArgumentException e) {
                throw OutputFile.failure(file, new IOException(e.getMessage(), e));
            }
        });
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                awaitReader(file, job);
            }
            return job.result();
        } catch (Failure failure) {
            failures.add(
                    failure.exitCode() == Exit.UNDECIDED
                            ? new Failure(Exit.UNDECIDED, file + ": cannot be written: " + failure.reason())
                            : failure);
            return false;
        }
    }

    /** Writes each of the files, and returns those for which that worked. */
    public List<Path> writeEach(List<Path> files, Writer writer) {
        List<Path> written = new ArrayList<>();
        for (Path file : files) {
            if (write(file, writer)) {
                written.add(file);
            }
        }
        return written;
    }

    private void awaitReader(Path pipe, Job<?> job) throws Failure {
        for (long sent = OutputFile.bytesPiped(); !job.outwait(PATIENCE); sent = OutputFile.bytesPiped()) {
            if (supervisor.isOverdue() && sent == OutputFile.bytesPiped()) {
                throw Failure.usage(pipe + ": cannot be written: nothing is reading it");
            }
        }
    }

    /**
     * Returns why the work is unfinished, or an empty string if it is not.
     *
     * @param own the reason that the work's result gives
     */
    public String unfinished(Optional<String> own) {
        return cutShort.or(() -> own.map(supervisor::explain)).orElse("");
    }

    /** Returns a failure for each file that could not be written. */
    public List<Failure> failures() {
        return List.copyOf(failures);
    }

    /** Adds those failures to a line of JSON as its {@code error}, if there are any. */
    public JsonLine withErrors(JsonLine line) {
        return failures.isEmpty()
                ? line
                : line.put("error", failures.stream().map(Failure::reason).collect(Collectors.joining("; ")));
    }
}
