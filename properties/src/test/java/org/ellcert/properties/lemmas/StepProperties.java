package org.ellcert.properties.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.TINY;
import static org.ellcert.properties.lemmas.Exact.ZERO;
import static org.ellcert.properties.lemmas.Exact.assertAtMost;
import static org.ellcert.properties.lemmas.Exact.assertNear;
import static org.ellcert.properties.lemmas.Exact.cover;
import static org.ellcert.properties.lemmas.Exact.dot;
import static org.ellcert.properties.lemmas.Exact.log;
import static org.ellcert.properties.lemmas.Exact.max;
import static org.ellcert.properties.lemmas.Exact.q;
import static org.ellcert.properties.lemmas.Exact.rounded;
import static org.ellcert.properties.lemmas.Exact.square;
import static org.ellcert.properties.lemmas.Exact.vector;
import static org.ellcert.properties.lemmas.Shapes.cuts;
import static org.ellcert.properties.lemmas.Shapes.depths;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ellcert.properties.lemmas.Shapes.Cut;
import org.ellcert.verify.model.Rational;

/** Section 5 on exact ellipsoids: the update, the critical σ, and Theorems 2 and 3. */
class StepProperties {
    private static final Rational NUDGE = q(1, 10_000);

    @Provide
    Arbitrary<Cut> anyCuts() {
        return cuts(1, 9, depths(-60, 18, -59, 60), Shapes.leverages());
    }

    @Provide
    Arbitrary<Rational> sigmas() {
        return Shapes.fractions(-60, 19, 20);
    }

    @Property(tries = 100)
    void proposition2MatchesRecomputation(@ForAll("anyCuts") Cut cut, @ForAll("sigmas") Rational sigma) {
        Shape shape = cut.shape();
        int j = cut.j();
        Shape next = shape.step(j, sigma);
        Rational rest = ONE.subtract(sigma);
        Rational gammaSquared = shape.exact.gammaSquared(j);
        Rational offset = shape.exact.offset(j);
        Rational product = shape.excess(j)
                .multiply(shape.excess(j).add(shape.slab(j).width()))
                .divide(gammaSquared);
        Rational zeta = ONE.subtract(product.multiply(sigma))
                .add(square(shape.slab(j).width().multiply(sigma))
                        .divide(q(4, 1).multiply(gammaSquared).multiply(rest)));
        assertThat(next.f()).isEqualTo(zeta.multiply(shape.f()));
        assertThat(next.exact.determinant().multiply(rest)).isEqualTo(shape.exact.determinant());
        Rational[] direction = shape.direction(j);
        Rational pull = sigma.divide(shape.spread(j));
        Rational[] centre = shape.centre();
        assertThat(next.centre())
                .isEqualTo(vector(
                        shape.n, i -> centre[i].subtract(pull.multiply(offset).multiply(direction[i]))));
        Rational coupling = dot(shape.slab(0).normal(), direction);
        Rational[] other = shape.direction(0);
        assertThat(next.direction(0))
                .isEqualTo(vector(
                        shape.n, i -> other[i].subtract(pull.multiply(coupling).multiply(direction[i]))));
        // Erratum 3.
        assertThat(next.exact.gammaSquared(j)).isEqualTo(zeta.multiply(rest).multiply(gammaSquared));
    }

    @Property(tries = 100)
    void sigmaZeroTakesTheWeightToZero(@ForAll("anyCuts") Cut cut) {
        Shape shape = cut.shape();
        assertThat(shape.step(cut.j(), Formulas.sigmaZero(shape, cut.j()))
                        .slab(cut.j())
                        .weight())
                .isEqualTo(ZERO);
    }

    @Provide
    Arbitrary<Cut> slackCuts() {
        Arbitrary<List<Rational>> symmetric = Shapes.fractions(21, 60, 20).map(beta -> List.of(beta.negate(), beta));
        return cuts(1, 9, Arbitraries.oneOf(depths(-60, -21, 21, 60), symmetric), Shapes.leverages());
    }

