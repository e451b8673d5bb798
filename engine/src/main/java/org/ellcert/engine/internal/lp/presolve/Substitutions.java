package org.ellcert.engine.internal.lp.presolve;

import static org.ellcert.engine.internal.lp.presolve.LinkedMatrix.END;

import java.util.ArrayList;
import java.util.List;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;

/**
 * Solves an equation for one of its variables, and takes that variable out of all other rows and of the costs. This is done
 * where the equation then disappears: if it has two variables, or if the variable is free or the rows imply its bounds.
 */
final class Substitutions {
    /** The matrix may grow by this many entries in one substitution, if none of them cancel. */
    private static final int MOST_GROWTH = 2;

    /** Longer rows are neither added to other rows nor asked to imply a bound, unless the variable is in no other. */
    private static final int LONG_ROW = 64;

    /** A pivot is at least this share of its row's largest entry, so that the scale of the entries does not spread. */
    private static final double LEAST_PIVOT = 1e-3;

    /** An entry that nearly cancels, to less than this share, is rounding noise of the data and would spoil the scaling. */
    private static final double LEAST_REMAINDER = 1e-6;

    /** One of two variables is substituted if it has at most this many entries, or no more than the other. */
    private static final int SHORT_COLUMN = 8;

    private final Remainder rest;
    private final LinkedMatrix matrix;

    Substitutions(Remainder rest) {
        this.rest = rest;
        matrix = rest.matrix;
    }

    /** Substitutes the variable if that is worthwhile, and returns how many entries that has read or written. */
    long visit(int j) {
        int pivot = pivot(j);
        if (pivot == END) {
            return 0;
        }
        int row = matrix.across(pivot);
        if (Numbers.hasManyDigits(matrix.entry(pivot)) && !cancels(j, pivot)) {
            return matrix.length(j);
        }
        long work = (long) matrix.length(j) * matrix.length(row);
        boolean free = isImplied(j, 1) && isImplied(j, -1);
        if (free || (matrix.length(row) == 2 && rest.isPoint(row) && isTheShorter(j, pivot))) {
            substitute(j, pivot, free ? Interval.FREE : rest.intervals[j]);
        }
        return work;
    }

    /** Returns the node of the shortest row that could be solved for the variable, and among those of an entry ±1. */
    private int pivot(int j) {
        int best = END;
        int leastRank = Integer.MAX_VALUE;
        for (int node = matrix.first(j); node != END; node = matrix.next(node)) {
            int length = matrix.length(matrix.across(node));
            int rank = 2 * length + (Math.abs(matrix.value(node)) == 1 ? 0 : 1);
            boolean sparse = matrix.length(j) == 1
                    || (length <= LONG_ROW && (length - 2L) * (matrix.length(j) - 2) - 2 <= MOST_GROWTH);
            if (rank < leastRank && length > 1 && sparse && isEquation(j, node) && isStable(j, node)) {
                best = node;
                leastRank = rank;
            }
        }
        return best;
    }

    /** An inequality counts as one if the variable is in no other row, and its cost presses it against a side. */
    private boolean isEquation(int j, int node) {
        return rest.isPoint(matrix.across(node))
                || (matrix.length(j) == 1
                        && rest.costs[j].signum() != 0
                        && rest.hasSide(matrix.across(node), pressed(j, node)));
    }

    private int pressed(int j, int node) {
        return -rest.costs[j].signum() * matrix.sign(node);
    }

    private boolean isStable(int j, int pivot) {
        double largest = Math.abs(matrix.value(pivot)) / LEAST_PIVOT;
        int node = matrix.length(j) == 1 ? END : matrix.first(matrix.across(pivot));
        while (node != END && Math.abs(matrix.value(node)) <= largest) {
            node = matrix.next(node);
        }
        return node == END;
    }

    /** Returns whether dividing by the pivot may cancel, because all of its row or all of its column has its magnitude. */
    private boolean cancels(int j, int pivot) {
        double magnitude = Math.abs(matrix.value(pivot));
        return isUniform(j, magnitude) || isUniform(matrix.across(pivot), magnitude);
    }

