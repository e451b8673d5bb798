package org.ellcert.verify.internal.kernel.rules;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A sparse accumulator for a sum of left-hand sides with integer weights. Its running time depends on the number of
 * terms added, and not on the number of variables in the model.
 */
final class Accumulator {
    private final @Nullable BigInteger[] sums;
    private final int[] variables;
    private int size;

    Accumulator(int variableCount) {
        sums = new BigInteger[variableCount];
        variables = new int[variableCount];
    }

    void clear() {
        while (size > 0) {
            sums[variables[--size]] = null;
        }
    }

    /** Adds the weight times the numerators. */
    void add(Linear left, BigInteger weight) {
        for (int k = 0; k < left.size(); k++) {
            int j = left.variables()[k];
            BigInteger numerator = left.numerators()[k];
            BigInteger term = numerator.equals(BigInteger.ONE) ? weight : numerator.multiply(weight);
            BigInteger before = sums[j];
            if (before == null) {
                variables[size++] = j;
            }
            sums[j] = before == null ? term : before.add(term);
        }
    }

    /** Returns how many variables have had a term, which may have cancelled. */
    int size() {
        return size;
    }

    int variable(int k) {
        return variables[k];
    }

    BigInteger sum(int k) {
        return requireNonNull(sums[variables[k]]);
    }

    boolean isZero() {
        for (int k = 0; k < size; k++) {
            if (sum(k).signum() != 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether two left-hand sides are the same linear function. This overwrites the accumulated sum. */
    boolean areEqual(Linear first, Linear second) {
        clear();
        if (first.variables() != second.variables()) {
            add(first, second.denominator());
            add(second, first.denominator().negate());
        }
        return isZero();
    }
}
