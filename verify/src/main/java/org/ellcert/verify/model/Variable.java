package org.ellcert.verify.model;

import static java.util.Objects.requireNonNull;

import org.ellcert.verify.shared.Arguments;

/**
 * An unknown and its bounds.
 *
 * @param name unique among the model's variables
 * @param bounds where it must lie
 * @param integer whether it must take an integer value; only the checks with integrality enforce this
 * @param lowerLine where the file sets the lower bound, or 0 if it is the format's default or comes from no file
 * @param upperLine likewise for the upper bound
 */
public record Variable(String name, Interval bounds, boolean integer, int lowerLine, int upperLine) {
    /** Refuses null and a negative line. */
    public Variable {
        requireNonNull(name, "name");
        requireNonNull(bounds, "bounds");
        Arguments.requireNonnegative(lowerLine, "lowerLine");
        Arguments.requireNonnegative(upperLine, "upperLine");
    }

    /** Makes a continuous variable that comes from no file. */
    public Variable(String name, Interval bounds) {
        this(name, bounds, false, 0, 0);
    }

    /** Returns where the file sets that bound, or 0. */
    public int line(Side side) {
        requireNonNull(side, "side");
        return side == Side.LOWER ? lowerLine : upperLine;
    }
}
