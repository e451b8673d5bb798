package org.ellcert.verify.internal.read;

import java.util.Arrays;

/** The pieces that a line has been cut into, as positions in its bytes. One object serves line after line. */
abstract class Spans {
    private int[] spans = new int[16];
    private int count;

    final void clear() {
        count = 0;
    }

    final void add(int start, int end) {
        if (2 * count == spans.length) {
            spans = Arrays.copyOf(spans, 2 * spans.length);
        }
        spans[2 * count] = start;
        spans[2 * count++ + 1] = end;
    }

    final void dropLast() {
        count--;
    }

    final int count() {
        return count;
    }

    final int start(int piece) {
        return spans[2 * piece];
    }

    final int end(int piece) {
        return spans[2 * piece + 1];
    }
}
