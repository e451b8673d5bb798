package org.ellcert.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Why a command has no result: one line for the user, and an exit code. */
public final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    private final int exitCode;
    private final boolean outOfMemory;

    public Failure(int exitCode, String reason) {
        this(exitCode, reason, false);
    }

    Failure(int exitCode, String reason, boolean outOfMemory) {
        super(reason);
        this.exitCode = exitCode;
        this.outOfMemory = outOfMemory;
    }

    public static Failure usage(String reason) {
        return new Failure(Exit.BAD_INPUT, reason);
    }

    /** Returns the message and the exit code for anything that a command can throw. */
    public static Failure of(@Nullable Throwable cause) {
        if (cause instanceof Failure failure) {
            return failure;
        }
        if (cause instanceof UncheckedIOException wrapper) {
            return of(wrapper.getCause());
        }
        if (cause instanceof InvalidPathException name && name.getReason().contains("unmappable")) {
            return usage(name.getInput() + ": Java cannot spell this name in the current locale; try LC_ALL=C.UTF-8");
        }
        if (cause instanceof IOException || cause instanceof InvalidPathException) {
            return usage("" + cause.getMessage());
        }
        if (cause instanceof OutOfMemoryError) {
            long limit = Runtime.getRuntime().maxMemory() >> 20;
            return new Failure(
                    Exit.UNDECIDED,
                    "out of memory in a heap of " + limit + " MiB; allow more with, say, JAVA_OPTS=-Xmx8g",
                    true);
        }
        if (cause instanceof StandardOutput.ClosedPipe) {
            return new Failure(Exit.CLOSED_PIPE, "standard output is closed");
        }
        if (cause instanceof CancellationException) {
            return new Failure(Exit.UNDECIDED, "interrupted");
        }
        String place = cause != null && cause.getStackTrace().length > 0 ? " at " + cause.getStackTrace()[0] : "";
        return new Failure(Exit.UNDECIDED, "internal error in ellcert: " + cause + place);
    }

    public int exitCode() {
        return exitCode;
    }

    /** Returns whether the work ran out of memory, and so might succeed with more. */
    public boolean isOutOfMemory() {
        return outOfMemory;
    }

    public String reason() {
        return "" + getMessage();
    }
}
