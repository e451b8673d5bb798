package org.ellcert.engine.internal.lp.program;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.ExactMatrix;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Sides;
import org.jspecify.annotations.Nullable;

/**
 * A linear program in exact numbers and without names: minimise costs · y over n + m slabs, which are numbered as in
 * {@link Slabs}. Its arrays are never modified, so programs may share them.
 *
 * @param columns row i has {@code entries[i][k]}, which is not zero, in column {@code columns[i][k]}
 * @param intervals the bounds of the variables, then the sides of the rows
 * @param costs one per variable; all zero where only feasibility matters
 */
public record Program(int[][] columns, Rational[][] entries, Interval[] intervals, Rational[] costs) {
    /** Magnitudes are kept between this and its inverse in doubles, so that products do not overflow. */
    private static final double LARGEST = 1e100;

    /** Returns the model's inequalities, with no costs. */
    public static Program of(Model model) {
        int n = model.variables().size();
        int m = model.rows().size();
        Program program = new Program(new int[m][], new Rational[m][], new Interval[n + m], Fractions.zeros(n));
        for (int j = 0; j < n; j++) {
            program.intervals[j] = model.variables().get(j).bounds();
        }
        for (int i = 0; i < m; i++) {
            Checkpoint.poll();
            Terms terms = model.rows().get(i).terms();
            int[] at = new int[terms.size()];
            Rational[] row = new Rational[at.length];
            for (int k = 0; k < at.length; k++) {
                at[k] = terms.variable(k);
                row[k] = terms.coefficient(k);
            }
            program.columns[i] = at;
            program.entries[i] = row;
            program.intervals[n + i] = model.rows().get(i).sides();
        }
        return program;
    }

    /** Returns the model with the costs to minimise: its objective's, or their negatives if that is maximised. */
    public static Program withObjective(Model model) {
        return withObjective(model, of(model));
    }

    /** Does the same, given the program of the model's inequalities. */
    public static Program withObjective(Model model, Program inequalities) {
        Program program = inequalities.withoutCosts();
        Terms terms = model.objective().terms();
        for (int k = 0; k < terms.size(); k++) {
            program.costs[terms.variable(k)] =
                    model.objective().isMaximized() ? terms.coefficient(k).negate() : terms.coefficient(k);
        }
        return program;
    }

    /**
     * Returns the program whose solutions are the rays of this one along which the cost falls at a rate of 1 or more.
     */
    public Program improvingRays() {
        int[] at = IntStream.range(0, costs.length)
                .filter(j -> costs[j].signum() != 0)
                .toArray();
        Interval[] cones = Arrays.stream(intervals)
                .map(sides -> new Interval(
                        sides.lower() == null ? null : Rational.ZERO, sides.upper() == null ? null : Rational.ZERO))
                .toArray(Interval[]::new);
        return withoutCosts()
                .withIntervals(cones)
                .plusRows(
                        new int[][] {at},
                        new Rational[][] {
                            Arrays.stream(at).mapToObj(j -> costs[j]).toArray(Rational[]::new)
                        },
                        new Interval[] {Interval.atMost(Rational.ONE.negate())});
    }

    public int variableCount() {
        return costs.length;
    }

    public int rowCount() {
        return columns.length;
    }

    public int size() {
        return intervals.length;
    }

    public boolean hasCosts() {
        for (Rational cost : costs) {
            if (cost.signum() != 0) {
                return true;
            }
        }
        return false;
    }

    public Program withCosts(Rational[] others) {
        return new Program(columns, entries, intervals, others);
    }

    public Program withoutCosts() {
        return withCosts(Fractions.zeros(costs.length));
    }

    public Program withIntervals(Interval[] others) {
        return new Program(columns, entries, others, costs);
    }

    /** Returns the program with further rows after its own. */
    public Program plusRows(int[][] moreColumns, Rational[][] moreEntries, Interval[] sides) {
        return new Program(joined(columns, moreColumns), joined(entries, moreEntries), joined(intervals, sides), costs);
    }

