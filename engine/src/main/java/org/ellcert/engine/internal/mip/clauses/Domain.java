package org.ellcert.engine.internal.mip.clauses;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.jspecify.annotations.Nullable;

/** The local bounds of the integer variables, as a trail of literals that can be undone, with bound propagation. */
public final class Domain {
    /**
     * A generous bound on the relative error of one operation. Slacks are enlarged by it, so that deductions hold
     * exactly.
     */
    private static final double ROUNDOFF = 4e-16;

    /** The checker reads the whole row for each literal that it implies, so a long row implies only so many at once. */
    private static final int MOST_TERMS_CHECKED = 6000;

    /**
     * A quotient is enlarged by this share before it is rounded down, so that rounding cannot cut off a whole value.
     */
    private static final double QUOTIENT_MARGIN = 1e-14;

    /** The bounds, by slot. */
    public final double[] limits;

    public long work;

    private final Knapsacks rows;
    private final double[] global;

    /** For each slot, where on the trail its bound stands, or −1. */
    private final int[] positions;

    private long[] literals = new long[64];
    private @Nullable Nogood[] reasons = new Nogood[literals.length];
    private int[] earlier = new int[literals.length];
    private int size;

    /**
     * The slack of each knapsack, or NaN if a bound is infinite. Updates accumulate rounding errors, so these only
     * select the rows to propagate, and every deduction recomputes its slack.
     */
    private final double[] slacks;

    private final IntList queue = new IntList();
    private final boolean[] queued;
    private int head;

    public Domain(Knapsacks rows) {
        this.rows = rows;
        global = rows.facts.limits;
        limits = global.clone();
        positions = new int[limits.length];
        Arrays.fill(positions, -1);
        slacks = new double[rows.all.length];
        queued = new boolean[slacks.length];
        for (int r = 0; r < slacks.length; r++) {
            slacks[r] = rows.all[r].side();
            for (int k = 0; k < rows.all[r].slots().length; k++) {
                slacks[r] -= rows.all[r].coefficients()[k] * limits[rows.all[r].slots()[k]];
            }
            slacks[r] = Double.isFinite(slacks[r]) ? slacks[r] : Double.NaN;
            enqueue(r);
        }
    }

    public int size() {
        return size;
    }

    public long literal(int position) {
        return literals[position];
    }

    /** Returns a nogood with the literal's negation and otherwise only earlier literals; null for a decision. */
    public @Nullable Nogood reason(int position) {
        return reasons[position];
    }

    public boolean isFixed(int variable) {
        return limits[2 * variable] == limits[2 * variable + 1];
    }

    public boolean holds(long literal) {
        double limit = limits[Literals.slot(literal)];
        return Literals.isUpper(literal) ? limit <= Literals.value(literal) : limit >= Literals.value(literal);
    }

    /** Returns the first position on the trail from which a literal holds. It must hold, and not by the global bounds alone. */
    int position(long literal) {
        int position = positions[Literals.slot(literal)];
        while (earlier[position] >= 0
                && (Literals.isUpper(literal)
                        ? literals[earlier[position]] <= literal
                        : literals[earlier[position]] >= literal)) {
            position = earlier[position];
        }
        return position;
    }

    /** Assigns a literal, which must be neither true nor false under the present bounds. */
    public void assign(long literal, @Nullable Nogood reason) {
        if (size == literals.length) {
            literals = Arrays.copyOf(literals, 2 * size);
            reasons = Arrays.copyOf(reasons, 2 * size);
            earlier = Arrays.copyOf(earlier, 2 * size);
        }
        int slot = Literals.slot(literal);
        literals[size] = literal;
        reasons[size] = reason;
        earlier[size] = positions[slot];
        positions[slot] = size++;
        move(slot, (double) Literals.value(literal));
        for (int r : rows.holders[slot]) {
            enqueue(r);
        }
    }

    private void move(int slot, double limit) {
        double change = limit - limits[slot];
        limits[slot] = limit;
        int[] holders = rows.holders[slot];
        for (int t = 0; t < holders.length; t++) {
            slacks[holders[t]] -= rows.rates[slot][t] * change;
        }
        work += 5 + 2L * holders.length;
    }

