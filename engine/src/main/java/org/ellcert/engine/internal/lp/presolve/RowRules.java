package org.ellcert.engine.internal.lp.presolve;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Sides;
import org.jspecify.annotations.Nullable;

/**
 * The presolve reductions on a row: infeasible, redundant, forcing, singleton and parallel rows. Comparisons are made
 * in doubles, and repeated exactly when they are close.
 */
final class RowRules {
    /** A difference within this share of its terms is computed exactly. */
    private static final double CLOSE = 1e-9;

    private final Remainder rest;
    private final List<Step> steps;
    private final int n;

    /** The rows' multipliers of a proof that the remainder is infeasible; empty until one is found. */
    final Map<Integer, Rational> proof = new TreeMap<>();

    RowRules(Remainder rest, List<Step> steps) {
        this.rest = rest;
        this.steps = steps;
        n = rest.n;
    }

    void visit(int i) {
        int k = n + i;
        for (int sign = 1; sign >= -1; sign -= 2) {
            int excess = excess(i, sign, -sign);
            if (excess > 0) {
                proof.put(i, Rational.of(sign));
                return;
            }
            if (excess == 0) {
                force(i, sign);
                return;
            }
        }
        for (int sign = 1; sign >= -1; sign -= 2) {
            if (rest.intervals[k].side(side(sign)) != null && excess(i, sign, sign) <= 0) {
                rest.set(k, rest.intervals[k].with(side(sign), null));
            }
        }
        if (rest.intervals[k].equals(Interval.FREE)) {
            rest.remove(k);
        } else if (rest.lengths[k] == 1) {
            int entry = firstEntry(i);
            merge(i, rest.line(k)[entry], rest.rows.entries()[i][entry]);
        }
    }

    private static Side side(int sign) {
        return sign > 0 ? Side.UPPER : Side.LOWER;
    }

    private int firstEntry(int i) {
        int entry = 0;
        while (rest.removed[rest.line(n + i)[entry]]) {
            entry++;
        }
        return entry;
    }

    /**
     * Returns the sign of how far the row's greatest (end 1) or least (−1) activity lies beyond its upper (sign 1) or lower
     * (−1) side. Nothing lies beyond a missing side.
     */
    private int excess(int i, int sign, int end) {
        Rational limit = rest.intervals[n + i].side(side(sign));
        if (limit == null) {
            return -1;
        }
        int[] at = rest.line(n + i);
        double[] values = rest.slabs.rows().values()[i];
        double sum = -rest.slabs.side(n + i, sign);
        double size = Math.abs(sum);
        for (int e = 0; e < at.length && size < Double.POSITIVE_INFINITY; e++) {
            double term = rest.removed[at[e]] ? 0 : values[e] * rest.slabs.side(at[e], end * values[e]);
            sum += term;
            size += Math.abs(term);
        }
        if (Double.isInfinite(sum) || size == 0 || Math.abs(sum) > CLOSE * size) {
            return sign * (int) Math.signum(sum);
        }
        RationalSum exact = new RationalSum().add(limit.negate());
        for (int e = 0; e < at.length; e++) {
            if (!rest.removed[at[e]]) {
                exact.add(rest.rows.entries()[i][e], bound(i, e, end));
            }
        }
        return sign * exact.value().signum();
    }

    /** Returns the bound at which entry e is greatest (end 1) or least (−1). */
    private Rational bound(int i, int e, int end) {
        return requireNonNull(rest.intervals[rest.line(n + i)[e]].side(side(end * rest.rows.entries()[i][e].signum())));
    }

    /** Removes a forcing row, and fixes each of its variables at the only bound that can satisfy it. */
    private void force(int i, int sign) {
        int[] at = rest.line(n + i);
        IntList forced = new IntList();
        for (int e = 0; e < at.length; e++) {
            if (!rest.removed[at[e]] && !rest.intervals[at[e]].isPoint()) {
                forced.add(e);
                rest.set(at[e], Interval.exactly(bound(i, e, -sign)));
            }
        }
        steps.add(new Step.Forcing(i, sign, forced.toArray()));
        rest.remove(n + i);
    }

