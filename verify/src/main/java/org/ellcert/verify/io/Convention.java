package org.ellcert.verify.io;

import java.util.Locale;

/**
 * A choice where solvers read the same file differently. They come in pairs. Where neither of a pair is chosen, the
 * reader takes the one that the file's writer or most solvers mean, and its warning names the other. Later releases may
 * add more.
 */
public enum Convention {
    /** A negative upper bound on a variable with no lower bound sets the lower bound to −∞. The default in MPS. */
    NEGATIVE_UPPER_FREES_LOWER,
    /** It leaves the lower bound at 0. The default in LP, and in MPS that PuLP wrote. */
    NEGATIVE_UPPER_KEEPS_ZERO,
    /** An MPS integer between markers, with no bound record, lies in [0, 1]. The default. */
    MARKER_BINARY,
    /** It lies in [0, +∞). The default in a file that lp_solve wrote. */
    MARKER_UNBOUNDED,
    /** In LP, {@code x free} takes away an upper bound that came before it. The default. */
    FREE_CLEARS_UPPER,
    /** It takes away the lower bound only. The default in a file that CBC or Clp wrote. */
    FREE_KEEPS_UPPER,
    /** An MPS integer between markers, with only a lower bound, has no upper bound. The default. */
    MARKER_LOWER_CLEARS_UPPER,
    /** It has the upper bound 1, as in GLPK and SoPlex. */
    MARKER_LOWER_KEEPS_UPPER,
    /** The sign of a range on an MPS row of type L or G does not count. The default. */
    NEGATIVE_RANGE_ABSOLUTE,
    /** A negative range there puts the lower side above the upper one, as JuMP means it. */
    NEGATIVE_RANGE_CROSSES,
    /** A right-hand side b on the objective row of MPS is the constant −b. The default. */
    CONSTANT_MINUS_RHS,
    /** It is the constant b. The default in a file that GLPK wrote, and in one without OBJSENSE that lp_solve wrote. */
    CONSTANT_PLUS_RHS,
    /** A comment in which the file's writer gives the objective's sense or constant counts. The default. */
    OBJECTIVE_COMMENTS_READ,
    /** It does not, which gives the objective that a solver reads from the file. */
    OBJECTIVE_COMMENTS_SKIPPED,
    /** Where only a comment marks a maximum, the costs are those to maximise. The default for PuLP up to version 3. */
    MAXIMUM_AS_WRITTEN,
    /** The writer has negated them, so they are negated back. The default for PuLP 4 and lp_solve. */
    MAXIMUM_NEGATED;

    /** Returns the other one of its pair. */
    public Convention opposite() {
        return switch (this) {
            case NEGATIVE_UPPER_FREES_LOWER -> NEGATIVE_UPPER_KEEPS_ZERO;
            case NEGATIVE_UPPER_KEEPS_ZERO -> NEGATIVE_UPPER_FREES_LOWER;
            case MARKER_BINARY -> MARKER_UNBOUNDED;
            case MARKER_UNBOUNDED -> MARKER_BINARY;
            case FREE_CLEARS_UPPER -> FREE_KEEPS_UPPER;
            case FREE_KEEPS_UPPER -> FREE_CLEARS_UPPER;
            case MARKER_LOWER_CLEARS_UPPER -> MARKER_LOWER_KEEPS_UPPER;
            case MARKER_LOWER_KEEPS_UPPER -> MARKER_LOWER_CLEARS_UPPER;
            case NEGATIVE_RANGE_ABSOLUTE -> NEGATIVE_RANGE_CROSSES;
            case NEGATIVE_RANGE_CROSSES -> NEGATIVE_RANGE_ABSOLUTE;
            case CONSTANT_MINUS_RHS -> CONSTANT_PLUS_RHS;
            case CONSTANT_PLUS_RHS -> CONSTANT_MINUS_RHS;
            case OBJECTIVE_COMMENTS_READ -> OBJECTIVE_COMMENTS_SKIPPED;
            case OBJECTIVE_COMMENTS_SKIPPED -> OBJECTIVE_COMMENTS_READ;
            case MAXIMUM_AS_WRITTEN -> MAXIMUM_NEGATED;
            case MAXIMUM_NEGATED -> MAXIMUM_AS_WRITTEN;
        };
    }

    /** Returns the name as the command line spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
