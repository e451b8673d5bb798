package org.ellcert.engine.internal.presolve;

import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;

/** What a reduction leaves behind, so that {@link Postsolve} can take a witness back through it. */
sealed interface Step {
    /** A variable was given a value. */
    record Fixed(int variable, Rational value) implements Step {}

    /** A variable without cost was left to make up for whatever the others do to some rows, which had these sides. */
    record Deferred(int variable, Interval bounds, int[] rows, Rational[] entries, Interval[] sides) implements Step {}

    /** A row was factor times another slab, and may have given that a tighter lower or upper side. */
    record Merged(int row, int slab, Rational factor, boolean gaveLower, boolean gaveUpper) implements Step {}

    /** A row could only just meet its upper side (sign 1) or lower side (−1), which fixed these entries' variables. */
    record Forcing(int row, int sign, int[] entries) implements Step {}
}
