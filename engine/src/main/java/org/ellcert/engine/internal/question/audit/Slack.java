package org.ellcert.engine.internal.question.audit;

import java.util.ArrayList;
import java.util.List;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * How far a point is from the two sides of a row or of a variable's bounds. A side that it meets within the tolerance
 * and its lost digits is at the distance 0, and a missing one at infinity.
 *
 * @param reach what a multiplier that is only noise is charged for: the distance to the nearer side, or to zero
 */
record Slack(double below, double above, double reach, boolean exactlyBelow, boolean exactlyAbove) {
    /** Returns the slacks of the rows, and then those of the variables, of which the integer ones count as fixed. */
    static List<Slack> of(PrintedPoint point, double tolerance) {
        List<Slack> slacks = new ArrayList<>();
        point.model.rows().forEach(row -> slacks.add(of(row.terms(), row.sides(), point, tolerance)));
        for (int j = 0; j < point.values.length; j++) {
            Variable variable = point.model.variables().get(j);
            Interval bounds = variable.integer() ? Interval.exactly(point.values[j]) : variable.bounds();
            slacks.add(of(Terms.unit(j), bounds, point, tolerance));
        }
        return slacks;
    }

    private static Slack of(Terms terms, Interval sides, PrintedPoint point, double tolerance) {
        Checkpoint.poll();
        Rational activity = Points.activity(terms, point.values);
        double tight = tolerance * Math.max(1, Points.magnitude(terms, point.values)) + point.hiddenIn(terms);
        double below = distance(sides.lower(), activity);
        double above = distance(sides.upper(), activity);
        double nearer = Math.min(below, above);
        return new Slack(
                below <= tight ? 0 : below,
                above <= tight ? 0 : above,
                nearer <= tight ? 0 : Math.min(nearer, Math.abs(activity.estimate())),
                below == 0,
                above == 0);
    }

    private static double distance(@Nullable Rational side, Rational activity) {
        if (side == null) {
            return Double.POSITIVE_INFINITY;
        }
        Rational exact = Arithmetic.difference(side, activity).abs();
        return exact.signum() == 0 ? 0 : Math.max(Double.MIN_NORMAL, exact.estimate());
    }

    double to(Side side) {
        return side == Side.LOWER ? below : above;
    }

    boolean meetsExactly(Side side) {
        return side == Side.LOWER ? exactlyBelow : exactlyAbove;
    }
}
