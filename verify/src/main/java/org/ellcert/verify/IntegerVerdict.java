package org.ellcert.verify;

import java.util.Locale;

/** What is claimed or proved about a model with its integrality. Later releases may add more. */
public enum IntegerVerdict {
    /** There is a solution whose integer variables are whole. */
    FEASIBLE,
    /** There is no such solution. */
    INFEASIBLE,
    /** Such a solution attains a value, and none does better. */
    OPTIMAL,
    /** The optimum lies between two different numbers. */
    BOUNDED,
    /** There are such solutions as good as one likes. */
    UNBOUNDED,
    /** None of the above: only a bound that no solution beats. */
    UNKNOWN;

    /** Returns the word that files and messages use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
