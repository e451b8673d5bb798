package org.ellcert.verify;

import java.util.Locale;

/** What is claimed or proved about a model's objective. Later releases may add more. */
public enum ObjectiveVerdict {
    /** A point attains a value, and no point does better. */
    OPTIMAL,

    /** The optimum lies between two different numbers. */
    BOUNDED,

    /** There are solutions as good as one likes. */
    UNBOUNDED,

    /** There is no solution. */
    INFEASIBLE,

    /** None of the above, though one bound may be known. */
    UNKNOWN;

    /** Returns the word that files and messages use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
