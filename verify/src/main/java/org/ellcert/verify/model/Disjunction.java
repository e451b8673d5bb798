package org.ellcert.verify.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.ellcert.verify.shared.Arguments;

/**
 * A condition of a model file that offers a choice, and so is no inequality. Verdicts leave it out; the audit of another
 * solver's point does not. Variables are given by their positions in the model.
 */
public sealed interface Disjunction {
    /** Returns its kind, as {@link Model#relaxations()} spells it. */
    default String kind() {
        return this instanceof SemiContinuous ? "semi-continuous" : this instanceof Indicator ? "indicator" : "SOS";
    }

    /** Returns the positions of all variables that it speaks of. */
    List<Integer> variables();

    /**
     * A variable is zero, or else lies in a range.
     *
     * @param variable which one
     * @param range where it lies unless it is zero
     */
    record SemiContinuous(int variable, Interval range) implements Disjunction {
        /** Refuses null and a negative position. */
        public SemiContinuous {
            Arguments.requireNonnegative(variable, "a variable's position");
            requireNonNull(range, "range");
        }

        @Override
        public List<Integer> variables() {
            return List.of(variable);
        }
    }

    /**
     * A row holds whenever a binary variable has one of its values.
     *
     * @param variable the binary variable
     * @param whenOne whether the row is switched on by 1 rather than by 0
     * @param row the row, which is not among the model's
     */
    record Indicator(int variable, boolean whenOne, Row row) implements Disjunction {
        /** Refuses null and a negative position. */
        public Indicator {
            Arguments.requireNonnegative(variable, "a variable's position");
            requireNonNull(row, "row");
        }

        @Override
        public List<Integer> variables() {
            List<Integer> variables = new ArrayList<>(List.of(variable));
            for (int k = 0; k < row.terms().size(); k++) {
                variables.add(row.terms().variable(k));
            }
            return List.copyOf(variables);
        }
    }

    /**
     * A special ordered set: at most {@code type} of its members are nonzero, and those are consecutive.
     *
     * @param name the file's name for it
     * @param type the length of that run: 1 for SOS1, 2 for SOS2
     * @param variables the members, in the order of their weights
     */
    record OrderedSet(String name, int type, List<Integer> variables) implements Disjunction {
        /** Copies the list, and refuses a type below 1. */
        public OrderedSet {
            requireNonNull(name, "name");
            if (type < 1) {
                throw new IllegalArgumentException("a special ordered set cannot be of type " + type);
            }
            variables = List.copyOf(variables);
        }
    }
}
