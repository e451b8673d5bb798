package org.ellcert.engine.internal.lp.presolve;

import static org.ellcert.engine.internal.lp.presolve.LinkedMatrix.END;

import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/** Finds the rows that are multiples of each other, and likewise the columns, and hands each pair to its rule. */
final class Parallels {
    /** A line is compared with at most this many earlier ones that look like it. */
    private static final int MOST_COMPARISONS = 8;

    private final Remainder rest;
    private final LinkedMatrix matrix;
    private final RowRules rows;
    private final ColumnRules columns;

    /** A hash table of slabs, each plus one, by their fingerprints. */
    private final int[] table;

    private final int[] fingerprints;

    /** For each slab, its node in the line that is being compared. */
    private final int[] nodes;

    private Parallels(Remainder rest, RowRules rows, ColumnRules columns) {
        this.rest = rest;
        this.rows = rows;
        this.columns = columns;
        matrix = rest.matrix;
        table = new int[4 * Integer.highestOneBit(rest.left() + 1)];
        fingerprints = new int[rest.removed.length];
        nodes = new int[rest.removed.length];
    }

    static void reduce(Remainder rest, RowRules rows, ColumnRules columns) {
        Parallels parallels = new Parallels(rest, rows, columns);
        int size = rest.removed.length;
        for (int t = 0; t < size && rows.proof() == null; t++) {
            int k = (t + rest.n) % size;
            if (!rest.removed[k] && rest.matrix.length(k) > 0) {
                Checkpoint.poll();
                parallels.enter(k);
            }
        }
    }

    private void enter(int k) {
        int lead = lead(k);
        fingerprints[k] = fingerprint(k, lead);
        int slot = fingerprints[k] & (table.length - 1);
        for (int compared = 0; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            int other = table[slot] - 1;
            if (fingerprints[other] == fingerprints[k]) {
                if (!rest.removed[other] && (other < rest.n) == (k < rest.n)) {
                    compare(k, lead, other);
                }
                if (rest.removed[k] || rows.proof() != null) {
                    return;
                }
                if (rest.removed[other] || ++compared == MOST_COMPARISONS) {
                    break;
                }
            }
        }
        table[slot] = k + 1;
    }

    /** Returns the node of a line at which the least slab crosses it. */
    private int lead(int k) {
        int lead = matrix.first(k);
        for (int node = matrix.next(lead); node != END; node = matrix.next(node)) {
            lead = matrix.across(node) < matrix.across(lead) ? node : lead;
        }
        return lead;
    }

    /** A hash that neither the order of the entries nor a common factor is likely to change. */
    private int fingerprint(int k, int lead) {
        long hash = 0;
        for (int node = matrix.first(k); node != END; node = matrix.next(node)) {
            int ratio = Float.floatToIntBits((float) (matrix.value(node) / matrix.value(lead)));
            long mixed = ((long) matrix.across(node) << Integer.SIZE ^ ratio) * 0x9e3779b97f4a7c15L;
            hash += (mixed ^ mixed >>> 29) * 0xbf58476d1ce4e5b9L;
        }
        return (int) (hash >>> Integer.SIZE);
    }

    private void compare(int k, int lead, int other) {
        if (matrix.length(k) != matrix.length(other)) {
            return;
        }
        int otherLead = lead(other);
        if (k < rest.n && !columns.mayPair(k, other, matrix.value(lead) / matrix.value(otherLead))) {
            return;
        }
        Rational factor = Numbers.quotient(matrix.entry(lead), matrix.entry(otherLead));
        if (isMultiple(k, other, factor)) {
            if (k >= rest.n) {
                rows.merge(k, other, factor);
            } else if (Numbers.isShort(factor)) {
                columns.pair(k, other, factor);
            }
        }
    }

    private boolean isMultiple(int k, int other, Rational factor) {
        for (int node = matrix.first(k); node != END; node = matrix.next(node)) {
            nodes[matrix.across(node)] = END;
        }
        for (int node = matrix.first(other); node != END; node = matrix.next(node)) {
            nodes[matrix.across(node)] = node;
        }
        for (int node = matrix.first(k); node != END; node = matrix.next(node)) {
            int match = nodes[matrix.across(node)];
            if (match == END || !matrix.entry(node).equals(Numbers.product(matrix.entry(match), factor))) {
                return false;
            }
        }
        return true;
    }
}
