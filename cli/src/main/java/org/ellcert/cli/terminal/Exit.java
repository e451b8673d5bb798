package org.ellcert.cli.terminal;

/** The exit codes. With several models, the highest counts. */
public final class Exit {
    /** A verified verdict, a valid certificate, or an answer that holds. */
    public static final int OK = 0;

    /** An invalid certificate, a wrong answer, or a verdict other than the expected one. */
    public static final int REFUTED = 1;

    /** Wrong usage, or a file that cannot be read or written. */
    public static final int BAD_INPUT = 2;

    /** No verdict: a limit, an interruption, an answer without a claim, or an internal error. */
    public static final int UNDECIDED = 3;

    /** The reader of standard output has left. A shell reports this for a program that SIGPIPE has ended. */
    public static final int CLOSED_PIPE = 141;

    private Exit() {}
}
