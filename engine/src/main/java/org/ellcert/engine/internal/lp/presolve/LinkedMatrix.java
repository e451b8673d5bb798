package org.ellcert.engine.internal.lp.presolve;

import java.util.Arrays;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * A sparse matrix that can be changed, in exact numbers and in doubles. Rows and columns are both numbered as slabs.
 * Entry e has the node 2e in the list of its row, and the node 2e + 1 in that of its column.
 */
final class LinkedMatrix {
    /** The node after the last of a list. */
    static final int END = -1;

    private final int[] firsts;
    private final int[] lengths;
    private int[] nexts;
    private int[] previous;
    private int[] crossing;
    private double[] values;
    private Rational[] entries;
    private int count;

    LinkedMatrix(Program program) {
        int nonzeros = 0;
        for (int[] row : program.columns()) {
            nonzeros += row.length;
        }
        firsts = new int[program.size()];
        Arrays.fill(firsts, END);
        lengths = new int[firsts.length];
        nexts = new int[2 * nonzeros];
        previous = new int[2 * nonzeros];
        crossing = new int[2 * nonzeros];
        values = new double[nonzeros];
        entries = new Rational[nonzeros];
        for (int i = program.rowCount() - 1; i >= 0; i--) {
            Checkpoint.poll();
            addRow(program.variableCount() + i, program.columns()[i], program.entries()[i]);
        }
    }

    private void addRow(int row, int[] at, Rational[] given) {
        for (int e = at.length - 1; e >= 0; e--) {
            add(row, at[e], given[e]);
        }
    }

    /** Returns how many entries have ever been made. */
    int size() {
        return count;
    }

    int length(int slab) {
        return lengths[slab];
    }

    int first(int slab) {
        return firsts[slab];
    }

    int next(int node) {
        return nexts[node];
    }

    /** Returns the column of a row's node, or the row of a column's. */
    int across(int node) {
        return crossing[node];
    }

    /** Returns the node of the same entry in the list that crosses this node's. */
    static int twin(int node) {
        return node ^ 1;
    }

    double value(int node) {
        return values[node >> 1];
    }

    Rational entry(int node) {
        return entries[node >> 1];
    }

    int sign(int node) {
        return values[node >> 1] > 0 ? 1 : -1;
    }

    /** Returns the node of a slab's list at which the other slab crosses it, or {@link #END}. */
    int find(int slab, int other) {
        if (lengths[other] < lengths[slab]) {
            int node = find(other, slab);
            return node == END ? END : twin(node);
        }
        int node = firsts[slab];
        while (node != END && crossing[node] != other) {
            node = nexts[node];
        }
        return node;
    }

    /** Sets an entry, which may be new, or zero. */
    void put(int row, int column, Rational entry) {
        int node = find(row, column);
        if (node != END) {
            unlink(node);
            unlink(twin(node));
        }
        if (entry.signum() != 0) {
            add(row, column, entry);
        }
    }

    private void add(int row, int column, Rational entry) {
        if (count == values.length) {
            int capacity = count + count / 4 + 4;
            nexts = Arrays.copyOf(nexts, 2 * capacity);
            previous = Arrays.copyOf(previous, 2 * capacity);
            crossing = Arrays.copyOf(crossing, 2 * capacity);
            values = Arrays.copyOf(values, capacity);
            entries = Arrays.copyOf(entries, capacity);
        }
        values[count] = Program.image(entry);
        entries[count] = entry;
        link(2 * count, row, column);
        link(2 * count + 1, column, row);
        count++;
    }

    private void link(int node, int slab, int other) {
        int first = firsts[slab];
        crossing[node] = other;
        nexts[node] = first;
        previous[node] = END;
        if (first != END) {
            previous[first] = node;
        }
        firsts[slab] = node;
        lengths[slab]++;
    }

    private void unlink(int node) {
        int slab = crossing[twin(node)];
        if (previous[node] == END) {
            firsts[slab] = nexts[node];
        } else {
            nexts[previous[node]] = nexts[node];
        }
        if (nexts[node] != END) {
            previous[nexts[node]] = previous[node];
        }
        lengths[slab]--;
    }

    /** Takes a slab's entries out of the lists that cross it. Its own list stays as it is. */
    void detach(int slab) {
        for (int node = firsts[slab]; node != END; node = nexts[node]) {
            unlink(twin(node));
        }
    }

    Line copy(int slab) {
        Line line = new Line(new int[lengths[slab]], new Rational[lengths[slab]]);
        for (int node = firsts[slab], e = 0; node != END; node = nexts[node], e++) {
            line.slabs()[e] = crossing[node];
            line.entries()[e] = entry(node);
        }
        return line;
    }
}
