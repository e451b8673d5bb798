package org.ellcert.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.shared.Printable;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Its methods escape control characters, so a name in a model cannot move the cursor or start a line. */
public final class Terminal {
    public final InputStream in;
    public final PrintStream out;
    public final PrintStream err;

    private final StandardOutput results;
    private final @Nullable ProgressLine progress;

    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this.in = in;
        this.results = new StandardOutput(out);
        this.out = new PrintStream(results, true, StandardCharsets.UTF_8);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.progress = interactive ? new ProgressLine(this.err) : null;
    }

    /** Java cannot ask whether standard error is a terminal, so the launcher tells it. */
    public static Terminal system() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("ellcert.terminal"));
    }

    /** Prints results, on standard output. If its reader has left, this throws, and so ends the command. */
    public synchronized void print(List<String> lines) {
        clearProgress();
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            text.append(Printable.of(line)).append(System.lineSeparator());
        }
        out.print(text);
    }

    public void print(String line) {
        print(List.of(line));
    }

    public void warn(List<String> warnings) {
        for (String warning : warnings) {
            complain("warning: " + warning);
        }
    }

    /** Tells the user something that is worth knowing before the result. */
    public void note(String message) {
        complain("note: " + message);
    }

    public void error(String message) {
        complain("error: " + message);
    }

    private synchronized void complain(String line) {
        clearProgress();
        if (!results.isClosedPipe()) {
            err.println(Printable.of(line));
        }
    }

    /** Returns the exit code of a command that has ended with the given one, and reports a loss of its results. */
    public int finish(int exitCode) {
        clearProgress();
        if (results.isClosedPipe()) {
            return Exit.CLOSED_PIPE;
        }
        Optional<IOException> failure = results.failure();
        failure.ifPresent(cause -> error("standard output cannot be written: " + cause.getMessage()));
        return failure.isPresent() ? Math.max(exitCode, Exit.BAD_INPUT) : exitCode;
    }

    /** Returns whether the reader of standard output has kept a write waiting for longer than this. */
    public boolean isStalled(Duration patience) {
        return results.waiting() > patience.toNanos();
    }

    /** Says what is being done. On a terminal, that shows with a clock until the next output. */
    public void progress(String text) {
        if (progress != null) {
            progress.show(text);
        }
    }

    public void clearProgress() {
        if (progress != null) {
            progress.clear();
        }
    }
}
