package org.ellcert.verify.internal.kernel.sums;

import java.util.List;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/**
 * A weighted sum of rows. The entries are stored by column, so that only one long partial sum at a time has to stay in
 * the cache.
 */
public final class Combination {
    private final List<Rational> weights;

    /** Variable j has the entries from {@code starts[j]} to before {@code starts[j + 1]} of the two arrays below. */
    private final int[] starts;

    private final int[] rowOf;
    private final Rational[] coefficients;

    public Combination(List<Terms> rows, List<Rational> weights, int variableCount) {
        this.weights = weights;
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
        }
    }

    /** Returns variable j's coefficient in the sum, not reduced. */
    public Rational coefficient(int j) {
        Checkpoint.poll();
        ExactSum sum = new ExactSum();
        for (int e = starts[j]; e < starts[j + 1]; e++) {
            sum.add(coefficients[e], weights.get(rowOf[e]));
        }
        return sum.value();
    }
}
