package org.ellcert.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ellcert.verify.internal.text.Printable;

/** The three standard streams. Whatever is printed through it can neither move the cursor nor forge a line. */
final class Terminal {
    /** Progress shows only for work that has taken this long, and changes no more often. */
    private static final long PROGRESS_NANOS = 400_000_000;

    private static final int PROGRESS_WIDTH = 76;

    final InputStream in;
    final PrintStream out;
    final PrintStream err;

    private final boolean interactive;
    private volatile long progressShown = System.nanoTime();
    private int progressLength;

    Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this.in = in;
        this.out = new PrintStream(out, true, StandardCharsets.UTF_8);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.interactive = interactive;
    }

    /** Java cannot ask whether standard error is a terminal, so the launcher tells it. */
    static Terminal system() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("ellcert.terminal"));
    }

    /** Prints results, on standard output. */
    synchronized void print(List<String> lines) {
        clearProgress();
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            text.append(Printable.of(line)).append(System.lineSeparator());
        }
        out.print(text);
    }

    void print(String line) {
        print(List.of(line));
    }

    void warn(List<String> warnings) {
        for (String warning : warnings) {
            complain("warning: " + warning);
        }
    }

    void error(String message) {
        complain("error: " + message);
    }

    private synchronized void complain(String line) {
        clearProgress();
        err.println(Printable.of(line));
    }

    /** Returns whether {@link #progress} would show anything now. */
    boolean wantsProgress() {
        return interactive && System.nanoTime() - progressShown > PROGRESS_NANOS;
    }

    /** Shows a line that the next output replaces. */
    synchronized void progress(String text) {
        if (wantsProgress()) {
            String safe = Printable.of(text);
            String line = safe.substring(Math.max(0, safe.length() - PROGRESS_WIDTH));
            err.print("\r" + line + " ".repeat(Math.max(0, progressLength - line.length())));
            progressLength = Math.max(progressLength, line.length());
            progressShown = System.nanoTime();
        }
    }

    synchronized void clearProgress() {
        if (progressLength > 0) {
            err.print("\r" + " ".repeat(progressLength) + "\r");
            progressLength = 0;
        }
    }
}