    /** Removes row i, which is factor times slab k, and lets that slab take over its sides. */
    private void merge(int i, int k, Rational factor) {
        Interval own = rest.intervals[k];
        Interval implied = Remainder.over(rest.intervals[n + i], factor);
        boolean lower = implied.lower() != null
                && (own.lower() == null || implied.lower().compareTo(own.lower()) > 0);
        boolean upper = implied.upper() != null
                && (own.upper() == null || implied.upper().compareTo(own.upper()) < 0);
        Interval both = new Interval(lower ? implied.lower() : own.lower(), upper ? implied.upper() : own.upper());
        if (Sides.areCrossed(both)) {
            int sign = (lower ? -1 : 1) * factor.signum();
            proof.put(i, Rational.of(sign));
            if (k >= n) {
                proof.put(k - n, sign > 0 ? factor.negate() : factor);
            }
            return;
        }
        steps.add(new Step.Merged(i, k, factor, lower, upper));
        rest.remove(n + i);
        rest.set(k, both);
    }

    /** Merges the rows that are multiples of each other. */
    void mergeParallelRows() {
        long[] keys = new long[rest.program.rowCount()];
        int count = 0;
        for (int i = 0; i < keys.length; i++) {
            if (!rest.removed[n + i] && rest.lengths[n + i] > 1) {
                keys[count++] = (long) fingerprint(i) << Integer.SIZE | i;
            }
        }
        Arrays.sort(keys, 0, count);
        int[] entryOf = new int[n];
        for (int t = 1, first = 0; t < count && proof.isEmpty(); t++) {
            Checkpoint.poll();
            Rational factor = keys[t] >> Integer.SIZE == keys[first] >> Integer.SIZE
                    ? ratio((int) keys[t], (int) keys[first], entryOf)
                    : null;
            if (factor == null) {
                first = t;
            } else {
                merge((int) keys[t], n + (int) keys[first], factor);
            }
        }
    }

    /** A hash that neither the order of the entries nor a common factor is likely to change. */
    private int fingerprint(int i) {
        int[] at = rest.line(n + i);
        double[] values = rest.slabs.rows().values()[i];
        int lead = firstEntry(i);
        for (int e = lead; e < at.length; e++) {
            lead = !rest.removed[at[e]] && at[e] < at[lead] ? e : lead;
        }
        long hash = 0;
        for (int e = 0; e < at.length; e++) {
            long mixed = ((long) at[e] << Integer.SIZE ^ Float.floatToIntBits((float) (values[e] / values[lead])))
                    * 0x9e3779b97f4a7c15L;
            hash += rest.removed[at[e]] ? 0 : (mixed ^ mixed >>> 29) * 0xbf58476d1ce4e5b9L;
        }
        return (int) (hash >>> Integer.SIZE);
    }

    /** Returns the factor by which row i is a multiple of the other, if it is one. {@code entryOf} is scratch. */
    private @Nullable Rational ratio(int i, int other, int[] entryOf) {
        int[] otherAt = rest.line(n + other);
        for (int e = 0; e < otherAt.length; e++) {
            entryOf[otherAt[e]] = e;
        }
        int[] at = rest.line(n + i);
        Rational factor = null;
        for (int e = 0; e < at.length && rest.lengths[n + i] == rest.lengths[n + other]; e++) {
            if (!rest.removed[at[e]]) {
                int match = entryOf[at[e]];
                if (match >= otherAt.length || otherAt[match] != at[e]) {
                    return null;
                }
                Rational own =
                        Arithmetic.quotient(rest.rows.entries()[i][e], rest.rows.entries()[other][match]);
                if (factor != null && !factor.equals(own)) {
                    return null;
                }
                factor = own;
            }
        }
        return factor == null ? null : Fractions.shortened(factor);
    }
}