    @Property(tries = 100)
    void sigmaZetaIsTheFirstZeroOfF(@ForAll("slackCuts") Cut cut) {
        Shape shape = cut.shape();
        int j = cut.j();
        cover(shape.alpha(j).add(shape.beta(j)).abs().compareTo(TINY) < 0, true, false);
        Rational sigma = Formulas.sigmaZeta(shape.alpha(j), shape.beta(j));
        assertThat(sigma.signum()).isNegative();
        assertNear(shape.step(j, sigma).f(), ZERO, TINY.multiply(shape.f()));
        assertThat(shape.step(j, sigma.multiply(ONE.subtract(NUDGE))).f().signum())
                .isPositive();
    }

    /** Both sides cut the ellipsoid, as Theorem 2 asks. */
    @Provide
    Arbitrary<Cut> slices() {
        Arbitrary<List<Rational>> symmetric = Shapes.fractions(1, 19, 20).map(beta -> List.of(beta.negate(), beta));
        return cuts(
                2,
                9,
                Arbitraries.oneOf(depths(-19, 18, -18, 19), depths(-19, -12, 12, 19), symmetric),
                Shapes.leverages());
    }

    @Property(tries = 100)
    void sigmaEtaMinimisesTheVolume(@ForAll("slices") Cut cut) {
        Shape shape = cut.shape();
        int j = cut.j();
        Rational sigma = Formulas.sigmaEta(shape, j, shape.n);
        cover(sigma.signum(), -1, 1);
        Rational least = shape.step(j, sigma).squaredVolume();
        Rational nudge = NUDGE.multiply(ONE.subtract(sigma));
        assertAtMost(least, shape.step(j, sigma.add(nudge)).squaredVolume());
        assertAtMost(least, shape.step(j, sigma.subtract(nudge)).squaredVolume());
    }

    /**
     * In coordinates where E is the unit ball and the cuts are α ≤ x₁ ≤ β, the new ellipsoid holds both end pieces, and
     * touches them in the two rims. Weights on the rims with its mean and second moments show, by John's theorem, that no
     * smaller ellipsoid does.
     */
    @Property(tries = 100)
    void theorem2GivesTheLeastEllipsoidAroundTheEndPieces(@ForAll("slices") Cut cut) {
        Shape shape = cut.shape();
        int j = cut.j();
        Rational alpha = shape.alpha(j);
        Rational beta = shape.beta(j);
        Rational n = Rational.of(shape.n);
        boolean shrinks = ONE.add(n.multiply(alpha).multiply(beta)).add(TINY).signum() < 0;
        cover(shrinks, true, false);
        if (!shrinks) {
            // The ellipsoids with σ < 0 hold the end pieces too, and none of them is smaller than E.
            Stream.of(NUDGE, q(1, 10), ONE)
                    .forEach(size -> assertAtMost(
                            shape.squaredVolume(), shape.step(j, size.negate()).squaredVolume()));
            return;
        }
        Shape next = shape.step(j, Formulas.sigmaEta(shape, j, shape.n));
        Rational centre = shape.excess(j).subtract(next.excess(j)).divide(shape.gamma(j));
        Rational along = next.exact.gammaSquared(j).divide(shape.exact.gammaSquared(j));
        Rational across = next.f().divide(shape.f());
        Function<Rational, Rational> reach = x -> square(x.subtract(centre))
                .divide(along)
                .add(ONE.subtract(square(x)).divide(across));
        Stream.of(alpha, beta).forEach(rim -> assertNear(reach.apply(rim), ONE, TINY));
        for (Rational share : List.of(q(1, 3), ONE)) {
            assertAtMost(reach.apply(alpha.subtract(share.multiply(ONE.add(alpha)))), ONE);
            assertAtMost(reach.apply(beta.add(share.multiply(ONE.subtract(beta)))), ONE);
        }
        Rational onAlpha = beta.subtract(centre).divide(beta.subtract(alpha));
        assertThat(onAlpha).isStrictlyBetween(ZERO, ONE);
        Function<UnaryOperator<Rational>, Rational> mean =
                g -> onAlpha.multiply(g.apply(alpha)).add(ONE.subtract(onAlpha).multiply(g.apply(beta)));
        assertNear(mean.apply(x -> square(x.subtract(centre))), along.divide(n), TINY);
        assertNear(
                mean.apply(x -> ONE.subtract(square(x))),
                across.multiply(n.subtract(ONE)).divide(n),
                TINY);
    }

