package org.ellcert.verify.model;

import static java.util.Objects.requireNonNull;

import org.ellcert.verify.shared.Arguments;

/**
 * The constraint lower ≤ terms ≤ upper.
 *
 * @param name unique among the model's rows
 * @param terms the left-hand side
 * @param sides where it must lie
 * @param line where the file declares the row, or 0 if it comes from no file
 */
public record Row(String name, Terms terms, Interval sides, int line) {
    /** Refuses null and a negative line. */
    public Row {
        requireNonNull(name, "name");
        requireNonNull(terms, "terms");
        requireNonNull(sides, "sides");
        Arguments.requireNonnegative(line, "line");
    }

    /** Makes a row that comes from no file. */
    public Row(String name, Terms terms, Interval sides) {
        this(name, terms, sides, 0);
    }
}