    private void enqueue(int r) {
        if (!queued[r] && !(slacks[r] >= rows.all[r].reach())) {
            queued[r] = true;
            queue.add(r);
        }
    }

    /** Backtracks to a trail of the given length, which must already have been propagated. */
    public void undo(int length) {
        while (size > length) {
            int slot = Literals.slot(literals[--size]);
            positions[slot] = earlier[size];
            reasons[size] = null;
            move(slot, earlier[size] < 0 ? global[slot] : (double) Literals.value(literals[earlier[size]]));
        }
        skipPropagation();
    }

    /** Empties the propagation queue, for when the consequences of the assigned literals are already on the trail. */
    public void skipPropagation() {
        while (head < queue.size()) {
            queued[queue.get(head++)] = false;
        }
        queue.truncate(0);
        head = 0;
    }

    /**
     * Assigns the bounds that the rows imply. Returns the conflict if a row cannot be satisfied, and otherwise null.
     */
    public @Nullable Nogood propagate() {
        // Wide bounds can tighten each other in tiny steps almost for ever, so the trail's growth is limited.
        int longest = size + 1000 + limits.length;
        Nogood conflict = null;
        while (conflict == null && head < queue.size() && size < longest) {
            int r = queue.get(head++);
            queued[r] = false;
            conflict = propagate(rows.all[r]);
        }
        skipPropagation();
        return conflict;
    }

    private @Nullable Nogood propagate(Knapsacks.Knapsack row) {
        int[] slots = row.slots();
        double slack = row.side();
        double magnitude = 0;
        for (int k = 0; k < slots.length; k++) {
            double term = row.coefficients()[k] * limits[slots[k]];
            slack -= term;
            magnitude += Math.abs(term);
        }
        work += 4L * slots.length;
        slack += ROUNDOFF * (row.size() + (slots.length + 4) * (magnitude + Math.abs(row.side())));
        if (slack < 0) {
            return Nogood.infeasible(causes(slots), row.sum());
        }
        long[] causes = null;
        for (int k = 0, left = 1 + MOST_TERMS_CHECKED / slots.length; k < slots.length && left > 0; k++) {
            int slot = slots[k];
            double coefficient = Math.abs(row.coefficients()[k]);
            if (coefficient * Math.abs(limits[slot ^ 1] - limits[slot]) > slack) {
                double limit = limits[slot]
                        + Math.copySign(Math.floor(slack / coefficient * (1 + QUOTIENT_MARGIN)), row.coefficients()[k]);
                if (Math.abs(limit) < Literals.MOST_VALUE && limit != limits[slot ^ 1]) {
                    causes = causes == null ? causes(slots) : causes;
                    long implied = Literals.of(slot ^ 1, limit);
                    assign(implied, Nogood.infeasible(with(causes, Literals.negated(implied)), row.sum()));
                    work += 20 + causes.length;
                    left--;
                }
            }
        }
        return null;
    }

    /** Returns the literals on those slots, ascending. */
    private long[] causes(int[] slots) {
        int count = 0;
        for (int slot : slots) {
            count += positions[slot] >= 0 ? 1 : 0;
        }
        long[] causes = new long[count];
        for (int slot : slots) {
            if (positions[slot] >= 0) {
                causes[--count] = literals[positions[slot]];
            }
        }
        Arrays.sort(causes);
        return causes;
    }

    /** Puts a literal in its place, instead of any on the same slot. */
    private static long[] with(long[] sorted, long literal) {
        int before = 0;
        while (before < sorted.length && Literals.slot(sorted[before]) < Literals.slot(literal)) {
            before++;
        }
        int after =
                before < sorted.length && Literals.slot(sorted[before]) == Literals.slot(literal) ? before + 1 : before;
        long[] all = Arrays.copyOf(sorted, before + 1 + sorted.length - after);
        all[before] = literal;
        System.arraycopy(sorted, after, all, before + 1, sorted.length - after);
        return all;
    }
}
