package org.ellcert.verify;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/**
 * A proved bound on a variable or a row's activity, which holds for every solution.
 *
 * @param side the variable or row, and whether this is its least or its greatest value
 * @param value the bound; empty if it is proved that there is none
 * @param tight whether nothing better holds, because a solution reaches the bound or there is none
 */
public record Extreme(Inequality side, Optional<Rational> value, boolean tight) {
    /** Refuses null. */
    public Extreme {
        requireNonNull(side, "side");
        requireNonNull(value, "value");
    }
}
