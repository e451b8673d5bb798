package org.ellcert.engine.internal.lp.presolve;

import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;

/** The record of a reduction, from which {@link Postsolve} can undo it. */
sealed interface Step {
    /** A variable was given a value. */
    record Fixed(int variable, Rational value) implements Step {}

    /** A variable without cost was removed as the slack of these rows, which had these sides before. */
    record Deferred(int variable, Interval bounds, int[] rows, Rational[] entries, Interval[] sides) implements Step {}

    /** A row was factor times another slab, and may have given that a tighter lower or upper side. */
    record Merged(int row, int slab, Rational factor, boolean gaveLower, boolean gaveUpper) implements Step {}

    /** A forcing row fixed the variables of these entries, to meet its upper side (sign 1) or lower side (−1). */
    record Forcing(int row, int sign, int[] entries) implements Step {}
}