    /** αβ ≤ −2/n and max(α, −β) ≤ −2/n, also with equality; with four variables, 2/n is 10/20. */
    static Arbitrary<Cut> wellSatisfied(int mostScale) {
        Arbitrary<List<Rational>> pairs = Shapes.small(10, 40)
                .flatMap(depth -> Shapes.small(Math.max(10, (200 + depth - 1) / depth), 400 / depth + 10)
                        .map(beta -> List.of(q(-depth, 20), q(beta, 20))));
        return Arbitraries.oneOf(
                cuts(4, mostScale, pairs, Shapes.positiveLeverages()),
                cuts(2, mostScale, depths(-50, -20, 21, 50), Shapes.positiveLeverages()));
    }

    @Provide
    Arbitrary<Cut> wellSatisfied() {
        return wellSatisfied(9);
    }

    @Property(tries = 150)
    void theorem3HoldsInOneOfItsThreeCases(@ForAll("wellSatisfied") Cut cut) {
        Shape shape = cut.shape();
        int j = cut.j();
        Shape dropped = shape.step(j, Formulas.sigmaZero(shape, j));
        // ζ has a zero when neither side cuts the ellipsoid, unless both just touch it; beyond, it may rise again.
        Rational inner = ONE.subtract(TINY);
        boolean slack = shape.alpha(j).compareTo(inner.negate()) < 0
                && shape.beta(j).compareTo(inner) > 0
                && shape.beta(j).subtract(shape.alpha(j)).compareTo(q(201, 100)) > 0;
        String met;
        if (slack && Formulas.sigmaZeta(shape.alpha(j), shape.beta(j)).compareTo(Formulas.sigmaZero(shape, j)) >= 0) {
            met = "a";
            Shape point = shape.step(j, Formulas.sigmaZeta(shape.alpha(j), shape.beta(j)));
            assertThat(point.slab(j).weight().signum()).isNotNegative();
            assertAtMost(point.f(), q(1, 1_000_000_000_000L).multiply(shape.f()));
        } else if (slack || isFallingAtZeroWeight(dropped, j)) {
            met = "b";
            assertThat(dropped.f().signum()).isPositive();
            assertAtMost(dropped.squaredVolume(), shape.squaredVolume());
        } else {
            met = "c";
            Shape least = shape.step(j, Formulas.sigmaEta(shape, j, shape.n));
            assertThat(least.slab(j).weight().signum()).isNotNegative();
            assertThat(least.f().signum()).isPositive();
            Formulas.assertFalls(shape.squaredVolume(), least.squaredVolume(), 4 * shape.n, ZERO);
        }
        cover(met, "a", "b", "c");
    }

    private static boolean isFallingAtZeroWeight(Shape dropped, int j) {
        return dropped.squaredVolume().compareTo(dropped.step(j, TINY).squaredVolume()) <= 0;
    }

    @Property(tries = 60)
    void theorem3LowersTheConvexBoundOnG(@ForAll("wellSatisfied") Cut cut) {
        Shape shape = cut.shape();
        int j = cut.j();
        Rational n = Rational.of(shape.n);
        Rational depth = rounded(max(ONE, max(shape.alpha(j).negate(), shape.beta(j))));
        Rational twice = n.add(n);
        // The proof's choices of σ. At f = 1, g~ changes by n (ζ − 1) + ln (det before / det after).
        Rational least = Stream.of(
                        ONE.divide(twice.multiply(depth)),
                        n.multiply(depth).subtract(ONE).divide(twice.multiply(square(depth))))
                .map(size -> shape.step(j, size.negate()))
                .map(next -> n.multiply(next.f().divide(shape.f()).subtract(ONE))
                        .add(log(shape.exact.determinant().divide(next.exact.determinant()))))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        assertAtMost(least, q(-1, 4L * shape.n));
    }
}
