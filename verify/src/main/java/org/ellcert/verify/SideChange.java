package org.ellcert.verify;

import static java.util.Objects.requireNonNull;

import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/**
 * One side of a row, or one bound of a variable, moved outwards.
 *
 * @param side which one
 * @param from its number in the model
 * @param to its number in the mended model
 */
public record SideChange(Inequality side, Rational from, Rational to) {
    /** Refuses null. */
    public SideChange {
        requireNonNull(side, "side");
        requireNonNull(from, "from");
        requireNonNull(to, "to");
    }

    /** Returns how far it moves. */
    public Rational amount() {
        return to.subtract(from).abs();
    }
}
