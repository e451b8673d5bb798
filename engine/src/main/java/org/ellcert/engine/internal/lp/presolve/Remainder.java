package org.ellcert.engine.internal.lp.presolve;

import static java.util.Objects.requireNonNull;
import static org.ellcert.engine.internal.lp.presolve.LinkedMatrix.END;

import java.util.ArrayList;
import java.util.List;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/** The part of a program that presolve has not yet removed, with the queue of rows and columns to look at again. */
final class Remainder {
    /** A difference in doubles within this share of its terms is no proof of a sign. */
    static final double CLOSE = 1e-9;

    final int n;
    final LinkedMatrix matrix;
    final Interval[] intervals;
    final Rational[] costs;
    final boolean[] removed;
    final List<Step> steps = new ArrayList<>();

    private final Program program;

    /** In doubles, at 2k the lower side of slab k, and at 2k + 1 its upper side. */
    private final double[] sides;

    /** For each row, the last copy that was made of it, unless one of its coefficients has changed since. */
    private final @Nullable Line[] copies;

    private final boolean[] rewritten;
    private final boolean[] moved;
    private final boolean[] queued;
    private IntList queue = new IntList();
    private int left;

    Remainder(Program program) {
        this.program = program;
        n = program.variableCount();
        matrix = new LinkedMatrix(program);
        intervals = program.intervals().clone();
        costs = program.costs().clone();
        left = intervals.length;
        removed = new boolean[left];
        sides = new double[2 * left];
        copies = new Line[left - n];
        rewritten = new boolean[left - n];
        moved = new boolean[n];
        queued = new boolean[left];
        for (int t = 0; t < left; t++) {
            int k = t + n < left ? t + n : t + n - left;
            setImage(k);
            revisit(k);
        }
    }

    private void setImage(int k) {
        Rational lower = intervals[k].lower();
        Rational upper = intervals[k].upper();
        sides[2 * k] = lower == null ? Double.NEGATIVE_INFINITY : Program.image(lower);
        sides[2 * k + 1] = upper == null ? Double.POSITIVE_INFINITY : Program.image(upper);
    }

    /** Returns the number of slabs that are left. */
    int left() {
        return left;
    }

    /** Returns the upper side of slab k for a positive direction, and else the lower. */
    double side(int k, int direction) {
        return sides[direction > 0 ? 2 * k + 1 : 2 * k];
    }

    boolean hasSide(int k, int direction) {
        return Double.isFinite(side(k, direction));
    }

    boolean isPoint(int k) {
        double width = sides[2 * k + 1] - sides[2 * k];
        return Double.isFinite(width) && width <= CLOSE * Math.abs(sides[2 * k]) && intervals[k].isPoint();
    }

    /** Returns the slabs that have changed since the last call. */
    IntList takeChanged() {
        IntList changed = queue;
        queue = new IntList();
        return changed;
    }

    /** Takes slab k off the queue. If it is a variable whose bounds have moved, its rows are queued, once for all moves. */
    void visiting(int k) {
        queued[k] = false;
        if (k < n && moved[k] && !removed[k]) {
            moved[k] = false;
            revisitNeighbours(k);
        }
    }

    void revisit(int k) {
        if (!queued[k] && !removed[k]) {
            queued[k] = true;
            queue.add(k);
        }
    }

    private void revisitNeighbours(int k) {
        for (int node = matrix.first(k); node != END; node = matrix.next(node)) {
            revisit(matrix.across(node));
        }
    }

    /**
     * Changes the sides of slab k. A row's variables are queued again only if a side appears or disappears, because the
     * column reductions do not depend on its value.
     */
    void set(int k, Interval interval) {
        boolean sameShape = (interval.lower() != null) == hasSide(k, -1) && (interval.upper() != null) == hasSide(k, 1);
        intervals[k] = interval;
        setImage(k);
        revisit(k);
        if (k < n) {
            moved[k] = true;
        } else if (!sameShape) {
            revisitNeighbours(k);
        }
    }

    /** Changes a coefficient. */
    void put(int row, int variable, Rational entry) {
        matrix.put(row, variable, entry);
        copies[row - n] = null;
        rewritten[row - n] = true;
        revisit(row);
        revisit(variable);
    }

    void remove(int k) {
        removed[k] = true;
        left--;
        matrix.detach(k);
        revisitNeighbours(k);
    }

    /** Returns a copy of a row, which may also have variables that were removed before. Many steps can share it. */
    Line sharedCopy(int row) {
        Line copy = copies[row - n];
        if (copy == null) {
            copy = matrix.copy(row);
            copies[row - n] = copy;
        }
        return copy;
    }

    /**
     * Returns the sign of how far a row's greatest (end 1) or least (−1) activity lies beyond its upper (sign 1) or lower
     * (−1) side. Nothing lies beyond a missing side. It is found in doubles, and again exactly if it is close.
     *
     * @param turned a node of the row whose variable is put at its other bound, or {@code END}
     */
    int excess(int row, int sign, int end, int turned) {
        if (!hasSide(row, sign)) {
            return -1;
        }
        double sum = -side(row, sign);
        double size = Math.abs(sum);
        for (int node = matrix.first(row); node != END && size < Double.POSITIVE_INFINITY; node = matrix.next(node)) {
            double term = matrix.value(node) * side(matrix.across(node), direction(node, end, turned));
            sum += term;
            size += Math.abs(term);
        }
        return Double.isInfinite(sum) || size == 0 || Math.abs(sum) > CLOSE * size
                ? sign * (int) Math.signum(sum)
                : sign * exactExcess(row, sign, end, turned);
    }

    private int exactExcess(int row, int sign, int end, int turned) {
        RationalSum sum = new RationalSum().add(exactSide(row, sign).negate());
        for (int node = matrix.first(row); node != END; node = matrix.next(node)) {
            sum.add(matrix.entry(node), exactSide(matrix.across(node), direction(node, end, turned)));
        }
        return sum.value().signum();
    }

    private int direction(int node, int end, int turned) {
        return (node == turned ? -end : end) * matrix.sign(node);
    }

    /** Returns a side that is finite. */
    Rational exactSide(int k, int direction) {
        return requireNonNull(Numbers.side(intervals[k], direction));
    }

    /** Returns the slabs that are left, in order. */
    int[] kept() {
        int[] kept = new int[left];
        for (int k = 0, t = 0; t < left; k++) {
            if (!removed[k]) {
                kept[t++] = k;
            }
        }
        return kept;
    }

    Program toProgram(int[] kept) {
        int[] position = new int[n];
        int width = 0;
        while (width < kept.length && kept[width] < n) {
            position[kept[width]] = width;
            width++;
        }
        int height = kept.length - width;
        Program reduced =
                new Program(new int[height][], new Rational[height][], new Interval[kept.length], new Rational[width]);
        for (int t = 0; t < kept.length; t++) {
            Checkpoint.poll();
            reduced.intervals()[t] = intervals[kept[t]];
            if (t < width) {
                reduced.costs()[t] = costs[kept[t]];
            } else {
                writeRow(kept[t], position, reduced, t - width);
            }
        }
        return reduced;
    }

    private void writeRow(int row, int[] position, Program reduced, int i) {
        Line line = matrix.copy(row);
        for (int e = 0; e < line.slabs().length; e++) {
            line.slabs()[e] = position[line.slabs()[e]];
        }
        Rational[] given = program.entries()[row - n];
        reduced.columns()[i] = line.slabs();
        reduced.entries()[i] = rewritten[row - n] || given.length != matrix.length(row) ? line.entries() : given;
    }
}
