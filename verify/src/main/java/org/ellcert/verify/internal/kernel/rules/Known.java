package org.ellcert.verify.internal.kernel.rules;

import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.Constraint;

/**
 * A constraint that holds at every solution that meets some assumptions.
 *
 * @param step the step that gave it, or {@link #OF_THE_MODEL} for a bound as the model has it
 * @param assumptions the numbers of those steps, ascending
 */
record Known(int step, String label, Linear left, int sense, Rational side, int[] assumptions) {
    static final int OF_THE_MODEL = -1;
    static final int[] NONE = {};

    /** Returns whether it reads 0 ≥ 1 or the like, from which everything follows. */
    boolean isContradiction() {
        return left.size() == 0 && !holds(Rational.ZERO, sense, side);
    }

    /** Returns whether value ≥ side, value = side or value ≤ side, according to the sense. */
    static boolean holds(Rational value, int sense, Rational side) {
        int order = value.compareTo(side);
        return sense == Constraint.EQUAL ? order == 0 : sense * order >= 0;
    }

    /**
     * Returns whether this constraint implies one with the same left-hand side and the given sense and right-hand side.
     */
    boolean reaches(int otherSense, Rational otherSide) {
        return (sense == Constraint.EQUAL || sense == otherSense) && holds(side, otherSense, otherSide);
    }

    Known under(int[] others) {
        return new Known(step, label, left, sense, side, others);
    }
}
