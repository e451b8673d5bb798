package org.ellcert.engine.internal.lp.presolve;

import static org.ellcert.engine.internal.lp.presolve.LinkedMatrix.END;

import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;

/** The presolve reductions on a column: fixed variables, dual fixing, slack variables, and parallel columns. */
final class ColumnRules {
    private final Remainder rest;
    private final LinkedMatrix matrix;

    ColumnRules(Remainder rest) {
        this.rest = rest;
        matrix = rest.matrix;
    }

    void visit(int j) {
        int cost = rest.costs[j].signum();
        boolean mayFall = cost >= 0 && isUnhindered(j, -1);
        boolean mayRise = cost <= 0 && isUnhindered(j, 1);
        if (rest.isPoint(j) || (mayFall && mayRise)) {
            fix(j, Program.clamped(rest.intervals[j], Rational.ZERO));
        } else if (mayFall && rest.hasSide(j, -1)) {
            fixAtBound(j, -1);
        } else if (mayRise && rest.hasSide(j, 1)) {
            fixAtBound(j, 1);
        } else if (cost == 0 && (mayFall || mayRise || matrix.length(j) == 1)) {
            defer(j);
        }
    }

    /** Returns whether the variable has no lock in that direction: moving it that way cannot violate any row. */
    private boolean isUnhindered(int j, int direction) {
        for (int node = matrix.first(j); node != END; node = matrix.next(node)) {
            if (rest.hasSide(matrix.across(node), direction * matrix.sign(node))) {
                return false;
            }
        }
        return true;
    }

    void fixAtBound(int j, int direction) {
        fix(j, rest.exactSide(j, direction));
    }

    private void fix(int j, Rational value) {
        rest.steps.add(new Step.Fixed(j, value, rest.costs[j], matrix.copy(j)));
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
        Line column = matrix.copy(j);
        Line[] rows = new Line[column.slabs().length];
        Interval[] sides = new Interval[rows.length];
        for (int e = 0; e < rows.length; e++) {
            rows[e] = rest.sharedCopy(column.slabs()[e]);
            sides[e] = rest.intervals[column.slabs()[e]];
        }
        rest.steps.add(new Step.Deferred(j, rest.intervals[j], column, rows, sides));
        takeOut(j, rest.intervals[j]);
    }

    /** Moves the variable's terms to the sides, for all its values within the range. */
    private void takeOut(int j, Interval range) {
        for (int node = matrix.first(j); node != END; node = matrix.next(node)) {
            int row = matrix.across(node);
            rest.set(row, Numbers.less(rest.intervals[row], matrix.entry(node), range));
        }
        rest.remove(j);
    }

    /**
     * Acts on column j being factor times column k. If the costs are in that ratio too, the variables are joined. If not,
     * trading one for the other pays, and if only one has a bound in the way, it ends there.
     */
    void pair(int j, int k, Rational factor) {
        int dearer = Numbers.less(rest.costs[j], factor, rest.costs[k]).signum();
        int other = dearer * factor.signum();
        if (dearer == 0) {
            rest.steps.add(new Step.Joined(j, rest.intervals[j], k, rest.intervals[k], factor));
            rest.remove(j);
            rest.set(k, Numbers.less(rest.intervals[k], factor.negate(), rest.intervals[j]));
        } else if (rest.hasSide(j, -dearer) && !rest.hasSide(k, other)) {
            fixAtBound(j, -dearer);
        } else if (!rest.hasSide(j, -dearer) && rest.hasSide(k, other)) {
            fixAtBound(k, other);
        }
    }

    /** Returns false if doubles show that {@link #pair} would do nothing. */
    boolean mayPair(int j, int k, double factor) {
        double cost = Program.image(rest.costs[j]);
        double saving = cost - factor * Program.image(rest.costs[k]);
        return Math.abs(saving) <= Remainder.CLOSE * Math.abs(cost)
                || rest.hasSide(j, saving > 0 ? -1 : 1) != rest.hasSide(k, saving * factor > 0 ? 1 : -1);
    }
}
