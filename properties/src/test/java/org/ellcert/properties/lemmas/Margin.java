package org.ellcert.properties.lemmas;

import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.dot;
import static org.ellcert.properties.lemmas.Exact.sum;
import static org.ellcert.properties.lemmas.Exact.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.verify.model.Rational;

/** z(A,u) by brute force: the largest −uᵀx over the vertices of x ≥ 0, Ax = 0, eᵀx = 1. */
final class Margin {
    private Margin() {}

    /** Returns τ = |z(A,u)|, for normals of full rank that have such an x. */
    static Rational tau(Shape shape) {
        return IntStream.range(0, 1 << shape.m)
                .filter(subset -> Integer.bitCount(subset) == shape.n + 1)
                .mapToObj(subset -> IntStream.range(0, shape.m)
                        .filter(j -> (subset >> j & 1) == 1)
                        .mapToObj(shape::slab)
                        .toList())
                .flatMap(slabs -> value(slabs).stream())
                .reduce(Exact::max)
                .orElseThrow()
                .abs();
    }

    private static Optional<Rational> value(List<Shape.Slab> slabs) {
        Rational[] x = cofactors(slabs.stream().map(Shape.Slab::normal).toList());
        Rational total = sum(x.length, j -> x[j]);
        return total.signum() != 0 && Arrays.stream(x).allMatch(entry -> entry.signum() * total.signum() >= 0)
                ? Optional.of(sum(x.length, j -> x[j].multiply(slabs.get(j).upper()))
                        .negate()
                        .divide(total))
                : Optional.empty();
    }

    /** For k + 1 rows, returns the signed minors of their first k columns, which combine those to zero. */
    private static Rational[] cofactors(List<Rational[]> rows) {
        return vector(rows.size(), j -> {
            List<Rational[]> rest = new ArrayList<>(rows);
            rest.remove(j);
            Rational minor =
                    rest.isEmpty() ? ONE : dot(cofactors(rest), vector(rest.size(), k -> rest.get(k)[rest.size() - 1]));
            return (rows.size() + j) % 2 == 1 ? minor : minor.negate();
        });
    }
}
