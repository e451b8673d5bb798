package org.ellcert.verify.internal.kernel.sums;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sum of products of integers in {@link Digits}, by long multiplication with the carries put off. Nearly all the time
 * of a long check is spent here, in a loop that the JIT vectorises and that allocates nothing.
 */
final class IntegerSum {
    /** A product of two digits is below 2⁴⁸, so this many of them stay below 2⁶². */
    private static final int MOST_TERMS = 1 << 14;

    /** Line t sums the second factors, each times digit t of its first factor. */
    private final List<long[]> lines = new ArrayList<>();

    private int terms;
    private BigInteger carried = BigInteger.ZERO;

    void add(long[] first, long[] second) {
        if (terms == MOST_TERMS) {
            carried = value();
            lines.clear();
            terms = 0;
        }
        terms++;
        for (int t = 0; t < first.length; t++) {
            addTimes(line(t, second.length), first[t], second);
        }
    }

    private long[] line(int t, int length) {
        if (t == lines.size()) {
            lines.add(new long[length]);
        } else if (lines.get(t).length < length) {
            lines.set(t, Arrays.copyOf(lines.get(t), length));
        }
        return lines.get(t);
    }

    private static void addTimes(long[] line, long digit, long[] digits) {
        for (int k = 0; k < digits.length; k++) {
            line[k] += digit * digits[k];
        }
    }

    BigInteger value() {
        BigInteger sum = carried;
        for (int t = 0; t < lines.size(); t++) {
            sum = sum.add(Digits.join(lines.get(t)).shiftLeft(t * Digits.BITS));
        }
        return sum;
    }
}
