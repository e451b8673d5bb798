package org.ellcert.verify.internal.kernel.sums;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/**
 * A weighted sum of rows. The entries are stored by column, so that only one long partial sum at a time has to stay in
 * the cache.
 */
public final class Combination {
    /** From here on, an integer weight is worth cutting into {@link Digits}. */
    private static final int LONG_BITS = 512;

    private final List<Rational> weights;

    /** Each long integer weight in digits, and none for the others. */
    private final long[][] digits;

    /** Variable j has the entries from {@code starts[j]} to before {@code starts[j + 1]} of the two arrays below. */
    private final int[] starts;

    private final int[] rowOf;
    private final Rational[] coefficients;

    public Combination(List<Terms> rows, List<Rational> weights, int variableCount) {
        this.weights = weights;
        digits = new long[rows.size()][];
        Arrays.fill(digits, new long[0]);
        starts = new int[variableCount + 1];
        for (Terms row : rows) {
            for (int k = 0; k < row.size(); k++) {
                starts[row.variable(k) + 1]++;
            }
        }
        for (int j = 0; j < variableCount; j++) {
            starts[j + 1] = Math.addExact(starts[j + 1], starts[j]);
        }
        rowOf = new int[starts[variableCount]];
        coefficients = new Rational[rowOf.length];
        int[] next = starts.clone();
        for (int i = 0; i < rows.size(); i++) {
            Checkpoint.poll();
            Terms row = rows.get(i);
            for (int k = 0; k < row.size(); k++) {
                rowOf[next[row.variable(k)]] = i;
                coefficients[next[row.variable(k)]++] = row.coefficient(k);
            }
            Rational weight = weights.get(i);
            if (weight.denominator().equals(BigInteger.ONE)
                    && weight.numerator().bitLength() > LONG_BITS) {
                digits[i] = Digits.cut(weight.numerator());
            }
        }
    }

    /** Returns variable j's coefficient in the sum, not reduced. */
    public Rational coefficient(int j) {
        Checkpoint.poll();
        ExactSum sum = new ExactSum();
        List<Rational> ofLongWeights = new ArrayList<>();
        List<long[]> longWeights = new ArrayList<>();
        for (int e = starts[j]; e < starts[j + 1]; e++) {
            long[] cut = digits[rowOf[e]];
            if (cut.length == 0) {
                sum.add(coefficients[e], weights.get(rowOf[e]));
            } else {
                ofLongWeights.add(coefficients[e]);
                longWeights.add(cut);
            }
        }
        return longWeights.isEmpty()
                ? sum.value()
                : sum.add(longSum(ofLongWeights, longWeights)).value();
    }

    private static Rational longSum(List<Rational> coefficients, List<long[]> weights) {
        ExactVector integers = ExactVector.of(coefficients);
        IntegerSum sum = new IntegerSum();
        for (int k = 0; k < weights.size(); k++) {
            sum.add(Digits.cut(integers.numerators()[k]), weights.get(k));
        }
        return Rational.of(sum.value(), integers.denominator());
    }
}
