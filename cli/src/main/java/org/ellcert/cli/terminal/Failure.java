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

    public Failure(int exitCode, String reason) {
        super(reason);
        this.exitCode = exitCode;
    }

    public static Failure usage(String reason) {
        return new Failure(Exit.BAD_INPUT, reason);
    }

    public static Failure of(@Nullable Throwable cause) {
        if (cause instanceof Failure failure) {
            return failure;
        }
        if (cause instanceof UncheckedIOException wrapper) {
            return of(wrapper.getCause());
        }
        if (cause instanceof IOException || cause instanceof InvalidPathException) {
            return usage("" + cause.getMessage());
        }
        if (cause instanceof OutOfMemoryError) {
            long limit = Runtime.getRuntime().maxMemory() >> 20;
            return new Failure(
                    Exit.UNDECIDED,
                    "out of memory in a heap of " + limit + " MiB; allow more with, say, JAVA_OPTS=-Xmx8g");
        }
        if (cause instanceof CancellationException) {
            return new Failure(Exit.UNDECIDED, "interrupted");
        }
        boolean located = cause != null && cause.getStackTrace().length > 0;
        String place = cause != null && located ? " at " + cause.getStackTrace()[0] : "";
        return new Failure(Exit.UNDECIDED, "a fault in ellcert itself: " + cause + place);
    }

    public int exitCode() {
        return exitCode;
    }

    public String reason() {
        return "" + getMessage();
    }
}
