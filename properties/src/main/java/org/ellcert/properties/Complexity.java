package org.ellcert.properties;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.model.Sides;
import org.jspecify.annotations.Nullable;

/**
 * The size of a model. A {@link Reducer} accepts only changes that lower it, and therefore terminates.
 *
 * @param oddities what many readers stumble over: no rows, no variables, crossed sides, rows without a side, and fractional bounds on
 *     integers. Their number may not grow, or the fault could turn into a fault of the solver's reader.
 * @param numbers the integrality conditions, and the numbers by their length
 */
record Complexity(long oddities, int rows, int variables, long numbers) {
    private static final Comparator<Complexity> ORDER = Comparator.comparingInt(Complexity::rows)
            .thenComparingInt(Complexity::variables)
            .thenComparingLong(Complexity::numbers);

    static Complexity of(Model model) {
        long oddities = (model.rows().isEmpty() ? 1L : 0L) + (model.variables().isEmpty() ? 1 : 0);
        long numbers = of(model.objective().terms()) + of(model.objective().constant());
        for (Row row : model.rows()) {
            oddities += Sides.areCrossed(row.sides()) || row.sides().equals(Interval.FREE) ? 1 : 0;
            numbers +=
                    of(row.terms()) + of(row.sides().lower()) + of(row.sides().upper());
        }
        for (Variable variable : model.variables()) {
            Interval bounds = variable.bounds();
            oddities += Sides.areCrossed(bounds)
                            || (variable.integer() && !(isWhole(bounds.lower()) && isWhole(bounds.upper())))
                    ? 1
                    : 0;
            numbers += (variable.integer() ? 1 : 0) + of(bounds.lower()) + of(bounds.upper());
        }
        return new Complexity(oddities, model.rows().size(), model.variables().size(), numbers);
    }

    private static boolean isWhole(@Nullable Rational bound) {
        return bound == null || bound.lowestTerms().denominator().equals(BigInteger.ONE);
    }

    private static long of(Terms terms) {
        return IntStream.range(0, terms.size())
                .mapToLong(k -> of(terms.coefficient(k)))
                .sum();
    }

    /** An absent number is simplest, then 0, then ±1, and then those with few nonzero digits. */
    static long of(@Nullable Rational value) {
        if (value == null || value.signum() == 0) {
            return value == null ? 0 : 1;
        }
        return value.abs().equals(Rational.ONE)
                ? 2
                : 2
                        + value.toString()
                                .chars()
                                .filter(digit -> digit > '0' && digit <= '9')
                                .count();
    }

    boolean isBelow(Complexity other) {
        return oddities <= other.oddities && ORDER.compare(this, other) < 0;
    }
}
