package org.ellcert.engine.internal.lp.presolve;

import java.util.List;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;

/** The presolve reductions on a column: fixed variables, dual fixing, and the removal of slack variables. */
final class ColumnRules {
    private final Remainder rest;
    private final List<Step> steps;
    private final int n;

    ColumnRules(Remainder rest, List<Step> steps) {
        this.rest = rest;
        this.steps = steps;
        n = rest.n;
    }

    void visit(int j) {
        Interval bounds = rest.intervals[j];
        int cost = rest.program.costs()[j].signum();
        boolean mayFall = cost >= 0 && isUnhindered(j, -1);
        boolean mayRise = cost <= 0 && isUnhindered(j, 1);
        if (bounds.isPoint() || (mayFall && mayRise)) {
            fix(j, Program.clamped(bounds, Rational.ZERO));
        } else if (mayFall && bounds.lower() != null) {
            fix(j, bounds.lower());
        } else if (mayRise && bounds.upper() != null) {
            fix(j, bounds.upper());
        } else if (cost == 0 && (mayFall || mayRise || rest.lengths[j] == 1)) {
            defer(j);
        }
    }

    /** Returns whether the variable has no lock in that direction: moving it that way cannot violate any row. */
    private boolean isUnhindered(int j, int direction) {
        int[] at = rest.line(j);
        double[] values = rest.columns.scaled().values()[j];
        for (int e = 0; e < at.length; e++) {
            if (!rest.removed[n + at[e]] && Double.isFinite(rest.slabs.side(n + at[e], direction * values[e]))) {
                return false;
            }
        }
        return true;
    }

    private void fix(int j, Rational value) {
        steps.add(new Step.Fixed(j, value));
        if (value.signum() == 0) {
            rest.remove(j);
        } else {
            takeOut(j, Interval.exactly(value));
        }
    }

    /**
     * Removes a variable without cost that is in only one row, or that can satisfy all its rows by going to infinity.
     * Postsolve chooses its value.
     */
    private void defer(int j) {
        int size = rest.lengths[j];
        Step.Deferred step =
                new Step.Deferred(j, rest.intervals[j], new int[size], new Rational[size], new Interval[size]);
        int[] at = rest.line(j);
        for (int e = 0, t = 0; e < at.length; e++) {
            if (!rest.removed[n + at[e]]) {
                step.rows()[t] = at[e];
                step.entries()[t] = rest.columns.entries()[j][e];
                step.sides()[t++] = rest.intervals[n + at[e]];
            }
        }
        steps.add(step);
        takeOut(j, rest.intervals[j]);
    }

    /** Moves the variable's terms to the sides, for all its values within the range. */
    private void takeOut(int j, Interval range) {
        int[] at = rest.line(j);
        for (int e = 0; e < at.length; e++) {
            int k = n + at[e];
            if (!rest.removed[k]) {
                rest.set(
                        k,
                        Remainder.minus(
                                rest.intervals[k],
                                Remainder.times(range, rest.columns.entries()[j][e])));
            }
        }
        rest.remove(j);
    }
}