    private boolean isUniform(int slab, double magnitude) {
        int node = matrix.first(slab);
        while (node != END && Math.abs(matrix.value(node)) == magnitude) {
            node = matrix.next(node);
        }
        return node == END;
    }

    private boolean isTheShorter(int j, int pivot) {
        int first = matrix.first(matrix.across(pivot));
        int other = matrix.across(matrix.across(first) == j ? matrix.next(first) : first);
        return matrix.length(j) <= Math.max(SHORT_COLUMN, matrix.length(other));
    }

    /** Returns whether the variable has no bound in that direction, or one row and the other bounds keep it within it. */
    private boolean isImplied(int j, int direction) {
        if (!rest.hasSide(j, direction)) {
            return true;
        }
        for (int node = matrix.first(j); node != END; node = matrix.next(node)) {
            int row = matrix.across(node);
            int sign = direction * matrix.sign(node);
            if ((matrix.length(row) <= LONG_ROW || matrix.length(j) == 1)
                    && rest.excess(row, sign, -sign, LinkedMatrix.twin(node)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** A change to the program, which is made only once all the numbers of a substitution are known to be short. */
    private record Entry(int row, int variable, Rational value) {}

    private void substitute(int j, int pivot, Interval bounds) {
        int row = matrix.across(pivot);
        Rational side = rest.exactSide(row, pressed(j, pivot));
        Line column = matrix.copy(j);
        Line others = othersOf(row, j);
        Interval[] sides = new Interval[column.slabs().length];
        List<Entry> entries = new ArrayList<>();
        for (int e = 0; e < sides.length; e++) {
            int target = column.slabs()[e];
            Rational factor = Numbers.quotient(column.entries()[e], matrix.entry(pivot));
            sides[e] = target == row
                    ? Numbers.less(Interval.exactly(side), matrix.entry(pivot), bounds)
                    : Numbers.less(rest.intervals[target], factor, Interval.exactly(side));
            if (!Numbers.isShort(sides[e].lower())
                    || !Numbers.isShort(sides[e].upper())
                    || (target != row && !planRow(target, factor, others, entries))) {
                return;
            }
        }
        Rational price = Numbers.quotient(rest.costs[j], matrix.entry(pivot));
        Rational[] costs = new Rational[others.slabs().length];
        for (int e = 0; e < costs.length; e++) {
            costs[e] = Numbers.less(rest.costs[others.slabs()[e]], price, others.entries()[e]);
            if (price.signum() != 0 && !Numbers.isShort(costs[e])) {
                return;
            }
        }
        rest.steps.add(new Step.Substituted(j, row, matrix.entry(pivot), others, side, rest.costs[j], column));
        rest.remove(j);
        for (Entry entry : entries) {
            rest.put(entry.row(), entry.variable(), entry.value());
        }
        for (int e = 0; e < sides.length; e++) {
            rest.set(column.slabs()[e], sides[e]);
        }
        for (int e = 0; e < costs.length; e++) {
            rest.costs[others.slabs()[e]] = costs[e];
            rest.revisit(others.slabs()[e]);
        }
    }

    private Line othersOf(int row, int j) {
        Line others = new Line(new int[matrix.length(row) - 1], new Rational[matrix.length(row) - 1]);
        for (int node = matrix.first(row), e = 0; node != END; node = matrix.next(node)) {
            if (matrix.across(node) != j) {
                others.slabs()[e] = matrix.across(node);
                others.entries()[e++] = matrix.entry(node);
            }
        }
        return others;
    }

    /** Lists the entries of target − factor × others, and returns whether all are fit to be used. */
    private boolean planRow(int target, Rational factor, Line others, List<Entry> entries) {
        for (int e = 0; e < others.slabs().length; e++) {
            int node = matrix.find(target, others.slabs()[e]);
            Rational value =
                    Numbers.less(node == END ? Rational.ZERO : matrix.entry(node), factor, others.entries()[e]);
            boolean noise = node != END
                    && value.signum() != 0
                    && Math.abs(value.estimate()) < LEAST_REMAINDER * Math.abs(matrix.value(node));
            if (noise || !Numbers.isShort(value)) {
                return false;
            }
            entries.add(new Entry(target, others.slabs()[e], value));
        }
        return true;
    }
}
