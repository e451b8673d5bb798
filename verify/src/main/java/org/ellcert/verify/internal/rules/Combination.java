package org.ellcert.verify.internal.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;

/** Sums of rows, each times its weight. */
final class Combination {
    private record Term(Rational coefficient, long[] weight) {}

    private Combination() {}

    /** Returns each variable's coefficient in the sum, not reduced. */
    static Rational[] of(List<Terms> rows, ExactVector weights, int variableCount) {
        // Variable by variable, so that one long sum at a time is in the cache.
        List<List<Term>> columns = new ArrayList<>();
        for (int j = 0; j < variableCount; j++) {
            columns.add(new ArrayList<>());
        }
        for (int i = 0; i < rows.size(); i++) {
            Checkpoint.poll();
            Terms row = rows.get(i);
            long[] weight = Digits.cut(weights.numerators()[i]);
            for (int k = 0; k < row.size(); k++) {
                columns.get(row.variable(k)).add(new Term(row.coefficient(k), weight));
            }
        }
        return columns.stream()
                .map(column -> sum(column, weights.denominator()))
                .toArray(Rational[]::new);
    }

    private static Rational sum(List<Term> column, BigInteger divisor) {
        Checkpoint.poll();
        ExactVector coefficients =
                ExactVector.of(column.stream().map(Term::coefficient).toList());
        IntegerSum sum = new IntegerSum();
        for (int k = 0; k < column.size(); k++) {
            sum.add(Digits.cut(coefficients.numerators()[k]), column.get(k).weight);
        }
        return Rational.of(sum.value(), coefficients.denominator().multiply(divisor));
    }
}
