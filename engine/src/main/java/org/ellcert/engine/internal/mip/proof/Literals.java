package org.ellcert.engine.internal.mip.proof;

import java.util.Arrays;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.proof.Constraint;

/**
 * A <em>literal</em> is a whole bound on an integer variable, x ≥ k or x ≤ k, packed into a long. Literals sort by their
 * <em>slot</em>, which is 2 j for the lower bound of variable j and 2 j + 1 for the upper one.
 */
public final class Literals {
    /** Stands for no literal. */
    public static final long NONE = -1;

    private static final int VALUE_BITS = 38;
    private static final long OFFSET = 1L << (VALUE_BITS - 1);

    /** A literal's value is smaller than this in size. */
    public static final double MOST_VALUE = 1e11;

    public static final int MOST_VARIABLES = 1 << (Long.SIZE - 2 - VALUE_BITS);

    private Literals() {}

    public static long atLeast(int variable, double value) {
        return of(2 * variable, value);
    }

    public static long atMost(int variable, double value) {
        return of(2 * variable + 1, value);
    }

    public static long of(int slot, double value) {
        return ((long) slot << VALUE_BITS) | ((long) value + OFFSET);
    }

    public static int slot(long literal) {
        return (int) (literal >>> VALUE_BITS);
    }

    public static int variable(long literal) {
        return slot(literal) >> 1;
    }

    public static boolean isUpper(long literal) {
        return (slot(literal) & 1) == 1;
    }

    public static long value(long literal) {
        return (literal & (2 * OFFSET - 1)) - OFFSET;
    }

    /** Returns the other branch: x ≥ k + 1 for x ≤ k. */
    public static long negated(long literal) {
        return (literal ^ (1L << VALUE_BITS)) + (isUpper(literal) ? 1 : -1);
    }

    static Constraint constraint(long literal) {
        return new Constraint(
                Terms.unit(variable(literal)),
                isUpper(literal) ? Constraint.AT_MOST : Constraint.AT_LEAST,
                Rational.of(value(literal)));
    }

    /** Merges two sorted sets, leaving out {@code notOfFirst} from the first and {@code notOfSecond} from the second. */
    static long[] resolved(long[] first, long notOfFirst, long[] second, long notOfSecond) {
        long[] all = new long[first.length + second.length];
        int size = 0;
        int b = 0;
        for (long literal : first) {
            for (; b < second.length && second[b] < literal; b++) {
                all[size] = second[b];
                size += second[b] == notOfSecond ? 0 : 1;
            }
            if (literal != notOfFirst) {
                all[size++] = literal;
                b += b < second.length && second[b] == literal ? 1 : 0;
            }
        }
        for (; b < second.length; b++) {
            all[size] = second[b];
            size += second[b] == notOfSecond ? 0 : 1;
        }
        return Arrays.copyOf(all, size);
    }
}
