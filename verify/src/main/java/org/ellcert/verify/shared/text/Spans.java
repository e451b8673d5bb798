package org.ellcert.verify.shared.text;

import java.util.Arrays;

/** The pieces that a line has been cut into, as positions in its bytes. One object serves line after line. */
public abstract class Spans {
    private int[] spans = new int[16];
    private int count;

    protected final void clear() {
        count = 0;
    }

    protected final void add(int start, int end) {
        if (2 * count == spans.length) {
            spans = Arrays.copyOf(spans, 2 * spans.length);
        }
        spans[2 * count] = start;
        spans[2 * count++ + 1] = end;
    }

    protected final void dropLast() {
        count--;
    }

    public final int count() {
        return count;
    }

    public final int start(int piece) {
        return spans[2 * piece];
    }

    public final int end(int piece) {
        return spans[2 * piece + 1];
    }
}
