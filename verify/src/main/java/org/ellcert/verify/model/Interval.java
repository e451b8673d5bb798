package org.ellcert.verify.model;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sides of a row or the bounds of a variable. A lower side above the upper one is allowed, and infeasible.
 *
 * @param lower null for −∞
 * @param upper null for +∞
 */
public record Interval(@Nullable Rational lower, @Nullable Rational upper) {
    /** (−∞, +∞). */
    public static final Interval FREE = new Interval(null, null);

    /** [0, +∞). */
    public static final Interval NONNEGATIVE = atLeast(Rational.ZERO);

    /** Returns [lower, +∞). */
    public static Interval atLeast(Rational lower) {
        return new Interval(requireNonNull(lower, "lower"), null);
    }

    /** Returns (−∞, upper]. */
    public static Interval atMost(Rational upper) {
        return new Interval(null, requireNonNull(upper, "upper"));
    }

    /** Returns the single point. */
    public static Interval exactly(Rational value) {
        requireNonNull(value, "value");
        return new Interval(value, value);
    }

    /** Returns that side, or null if it is infinite. */
    public @Nullable Rational side(Side side) {
        requireNonNull(side, "side");
        return side == Side.LOWER ? lower : upper;
    }

    /** Returns a copy with one side replaced; null makes it infinite. */
    public Interval with(Side side, @Nullable Rational value) {
        requireNonNull(side, "side");
        return side == Side.LOWER ? new Interval(value, upper) : new Interval(lower, value);
    }

    /** Returns whether both sides are the same number. */
    public boolean isPoint() {
        return lower != null && lower.equals(upper);
    }

    // These are written by hand, because linking a record's generated methods adds a tenth to the start-up time.
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Interval that && Objects.equals(lower, that.lower) && Objects.equals(upper, that.upper);
    }

    @Override
    public final int hashCode() {
        return 31 * Objects.hashCode(lower) + Objects.hashCode(upper);
    }
}
