package org.ellcert.properties.lemmas;

import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.ZERO;
import static org.ellcert.properties.lemmas.Exact.dot;
import static org.ellcert.properties.lemmas.Exact.q;
import static org.ellcert.properties.lemmas.Exact.sqrt;
import static org.ellcert.properties.lemmas.Exact.square;
import static org.ellcert.properties.lemmas.Exact.vector;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.ellcert.properties.lemmas.Shape.Slab;
import org.ellcert.verify.model.Rational;

/** Generators that build a lemma's hypotheses from a few small integers, which is also what they shrink by. */
final class Shapes {
    /** Slabs around a point. A margin of zero makes the point a degenerate vertex. */
    private static final List<Rational> MARGINS =
            List.of(ONE, q(3, 1), q(1, 4), q(10, 1), Rational.ofDecimal(1, -12), ZERO);

    record Planted(Shape shape, Rational[] point) {}

    /** A shape whose last slab is the row j of a lemma. */
    record Cut(Shape shape) {
        int j() {
            return shape.m - 1;
        }
    }

    private record Draw(List<Integer> normal, int below, int above, int weight, int scale) {}

    private Shapes() {}

    static Arbitrary<Integer> small(int from, int to) {
        return Arbitraries.integers().between(from, to);
    }

    /** Returns multiples of 1 / denominator. */
    static Arbitrary<Rational> fractions(int from, int to, int denominator) {
        return small(from, to).map(k -> q(k, denominator));
    }

    /** Full rank, with repeated normals, zero weights, tight sides, and rows scaled by up to 10^±mostScale. */
    static Arbitrary<Planted> planted(int leastDimension, int mostScale) {
        return small(leastDimension, 4).flatMap(n -> {
            Arbitrary<Draw> draws = Combinators.combine(
                            small(-3, 3).list().ofSize(n),
                            small(0, MARGINS.size() - 1),
                            small(0, MARGINS.size() - 1),
                            small(0, 4),
                            small(-mostScale, mostScale))
                    .as(Draw::new);
            return Combinators.combine(
                            draws.list().ofMinSize(n).ofMaxSize(n + 3),
                            small(-9, 9).list().ofSize(n))
                    .as(Shapes::plant);
        });
    }

    private static Planted plant(List<Draw> draws, List<Integer> coordinates) {
        int n = coordinates.size();
        Rational[] point = vector(n, i -> Rational.of(coordinates.get(i)));
        List<Slab> slabs = new ArrayList<>();
        for (int j = 0; j < draws.size(); j++) {
            Draw draw = draws.get(j);
            Rational scale = Rational.ofDecimal(1, draw.scale);
            Rational[] normal = normal(draw.normal, j, scale);
            Rational activity = dot(normal, point);
            // The first slab has the point well inside, so that f > 0; none is a hyperplane.
            Rational below = j == 0 ? ONE : MARGINS.get(draw.below);
            Rational above = j == 0 || MARGINS.get(draw.above).add(below).signum() == 0 ? ONE : MARGINS.get(draw.above);
            Rational weight = Rational.of(j < n ? draw.weight + 1 : draw.weight).divide(square(scale));
            slabs.add(new Slab(
                    normal, activity.subtract(below.multiply(scale)), activity.add(above.multiply(scale)), weight));
        }
        return new Planted(new Shape(slabs), point);
    }

    /** The first n normals are triangular with no zero on the diagonal, and no normal is zero. */
    static Rational[] normal(List<Integer> entries, int j, Rational scale) {
        int n = entries.size();
        boolean zero = entries.stream().allMatch(entry -> entry == 0);
        return vector(n, i -> {
            int entry = j < n && i > j ? 0 : entries.get(i);
            boolean needed = j < n ? i == j : zero && i == 0;
            return scale.multiply(Rational.of(entry == 0 && needed ? 1 : entry));
        });
    }

    /** Splits the first slab into two that are disjoint, by enough to make f negative. */
    static Shape emptied(Shape shape) {
        Slab first = shape.slab(0);
        Rational[] normal = first.normal();
        Rational middle = dot(normal, shape.centre());
        Rational unit = first.width();
        Rational weight = shape.f().divide(square(unit));
        // At the centre, which does not move, each takes 2f from f.
        return shape.plus(new Slab(normal, middle.add(unit), middle.add(unit).add(unit), weight))
                .plus(new Slab(normal, middle.subtract(unit).subtract(unit), middle.subtract(unit), weight));
    }

    /** Returns shapes with one more row, of the given depths α &lt; β, and with d_j γ_j² = leverage at f = 1. */
    static Arbitrary<Cut> cuts(
            int leastDimension, int mostScale, Arbitrary<List<Rational>> depths, Arbitrary<Rational> leverages) {
        return Combinators.combine(
                        planted(leastDimension, mostScale), small(-3, 3).list().ofSize(4), depths, leverages)
                .as((planted, entries, pair, leverage) -> {
                    Shape base = planted.shape;
                    return cut(
                            base, normal(entries.subList(0, base.n), base.n, ONE), pair.get(0), pair.get(1), leverage);
                });
    }

    /** Works back from the wanted cut to the ellipsoid without row j, whose f is f ζ(σ₀). */
    private static Cut cut(Shape around, Rational[] normal, Rational alpha, Rational beta, Rational leverage) {
        Rational middle = alpha.add(beta).divide(q(2, 1));
        Rational rest = ONE.subtract(leverage);
        Rational zeta = ONE.add(leverage.multiply(alpha).multiply(beta))
                .add(square(leverage.multiply(middle)).divide(rest));
        if (zeta.signum() == 0) {
            return cut(around, normal, alpha, beta, leverage.divide(q(2, 1)));
        }
        Shape base = zeta.signum() > 0 ? around : emptied(around);
        Rational spread =
                base.plus(new Slab(normal, ZERO, ONE, ZERO)).spread(base.m).multiply(rest);
        Rational gamma = sqrt(base.f().divide(zeta).multiply(spread));
        Rational activity = dot(normal, base.centre())
                .subtract(leverage.divide(rest).multiply(middle).multiply(gamma));
        return new Cut(base.plus(new Slab(
                normal,
                activity.subtract(beta.multiply(gamma)),
                activity.subtract(alpha.multiply(gamma)),
                leverage.divide(spread))));
    }

    /** Returns pairs α &lt; β of multiples of 1/20, with α in one range and β in another. */
    static Arbitrary<List<Rational>> depths(int leastAlpha, int mostAlpha, int leastBeta, int mostBeta) {
        return small(leastAlpha, mostAlpha)
                .flatMap(alpha -> small(Math.max(alpha + 1, leastBeta), mostBeta)
                        .map(beta -> List.of(q(alpha, 20), q(beta, 20))));
    }

    static Arbitrary<Rational> leverages() {
        return fractions(0, 19, 20);
    }

    static Arbitrary<Rational> positiveLeverages() {
        return fractions(1, 19, 20);
    }
}
