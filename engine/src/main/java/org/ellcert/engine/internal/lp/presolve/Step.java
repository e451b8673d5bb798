package org.ellcert.engine.internal.lp.presolve;

import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;

/**
 * The record of a reduction, from which postsolve can undo it. Rows are numbered as slabs, and every number is that of the
 * program just before the reduction.
 */
sealed interface Step {
    /** A variable was given a value. */
    record Fixed(int variable, Rational value, Rational cost, Line column) implements Step {}

    /** A variable without cost was removed as the slack of the rows in its column. */
    record Deferred(int variable, Interval bounds, Line column, Line[] rows, Interval[] sides) implements Step {}

    /** A row was factor times another slab, and gave that a tighter lower or upper side. */
    record Merged(int row, int slab, Rational factor, boolean gaveLower, boolean gaveUpper) implements Step {}

    /** A forcing row fixed the variables of the marked entries, to meet its upper side (sign 1) or lower side (−1). */
    record Forcing(int row, int sign, Line line, boolean[] forced) implements Step {}

    /**
     * The equation pivot × variable + others = side was solved for the variable, which left all rows and the costs. The row
     * went on as the others alone, with sides that stand for the variable's bounds.
     */
    record Substituted(int variable, int row, Rational pivot, Line others, Rational side, Rational cost, Line column)
            implements Step {}

    /** A variable's column and cost were factor times those of another, which went on as other + factor × variable. */
    record Joined(int variable, Interval bounds, int other, Interval otherBounds, Rational factor) implements Step {}
}
