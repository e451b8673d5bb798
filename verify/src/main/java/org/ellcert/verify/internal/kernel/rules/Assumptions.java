package org.ellcert.verify.internal.kernel.rules;

import java.util.Arrays;
import java.util.List;

/** Sets of assumptions, as ascending step numbers. */
final class Assumptions {
    private Assumptions() {}

    static int[] union(List<Known> premises) {
        int size = 0;
        for (Known premise : premises) {
            size += premise.assumptions().length;
        }
        int[] all = new int[size];
        for (Known premise : premises) {
            size -= premise.assumptions().length;
            System.arraycopy(premise.assumptions(), 0, all, size, premise.assumptions().length);
        }
        Arrays.sort(all);
        for (int assumption : all) {
            if (size == 0 || all[size - 1] != assumption) {
                all[size++] = assumption;
            }
        }
        return Arrays.copyOf(all, size);
    }

    /**
     * Returns (first \ {notOfFirst}) ∪ (second \ {notOfSecond}): the assumptions that remain when two branches are
     * joined.
     */
    static int[] joined(int[] first, int notOfFirst, int[] second, int notOfSecond) {
        int[] all = new int[first.length + second.length];
        int size = 0;
        for (int a = 0, b = 0; a < first.length || b < second.length; ) {
            boolean ofFirst = b == second.length || (a < first.length && first[a] <= second[b]);
            int next = ofFirst ? first[a++] : second[b++];
            if (next != (ofFirst ? notOfFirst : notOfSecond) && (size == 0 || all[size - 1] != next)) {
                all[size++] = next;
            }
        }
        return Arrays.copyOf(all, size);
    }
}
