package org.ellcert.engine.internal.lp.program;

import org.ellcert.verify.model.Rational;

/**
 * Exact evidence about a {@link Program}, which nobody has checked yet. Multipliers have an entry for each slab, which
 * is positive on its upper side and negative on its lower side.
 */
public sealed interface Witness {
    /** A solution. */
    record Point(Rational[] values) implements Witness {}

    /** Multipliers under which the variables cancel, and the sides add up to less than zero. */
    record Farkas(Rational[] multipliers) implements Witness {}

    /** A solution, and multipliers under which the slabs add up to −costs, so that they bound the cost from below. */
    record Enclosure(Rational[] values, Rational[] multipliers) implements Witness {}
}
