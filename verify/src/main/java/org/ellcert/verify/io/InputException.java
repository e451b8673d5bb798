package org.ellcert.verify.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.ellcert.verify.shared.Arguments;

/** A file could not be read or understood. The message has the form {@code file:line: cause}. */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1;

    /** The file's name. */
    private final String source;

    /** The line, from 1. */
    private final int line;

    /** What is wrong there. */
    private final String problem;

    /** Describes a problem on a line, or with the whole file if that is 0. */
    public InputException(String source, int line, String problem) {
        super(source + (line > 0 ? ":" + line : "") + ": " + problem);
        Arguments.requireNonnegative(line, "line");
        this.source = requireNonNull(source, "source");
        this.line = line;
        this.problem = requireNonNull(problem, "problem");
    }

    /** Returns the file's name. */
    public String source() {
        return source;
    }

    /** Returns the line, from 1, or 0 if the problem is with the whole file. */
    public int line() {
        return line;
    }

    /** Returns the cause, without the place. */
    public String problem() {
        return problem;
    }
}
