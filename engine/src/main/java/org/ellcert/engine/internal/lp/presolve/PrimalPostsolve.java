package org.ellcert.engine.internal.lp.presolve;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Maps a point back to the original program, undoing the presolve steps from last to first. A variable counts as zero until
 * it is restored. A point that is not quite feasible comes back as not quite feasible.
 */
final class PrimalPostsolve {
    /** The activity of a longer row is kept up to date, because it may be needed once for each of its variables. */
    private static final int LONG_ROW = 32;

    private record Activity(Line row, Rational value) {}

    private final Rational[] point;
    private final boolean toAVertex;
    private final Map<Integer, Activity> ofLongRows = new HashMap<>();

    /** Where there is a choice of values, it takes a bound if {@code toAVertex} is set, and else the one nearest zero. */
    PrimalPostsolve(Rational[] point, boolean toAVertex) {
        this.point = point;
        this.toAVertex = toAVertex;
    }

    Rational[] undo(List<Step> steps) {
        for (int s = steps.size() - 1; s >= 0; s--) {
            Checkpoint.poll();
            undo(steps.get(s));
        }
        return point;
    }

    private void undo(Step any) {
        if (any instanceof Step.Fixed step) {
            restore(step.variable(), step.value(), step.column());
        } else if (any instanceof Step.Substituted step) {
            Rational rest = Arithmetic.difference(step.side(), step.others().dot(point));
            restore(step.variable(), Numbers.quotient(rest, step.pivot()), step.column());
        } else if (any instanceof Step.Deferred step) {
            Rational value = preferred(step.bounds());
            for (int e = 0; e < step.rows().length; e++) {
                Rational entry = step.column().entries()[e];
                Rational others = activity(step.column().slabs()[e], step.rows()[e]);
                value = fitted(value, entry, others, step.sides()[e]);
            }
            restore(step.variable(), value, step.column());
        } else if (any instanceof Step.Joined step) {
            Rational sum = point[step.other()];
            Rational value = fitted(preferred(step.bounds()), step.factor().negate(), sum, step.otherBounds());
            point[step.variable()] = value;
            point[step.other()] = Numbers.less(sum, step.factor(), value);
        }
    }

    private Rational preferred(Interval bounds) {
        Rational lower = bounds.lower();
        Rational upper = bounds.upper();
        if (toAVertex && lower != null && (upper == null || lower.abs().compareTo(upper.abs()) <= 0)) {
            return lower;
        }
        return toAVertex && upper != null ? upper : Program.clamped(bounds, Rational.ZERO);
    }

    /** Returns the value nearest to the given one at which others + entry × value lies within the sides. */
    private static Rational fitted(Rational value, Rational entry, Rational others, Interval sides) {
        Rational activity = Arithmetic.sum(others, Numbers.product(entry, value));
        Optional<Side> broken = Points.brokenSide(sides, activity);
        return broken.isEmpty()
                ? value
                : Numbers.quotient(Arithmetic.difference(requireNonNull(sides.side(broken.get())), others), entry);
    }

    @SuppressWarnings("ReferenceEquality") // A row whose coefficients have changed has another copy.
    private Rational activity(int row, Line line) {
        if (line.slabs().length < LONG_ROW) {
            return line.dot(point);
        }
        Activity known = ofLongRows.get(row);
        if (known == null || known.row() != line) {
            known = new Activity(line, line.dot(point));
            ofLongRows.put(row, known);
        }
        return known.value();
    }

    private void restore(int j, Rational value, Line column) {
        point[j] = value;
        for (int e = 0; e < column.slabs().length && !ofLongRows.isEmpty(); e++) {
            Activity known = ofLongRows.get(column.slabs()[e]);
            if (known != null) {
                Rational term = Numbers.product(column.entries()[e], value);
                ofLongRows.put(column.slabs()[e], new Activity(known.row(), Arithmetic.sum(known.value(), term)));
            }
        }
    }
}
