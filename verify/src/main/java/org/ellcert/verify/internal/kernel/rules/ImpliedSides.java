package org.ellcert.verify.internal.kernel.rules;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.Constraint;

/**
 * The tightest sides that single rows imply for each left-hand side. Rows that are multiples of each other share one
 * entry, so a look-up does not depend on how many there are. The entries are sorted rather than hashed, since regular
 * models have many rows with the same sum of positions.
 */
final class ImpliedSides {
    /** A number that the terms cannot pass, and the row that says so. */
    record Limit(Rational value, String row) {}

    /** Terms divided by their first coefficient. All multiples of a row have the same direction. */
    private static final class Direction implements Comparable<Direction> {
        private final int[] variables;
        private final Rational[] coefficients;

        Direction(SortedMap<Integer, Rational> terms) {
            Rational first = first(terms);
            variables = terms.keySet().stream().mapToInt(Integer::intValue).toArray();
            coefficients = terms.values().stream()
                    .map(coefficient -> Unreduced.quotient(coefficient, first))
                    .toArray(Rational[]::new);
        }

        @Override
        public int compareTo(Direction other) {
            int order = Arrays.compare(variables, other.variables);
            return order != 0 ? order : Arrays.compare(coefficients, other.coefficients);
        }
    }

    private final Map<Direction, Map<Side, Limit>> tightest = new TreeMap<>();

    void add(String row, SortedMap<Integer, Rational> terms, Interval sides) {
        Map<Side, Limit> limits = tightest.computeIfAbsent(new Direction(terms), any -> new EnumMap<>(Side.class));
        for (Side side : Side.values()) {
            Rational value = sides.side(side);
            if (value != null) {
                Side own = ofDirection(terms, side);
                limits.merge(
                        own,
                        new Limit(Unreduced.quotient(value, first(terms)), row),
                        (known, other) -> Known.holds(known.value, sense(own), other.value) ? known : other);
            }
        }
    }

    /** Returns whether some row is a multiple of the terms. */
    boolean has(SortedMap<Integer, Rational> terms) {
        return tightest.containsKey(new Direction(terms));
    }

    /** Returns the tightest limit on that side of the terms, if a row implies a finite one. */
    Optional<Limit> limit(SortedMap<Integer, Rational> terms, Side side) {
        return Optional.ofNullable(tightest.get(new Direction(terms)))
                .map(limits -> limits.get(ofDirection(terms, side)))
                .map(limit -> new Limit(limit.value.multiply(first(terms)), limit.row));
    }

    static int sense(Side side) {
        return side == Side.LOWER ? Constraint.AT_LEAST : Constraint.AT_MOST;
    }

    /** Returns the first coefficient, or 1 if there is none. */
    static Rational first(SortedMap<Integer, Rational> terms) {
        return terms.values().stream().findFirst().orElse(Rational.ONE);
    }

    /** Dividing by a negative coefficient swaps the sides. */
    private static Side ofDirection(SortedMap<Integer, Rational> terms, Side side) {
        return (first(terms).signum() > 0) == (side == Side.LOWER) ? Side.LOWER : Side.UPPER;
    }
}
