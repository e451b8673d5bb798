package org.ellcert.engine.internal.lp.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Propagates bounds through the rows in doubles, looking for a row that cannot be satisfied. The tightened bounds are
 * discarded. The result is the chain of rows behind a conflict, as Farkas multipliers for the lift.
 */
public final class Propagation {
    /** Propagation stops when it has read the rows this many times over. */
    private static final int MOST_PASSES = 6;

    /** A bound is worth moving by this share of its variable's range. */
    private static final double PROGRESS = 0.05;

    /** A violation below this share of the size of a row's terms may be rounding error, and is no conflict. */
    private static final double CLEAR = 1e-7;

    /** Longer rows are propagated only when no short row is waiting. */
    private static final int LONG_ROW = 64;

    /** It may also read this many entries, so that a small model gets more passes. */
    private static final long EXTRA_WORK = 10_000;

    /** A bound that was deduced for one entry of a row, from the row's upper (sign 1) or lower (−1) side. */
    private static final class Deduction {
        final int row;
        final int entry;
        final int sign;

        /** The deduction that gave the previous bound, or null if that was the model's own. */
        final @Nullable Deduction previous;

        /** The multiplier of this bound in the proof of the conflict. */
        double weight;

        Deduction(int row, int entry, int sign, @Nullable Deduction previous) {
            this.row = row;
            this.entry = entry;
            this.sign = sign;
            this.previous = previous;
        }
    }

    private final Slabs slabs;
    private final SparseMatrix rows;
    private final SparseMatrix columns;
    private final int n;

    /** At 2j the upper bound of variable j, and at 2j + 1 its lower bound. */
    private final double[] bounds;

    private final @Nullable Deduction[] sources;
    private final List<Deduction> trail = new ArrayList<>();
    private final boolean[] waiting;
    private IntList shortRows = new IntList();
    private IntList longRows = new IntList();

    private Propagation(Slabs slabs, SparseMatrix columns) {
        this.slabs = slabs;
        this.columns = columns;
        rows = slabs.rows();
        n = slabs.variableCount();
        bounds = new double[2 * n];
        Arrays.setAll(bounds, b -> b % 2 == 0 ? slabs.upper()[b / 2] : slabs.lower()[b / 2]);
        sources = new Deduction[bounds.length];
        waiting = new boolean[rows.height()];
        for (int i = 0; i < waiting.length; i++) {
            enqueue(i);
        }
    }

    /** Returns approximate Farkas multipliers if propagation finds a conflict. The slabs should be well scaled. */
    public static Optional<Candidate> conflict(Slabs slabs, SparseMatrix columns) {
        return new Propagation(slabs, columns).run();
    }

    private void enqueue(int i) {
        if (!waiting[i]) {
            waiting[i] = true;
            (rows.columns()[i].length > LONG_ROW ? longRows : shortRows).add(i);
        }
    }

    private Optional<Candidate> run() {
        long work = MOST_PASSES * rows.nonzeros() + EXTRA_WORK;
        while (work > 0 && shortRows.size() + longRows.size() > 0) {
            Checkpoint.poll();
            IntList round = shortRows.size() > 0 ? shortRows : longRows;
            if (shortRows.size() > 0) {
                shortRows = new IntList();
            } else {
                longRows = new IntList();
            }
            for (int t = 0; t < round.size(); t++) {
                int i = round.get(t);
                waiting[i] = false;
                work -= rows.columns()[i].length;
                for (int sign = 1; sign >= -1; sign -= 2) {
                    if (Double.isFinite(slabs.side(n + i, sign)) && !tighten(i, sign)) {
                        return Optional.of(explain(i, sign));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the bound at which coefficient × variable j is least. */
    private static int least(int j, double coefficient) {
        return 2 * j + (coefficient > 0 ? 1 : 0);
    }

    /** Tightens bounds from sign × row ≤ sign × side. Returns false if the bounds cannot satisfy that. */
    private boolean tighten(int i, int sign) {
        int[] at = rows.columns()[i];
        double[] values = rows.values()[i];
        double slack = sign * slabs.side(n + i, sign);
        double size = Math.abs(slack);
        int unbounded = -1;
        for (int e = 0; e < at.length; e++) {
            double term = sign * values[e] * bounds[least(at[e], sign * values[e])];
            if (Double.isFinite(term)) {
                slack -= term;
                size += Math.abs(term);
            } else if (unbounded >= 0) {
                return true;
            } else {
                unbounded = e;
            }
        }
        if (unbounded < 0 && slack < 0) {
            return slack >= -CLEAR * (1 + size);
        }
        for (int e = Math.max(unbounded, 0); e < (unbounded < 0 ? at.length : unbounded + 1); e++) {
            double coefficient = sign * values[e];
            int near = least(at[e], coefficient);
            double bound = slack / coefficient + (unbounded < 0 ? bounds[near] : 0);
            double gain = Math.signum(coefficient) * (bounds[near ^ 1] - bound);
            if (gain > CLEAR + PROGRESS * Math.abs(unbounded < 0 ? bound - bounds[near] : bound)) {
                bounds[near ^ 1] = bound;
                Deduction deduction = new Deduction(i, e, sign, sources[near ^ 1]);
                sources[near ^ 1] = deduction;
                trail.add(deduction);
                for (int other : columns.columns()[at[e]]) {
                    enqueue(other);
                }
            }
        }
        return true;
    }

    /** Walks the trail backwards, and replaces each deduced bound in the proof by the row that implied it. */
    private Candidate explain(int i, int sign) {
        double[] multipliers = new double[slabs.size()];
        double[] sizes = new double[n];
        lean(i, sign, -1, multipliers, sizes);
        for (int t = trail.size() - 1; t >= 0; t--) {
            Deduction deduction = trail.get(t);
            double coefficient = deduction.sign * rows.values()[deduction.row][deduction.entry];
            sources[least(rows.columns()[deduction.row][deduction.entry], coefficient) ^ 1] = deduction.previous;
            if (deduction.weight > 0) {
                lean(
                        deduction.row,
                        deduction.sign * deduction.weight / Math.abs(coefficient),
                        deduction.entry,
                        multipliers,
                        sizes);
            }
        }
        boolean[] support = new boolean[multipliers.length];
        for (int k = 0; k < support.length; k++) {
            support[k] = Math.abs(multipliers[k]) > (k < n ? CLEAR * CLEAR * sizes[k] : 0);
        }
        return new Candidate(Candidate.Belief.INFEASIBLE, new double[n], multipliers, support);
    }

    /** Adds a multiple of row i to the proof, and charges the bounds that cancel its entries, except for one entry. */
    private void lean(int i, double multiplier, int except, double[] multipliers, double[] sizes) {
        multipliers[n + i] += multiplier;
        int[] at = rows.columns()[i];
        for (int e = 0; e < at.length; e++) {
            double term = multiplier * rows.values()[i][e];
            multipliers[at[e]] -= term;
            sizes[at[e]] += Math.abs(term);
            Deduction source = sources[least(at[e], term)];
            if (e != except && source != null) {
                source.weight += Math.abs(term);
            }
        }
    }
}