    private static <T> T[] joined(T[] first, T[] second) {
        T[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** Returns the program with only these slabs, which are in order and include every variable. */
    public Program withSlabs(int[] kept) {
        int[] rows = Arrays.stream(kept)
                .skip(costs.length)
                .map(k -> k - costs.length)
                .toArray();
        return new Program(
                Arrays.stream(rows).mapToObj(i -> columns[i]).toArray(int[][]::new),
                Arrays.stream(rows).mapToObj(i -> entries[i]).toArray(Rational[][]::new),
                Arrays.stream(kept).mapToObj(k -> intervals[k]).toArray(Interval[]::new),
                costs);
    }

    /** Returns row i times a point, not reduced. */
    public Rational activity(int i, Rational[] point) {
        return ExactMatrix.dot(columns[i], entries[i], point);
    }

    /** Returns the cost of a point, not reduced. */
    public Rational cost(Rational[] point) {
        RationalSum sum = new RationalSum();
        for (int j = 0; j < costs.length; j++) {
            sum.add(costs[j], point[j]);
        }
        return sum.value();
    }

    /**
     * Returns Σ multiplier × side, with the upper side for a positive multiplier and the lower for a negative one.
     * Returns null if one of those sides is infinite.
     */
    public @Nullable Rational rightSide(Rational[] multipliers) {
        RationalSum sum = new RationalSum();
        for (int k = 0; k < multipliers.length; k++) {
            Rational side = multipliers[k].signum() == 0
                    ? Rational.ZERO
                    : intervals[k].side(multipliers[k].signum() > 0 ? Side.UPPER : Side.LOWER);
            if (side == null) {
                return null;
            }
            sum.add(side, multipliers[k]);
        }
        return sum.value();
    }

    /**
     * Returns whether a witness is a feasible point, a proof of infeasibility, or an optimum with no duality gap. It
     * does not check that the multipliers cancel the variables, which is left to the checker.
     */
    public boolean isSettledBy(Witness witness) {
        if (witness instanceof Witness.Farkas farkas) {
            Rational sum = rightSide(farkas.multipliers());
            return sum != null && sum.signum() < 0;
        }
        if (witness instanceof Witness.Enclosure both) {
            Rational sum = rightSide(both.multipliers());
            return sum != null && sum.negate().equals(cost(both.values())) && isSolvedBy(both.values());
        }
        return isSolvedBy(((Witness.Point) witness).values());
    }

    private boolean isSolvedBy(Rational[] point) {
        for (int k = 0; k < intervals.length; k++) {
            Checkpoint.poll();
            if (!holds(k, point)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a point is within the sides of slab k. */
    public boolean holds(int k, Rational[] point) {
        return Points.brokenSide(intervals[k], k < costs.length ? point[k] : activity(k - costs.length, point))
                .isEmpty();
    }

    /** Returns the value of slab k that is nearest to the given one. */
    public Rational clamped(int k, Rational value) {
        return clamped(intervals[k], value);
    }

    public static Rational clamped(Interval interval, Rational value) {
        return Points.brokenSide(interval, value).map(interval::side).orElse(value);
    }

    /** Returns a slab whose lower side is above its upper side, or −1. */
    public int crossedSlab() {
        for (int k = 0; k < intervals.length; k++) {
            if (Sides.areCrossed(intervals[k])) {
                return k;
            }
        }
        return -1;
    }

    /** Returns the slabs in doubles, in the program's own units. */
    public Slabs image() {
        double[][] values = new double[entries.length][];
        for (int i = 0; i < values.length; i++) {
            Checkpoint.poll();
            values[i] = new double[entries[i].length];
            for (int k = 0; k < values[i].length; k++) {
                values[i][k] = image(entries[i][k]);
            }
        }
        Slabs slabs =
                new Slabs(new SparseMatrix(costs.length, columns, values), new double[size()], new double[size()]);
        for (int k = 0; k < intervals.length; k++) {
            setImage(slabs, k, intervals[k]);
        }
        return slabs;
    }

    public static void setImage(Slabs slabs, int k, Interval interval) {
        slabs.lower()[k] = lowerImage(interval);
        slabs.upper()[k] = upperImage(interval);
    }

    public static double lowerImage(Interval interval) {
        return interval.lower() == null ? Double.NEGATIVE_INFINITY : image(interval.lower());
    }

    public static double upperImage(Interval interval) {
        return interval.upper() == null ? Double.POSITIVE_INFINITY : image(interval.upper());
    }

    public static double image(Rational value) {
        double estimate = value.estimate();
        double size = Math.abs(estimate);
        return size < 1 / LARGEST ? value.signum() / LARGEST : size > LARGEST ? value.signum() * LARGEST : estimate;
    }
}
