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
    FREE_KEEPS_UPPER;

    /** Returns the other one of its pair. */
    public Convention opposite() {
        return switch (this) {
            case NEGATIVE_UPPER_FREES_LOWER -> NEGATIVE_UPPER_KEEPS_ZERO;
            case NEGATIVE_UPPER_KEEPS_ZERO -> NEGATIVE_UPPER_FREES_LOWER;
            case MARKER_BINARY -> MARKER_UNBOUNDED;
            case MARKER_UNBOUNDED -> MARKER_BINARY;
            case FREE_CLEARS_UPPER -> FREE_KEEPS_UPPER;
            case FREE_KEEPS_UPPER -> FREE_CLEARS_UPPER;
        };
    }

    /** Returns the name as the command line spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
