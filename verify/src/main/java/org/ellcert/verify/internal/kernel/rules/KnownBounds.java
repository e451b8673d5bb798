package org.ellcert.verify.internal.kernel.rules;

import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.Constraint;
import org.jspecify.annotations.Nullable;

/** The tightest lower and upper bound of each variable, among the single-variable constraints that were offered. */
final class KnownBounds {
    /** A single-variable constraint a·x ≥ b or a·x ≤ b, and the bound b / a that it gives. */
    record Bound(Known source, Rational value) {}

    private final @Nullable Bound[] bounds;

    KnownBounds(int variableCount) {
        bounds = new Bound[2 * variableCount];
    }

    /** Returns the lower bound for the sense ≥, and the upper one for ≤. */
    @Nullable
    Bound get(int variable, int sense) {
        return bounds[place(variable, sense)];
    }

    private static int place(int variable, int sense) {
        return 2 * variable + (sense == Constraint.AT_LEAST ? 0 : 1);
    }

    /** Records a single-variable constraint where it tightens a bound. An equation gives both bounds. */
    void offer(Known known) {
        Rational coefficient = known.left().coefficient(0);
        Bound bound = new Bound(known, Unreduced.quotient(known.side(), coefficient));
        for (int sense : new int[] {Constraint.AT_LEAST, Constraint.AT_MOST}) {
            if (known.sense() * coefficient.signum() != -sense) {
                int place = place(known.left().variables()[0], sense);
                bounds[place] = tighter(bounds[place], bound, sense);
            }
        }
    }

    /** Returns the tighter of two bounds, and the first if they are equal. */
    static @Nullable Bound tighter(@Nullable Bound first, @Nullable Bound second, int sense) {
        return second == null || (first != null && Known.holds(first.value, sense, second.value)) ? first : second;
    }

    void forget(int variable) {
        bounds[place(variable, Constraint.AT_LEAST)] = null;
        bounds[place(variable, Constraint.AT_MOST)] = null;
    }
}
