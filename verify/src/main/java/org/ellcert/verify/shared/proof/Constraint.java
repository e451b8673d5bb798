package org.ellcert.verify.shared.proof;

import static java.util.Objects.requireNonNull;

import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;

/**
 * A linear constraint in a proof: terms ≥ side, terms = side or terms ≤ side.
 *
 * @param sense {@link #AT_LEAST}, {@link #EQUAL} or {@link #AT_MOST}, so that a negative weight multiplies it by −1
 */
public record Constraint(Terms terms, int sense, Rational side) {
    public static final int AT_LEAST = 1;
    public static final int EQUAL = 0;
    public static final int AT_MOST = -1;

    /** 0 ≥ 1. */
    public static final Constraint CONTRADICTION = new Constraint(Objective.NONE.terms(), AT_LEAST, Rational.ONE);

    /** Refuses any other sense. The rules multiply and compare senses, which is sound only for these three. */
    public Constraint {
        if (sense < AT_MOST || sense > AT_LEAST) {
            throw new IllegalArgumentException("a sense is -1, 0 or 1, not " + sense);
        }
    }

    /** Returns a side of a row, which must be finite. */
    public static Constraint of(Row row, Side side) {
        return new Constraint(
                row.terms(),
                side == Side.LOWER ? AT_LEAST : AT_MOST,
                requireNonNull(row.sides().side(side)));
    }

    /** Returns the values that the terms may take. */
    public Interval sides() {
        return new Interval(sense == AT_MOST ? null : side, sense == AT_LEAST ? null : side);
    }
}
