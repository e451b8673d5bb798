package org.ellcert.verify.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.ellcert.verify.shared.Arguments;

/**
 * What a reader knows about a model beyond its inequalities. The checker uses none of it.
 *
 * @param source the file's name; empty for a model built in code
 * @param reading how its numbers were read
 * @param warnings the reading rules that applied and may surprise, each with its first place
 * @param relaxations the kinds of condition other than integrality that were left out, such as {@code SOS}
 * @param hugeSides the sides of 1e20 and beyond, which were read as infinite
 */
public record Origin(
        String source,
        NumberReading reading,
        List<String> warnings,
        List<String> relaxations,
        List<HugeSide> hugeSides) {
    /** The origin of a model built in code. */
    public static final Origin CODE = new Origin("", NumberReading.DECIMAL, List.of(), List.of(), List.of());

    /** Copies the lists. */
    public Origin {
        requireNonNull(source, "source");
        requireNonNull(reading, "reading");
        warnings = List.copyOf(warnings);
        relaxations = List.copyOf(relaxations);
        hugeSides = List.copyOf(hugeSides);
    }

    /**
     * A side that the file gives as a number and the model has as infinite.
     *
     * @param inequality which side
     * @param literal the number in the file
     * @param line where it stands
     */
    public record HugeSide(Inequality inequality, Rational literal, int line) {
        /** Refuses null and a negative line. */
        public HugeSide {
            requireNonNull(inequality, "inequality");
            requireNonNull(literal, "literal");
            Arguments.requireNonnegative(line, "line");
        }
    }
}
