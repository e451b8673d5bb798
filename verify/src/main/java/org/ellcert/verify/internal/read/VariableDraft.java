package org.ellcert.verify.internal.read;

/** A variable while its file is being read. */
final class VariableDraft {
    final int position;
    final String name;

    /** Where it first appears. */
    final int line;

    Limit lower = Limit.DEFAULT_ZERO;
    Limit upper = Limit.NO_UPPER;
    boolean integer;

    /** Whether MPS markers made it an integer, which gives it the upper bound 1 in some solvers. */
    boolean betweenMarkers;

    /** Where it is declared binary, or 0. */
    int binaryLine;

    /** Whether it may be zero as well as within its bounds. */
    boolean semiContinuous;

    VariableDraft(int position, String name, int line) {
        this.position = position;
        this.name = name;
        this.line = line;
    }
}
