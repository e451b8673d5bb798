package org.ellcert.verify.internal.kernel.sums;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.verify.internal.kernel.numerals.PowersOfTen;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * An exact sum of products of rationals. It uses no common denominator for a whole vector, so its cost depends only on
 * the lengths of its own terms.
 */
public final class ExactSum {
    /** The sum of the terms that are decimals, which is most of them, times 10^places. */
    private BigInteger decimals = BigInteger.ZERO;

    private int places;

    /** For the other terms, the sum of the numerators for each pair of denominators. There are few such pairs. */
    private final Map<Denominators, BigInteger> parts = new HashMap<>(4);

    private record Denominators(BigInteger first, BigInteger second) {
        /** BigInteger's own hash would read every digit for every term. */
        @Override
        public int hashCode() {
            return 31 * (31 * (31 * first.bitLength() + second.bitLength()) + first.intValue()) + second.intValue();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Denominators that && first.equals(that.first) && second.equals(that.second);
        }
    }

    public ExactSum add(Rational coefficient, Rational value) {
        if (value.signum() == 0 || coefficient.signum() == 0) {
            return this;
        }
        int first = PowersOfTen.places(coefficient.denominator());
        int second = PowersOfTen.places(value.denominator());
        if (first < 0 || second < 0) {
            parts.merge(
                    new Denominators(coefficient.denominator(), value.denominator()),
                    coefficient.numerator().multiply(value.numerator()),
                    BigInteger::add);
            return this;
        }
        int most = Math.max(places, first + second);
        BigInteger factor = Unreduced.times(coefficient.numerator(), PowersOfTen.of(most - first - second));
        decimals = Unreduced.times(decimals, PowersOfTen.of(most - places)).add(factor.multiply(value.numerator()));
        places = most;
        return this;
    }

    public ExactSum add(Rational value) {
        return add(Rational.ONE, value);
    }

    /** Returns the sum, not reduced. */
    public Rational value() {
        Rational decimal = Rational.of(decimals, PowersOfTen.of(places));
        if (parts.isEmpty()) {
            return decimal;
        }
        List<Rational> terms = new ArrayList<>(List.of(decimal));
        parts.forEach((key, numerator) -> terms.add(Rational.of(numerator, key.first.multiply(key.second))));
        // Denominators of like length are the likeliest to divide each other.
        terms.sort(Comparator.comparingInt(term -> term.denominator().bitLength()));
        return sum(terms);
    }

    /** Sums pairwise, so that unrelated denominators need a few long multiplications instead of one for each term. */
    private static Rational sum(List<Rational> terms) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        Checkpoint.poll();
        int half = terms.size() / 2;
        return Unreduced.sum(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
    }
}
