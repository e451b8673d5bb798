package org.ellcert.verify.model;

import static java.util.Objects.requireNonNull;

/**
 * Names one side of a row, or one bound of a variable.
 *
 * @param kind whether the name is a row's or a variable's; the two may share names
 * @param name the model's own
 * @param side which end
 */
public record Inequality(Kind kind, String name, Side side) {
    /** Refuses null. */
    public Inequality {
        requireNonNull(kind, "kind");
        requireNonNull(name, "name");
        requireNonNull(side, "side");
    }

    /** What an inequality belongs to. */
    public enum Kind {
        /** A side of a row. */
        ROW,
        /** A bound of a variable. */
        VARIABLE;

        /** Returns {@code row} or {@code variable}, as certificates spell it. */
        @Override
        public String toString() {
            return this == ROW ? "row" : "variable";
        }
    }

    /** Names a side of a row. */
    public static Inequality ofRow(String name, Side side) {
        return new Inequality(Kind.ROW, name, side);
    }

    /** Names a bound of a variable. */
    public static Inequality ofVariable(String name, Side side) {
        return new Inequality(Kind.VARIABLE, name, side);
    }

    /** Returns a phrase such as {@code the upper side of row cap}. */
    @Override
    public String toString() {
        return "the " + side + (kind == Kind.ROW ? " side of " : " bound of ") + kind + " " + name;
    }
}
