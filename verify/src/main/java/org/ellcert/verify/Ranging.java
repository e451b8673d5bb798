package org.ellcert.verify;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.ellcert.verify.model.Rational;

/**
 * How the optimum of a linear program follows a row's right-hand side. If the row has two sides, both move together.
 *
 * @param row the row's name
 * @param side the present right-hand side
 * @param below the slope as it falls; empty if that makes the program infeasible at once
 * @param above the slope as it rises; empty likewise
 * @param from the least right-hand side down to which the slope below holds; empty if there is no limit
 * @param to the greatest right-hand side up to which the slope above holds; empty likewise
 */
public record Ranging(
        String row,
        Rational side,
        Optional<Rational> below,
        Optional<Rational> above,
        Optional<Rational> from,
        Optional<Rational> to) {
    /** Refuses null. */
    public Ranging {
        requireNonNull(row, "row");
        requireNonNull(side, "side");
        requireNonNull(below, "below");
        requireNonNull(above, "above");
        requireNonNull(from, "from");
        requireNonNull(to, "to");
    }

    /** Returns whether the row has more than one shadow price, since its two slopes differ. */
    public boolean isDegenerate() {
        return !below.equals(above);
    }
}
