package org.ellcert.engine.internal.algebra.floating;

/**
 * The diagonal of a triangular factor, and the order in which its rows or columns, called lines, are pivoted on. A line
 * that an update replaces moves to a new slot at the end of the order.
 */
final class PivotOrder {
    final double[] pivots;
    final int[] lineAt;
    final long[] marks;
    private final int[] slotOf;
    private int slots;

    PivotOrder(int lines, int mostReplacements) {
        pivots = new double[lines];
        slotOf = new int[lines];
        lineAt = new int[lines + mostReplacements];
        marks = new long[lineAt.length / Long.SIZE + 1];
    }

    void clear() {
        slots = 0;
    }

    void append(int line, double pivot) {
        pivots[line] = pivot;
        slotOf[line] = slots;
        lineAt[slots++] = line;
    }

    int words() {
        return slots / Long.SIZE + 1;
    }

    void mark(int line) {
        int slot = slotOf[line];
        marks[slot >>> 6] |= 1L << slot;
    }
}
