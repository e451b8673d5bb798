package org.ellcert.cli;

/** The exit codes. With several models, the highest counts. */
final class Exit {
    /** A verified verdict, a valid certificate, or an answer that holds. */
    static final int OK = 0;

    /** An invalid certificate, a wrong answer, or a verdict other than the expected one. */
    static final int REFUTED = 1;

    /** Wrong usage, or a file that cannot be read or written. */
    static final int BAD_INPUT = 2;

    /** A limit was reached. */
    static final int UNDECIDED = 3;

    private Exit() {}
}
