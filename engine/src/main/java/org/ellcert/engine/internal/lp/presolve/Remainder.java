package org.ellcert.engine.internal.lp.presolve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.ExactMatrix;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/** The part of a program that presolve has not yet removed, with the queue of rows and columns to look at again. */
final class Remainder {
    final Program program;
    final int n;

    /** The present bounds and sides, exactly and in doubles. */
    final Interval[] intervals;

    final Slabs slabs;
    final ExactMatrix rows;
    final ExactMatrix columns;
    final boolean[] removed;

    /** For each slab, how many entries of its row or column are left. */
    final int[] lengths;

    private final boolean[] queued;
    private IntList queue = new IntList();

    Remainder(Program program) {
        this.program = program;
        n = program.variableCount();
        intervals = program.intervals().clone();
        slabs = program.image();
        rows = new ExactMatrix(slabs.rows(), program.entries(), new int[program.rowCount()], new int[n]);
        columns = rows.transpose();
        removed = new boolean[intervals.length];
        lengths = new int[intervals.length];
        queued = new boolean[intervals.length];
        for (int t = 0; t < intervals.length; t++) {
            int k = (t + n) % intervals.length;
            lengths[k] = line(k).length;
            revisit(k);
        }
    }

    /** Returns the rows that hold variable k, or the variables of the row that is slab k. */
    int[] line(int k) {
        return k < n ? columns.scaled().columns()[k] : rows.scaled().columns()[k - n];
    }

    /** Returns the slabs that have changed since the last call. */
    IntList takeChanged() {
        IntList changed = queue;
        queue = new IntList();
        for (int t = 0; t < changed.size(); t++) {
            queued[changed.get(t)] = false;
        }
        return changed;
    }

    private void revisit(int k) {
        if (!queued[k] && !removed[k]) {
            queued[k] = true;
            queue.add(k);
        }
    }

    private void revisitNeighbours(int k) {
        for (int other : line(k)) {
            revisit(k < n ? n + other : other);
        }
    }

    /**
     * Changes the sides of slab k. A row's variables are queued again only if a side appears or disappears, because the
     * column reductions do not depend on its value.
     */
    void set(int k, Interval interval) {
        boolean sameShape = (interval.lower() == null) == (intervals[k].lower() == null)
                && (interval.upper() == null) == (intervals[k].upper() == null);
        intervals[k] = interval;
        Program.setImage(slabs, k, interval);
        revisit(k);
        if (k < n || !sameShape) {
            revisitNeighbours(k);
        }
    }

    void remove(int k) {
        removed[k] = true;
        for (int other : line(k)) {
            lengths[k < n ? n + other : other]--;
        }
        revisitNeighbours(k);
    }

    /** Returns the slabs that are left, in order. */
    int[] kept() {
        return IntStream.range(0, removed.length).filter(k -> !removed[k]).toArray();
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
        Arrays.setAll(reduced.intervals(), t -> intervals[kept[t]]);
        Arrays.setAll(reduced.costs(), t -> program.costs()[kept[t]]);
        for (int r = 0; r < height; r++) {
            Checkpoint.poll();
            int k = kept[width + r];
            int[] all = line(k);
            int[] at = new int[lengths[k]];
            Rational[] entries = at.length == all.length ? program.entries()[k - n] : new Rational[at.length];
            for (int e = 0, size = 0; e < all.length; e++) {
                if (!removed[all[e]]) {
                    at[size] = position[all[e]];
                    if (at.length < all.length) {
                        entries[size] = program.entries()[k - n][e];
                    }
                    size++;
                }
            }
            reduced.columns()[r] = at;
            reduced.entries()[r] = entries;
        }
        return reduced;
    }

    /** Returns {factor × x : x in the interval}, for a factor that is not zero. */
    static Interval times(Interval interval, Rational factor) {
        Rational lower =
                interval.lower() == null ? null : Fractions.shortened(Arithmetic.product(interval.lower(), factor));
        Rational upper =
                interval.upper() == null ? null : Fractions.shortened(Arithmetic.product(interval.upper(), factor));
        return factor.signum() > 0 ? new Interval(lower, upper) : new Interval(upper, lower);
    }

    static Interval over(Interval interval, Rational divisor) {
        return times(interval, Arithmetic.quotient(Rational.ONE, divisor));
    }

    /** Returns {x − y : x in the first, y in the second}. */
    static Interval minus(Interval first, Interval second) {
        return new Interval(difference(first.lower(), second.upper()), difference(first.upper(), second.lower()));
    }

    private static @Nullable Rational difference(@Nullable Rational a, @Nullable Rational b) {
        return a == null || b == null ? null : Arithmetic.difference(a, b);
    }
}
