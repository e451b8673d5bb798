package org.ellcert.properties.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.TINY;
import static org.ellcert.properties.lemmas.Exact.ZERO;
import static org.ellcert.properties.lemmas.Exact.assertAtMost;
import static org.ellcert.properties.lemmas.Exact.cover;
import static org.ellcert.properties.lemmas.Exact.exp;
import static org.ellcert.properties.lemmas.Exact.max;
import static org.ellcert.properties.lemmas.Exact.q;
import static org.ellcert.properties.lemmas.Exact.rounded;
import static org.ellcert.properties.lemmas.Exact.square;
import static org.ellcert.properties.lemmas.Exact.vector;
import static org.ellcert.properties.lemmas.Shapes.cuts;
import static org.ellcert.properties.lemmas.Shapes.depths;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ellcert.properties.lemmas.Shape.Slab;
import org.ellcert.properties.lemmas.Shapes.Cut;
import org.ellcert.verify.model.Rational;

/** Sections 4 and 6 on exact ellipsoids: Pareto steps, and what an iteration of SEA and of OEA gains. */
class IterationProperties {
    @Provide
    Arbitrary<Rational> shares() {
        return Shapes.fractions(1, 20, 20);
    }

    @Provide
    Arbitrary<Cut> violated() {
        return cuts(2, 9, depths(1, 18, 2, 60), Shapes.leverages());
    }

    @Provide
    Arbitrary<Cut> outside() {
        return Arbitraries.oneOf(violated(), cuts(1, 9, depths(-60, -2, -18, -1), Shapes.leverages()));
    }

    @Property(tries = 60)
    void paretoStepARaisesTheWeightOfAViolatedRow(@ForAll("outside") Cut cut, @ForAll("shares") Rational share) {
        Shape shape = cut.shape();
        int j = cut.j();
        cover(shape.excess(j).signum(), -1, 1);
        // As far as the σ that brings the centre to the nearer side.
        Rational toSide = ONE.subtract(shape.slab(j)
                .width()
                .divide(q(2, 1).multiply(shape.exact.offset(j).abs())));
        assertPareto(shape, shape.step(j, share.multiply(toSide)));
    }

    @Provide
    Arbitrary<Cut> weightedViolated() {
        return cuts(1, 9, depths(1, 18, 2, 60), Shapes.positiveLeverages());
    }

    @Property(tries = 60)
    void paretoStepBLowersTheBoundOfAViolatedRow(
            @ForAll("weightedViolated") Cut cut, @ForAll("shares") Rational share) {
        assertPareto(cut.shape(), towardsUpperSide(cut, share));
    }

    @Provide
    Arbitrary<Cut> weightedSatisfied() {
        return cuts(1, 9, depths(-18, -1, -17, 60), Shapes.positiveLeverages());
    }

    @Property(tries = 60)
    void paretoStepCRaisesTheBoundOfASatisfiedRow(
            @ForAll("weightedSatisfied") Cut cut, @ForAll("shares") Rational share) {
        assertPareto(cut.shape(), towardsUpperSide(cut, share));
    }

    /** Moves l_j by a share of what brings the centre to the upper side, beyond which the step's condition fails. */
    private static Shape towardsUpperSide(Cut cut, Rational share) {
        Shape shape = cut.shape();
        Slab slab = shape.slab(cut.j());
        Rational whole =
                q(-2, 1).multiply(shape.excess(cut.j())).divide(slab.weight().multiply(shape.spread(cut.j())));
        return shape.with(cut.j(), slab.weight(), slab.lower().add(share.multiply(whole)));
    }

    @Property(tries = 60)
    void proposition3KeepsTheCentreInParetoStepD(@ForAll("violated") Cut cut, @ForAll("shares") Rational share) {
        int j = cut.j();
        Slab slab = cut.shape().slab(j);
        Shape onSide = cut.shape().centred(j, slab.lower());
        assertThat(onSide.excess(j)).isEqualTo(ZERO);
        Shape raised =
                onSide.centred(j, slab.lower().add(slab.width().multiply(share).multiply(q(99, 100))));
        assertThat(raised.centre()).isEqualTo(onSide.centre());
        assertThat(raised.f()).isEqualTo(onSide.f());
        assertPareto(onSide, raised);
    }

    @Provide
    Arbitrary<Cut> deep() {
        return cuts(2, 9, depths(10, 19, 20, 20), Shapes.leverages());
    }

    @Property(tries = 60)
    void paretoStepEIsADeepCutOfLeastVolume(@ForAll("deep") Cut cut) {
        Shape shape = cut.shape();
        Shape next = shape.step(cut.j(), Formulas.sigmaEta(shape, cut.j(), shape.n));
        // At α = 1/n, f stays as it is up to the rounding of σ.
        assertAtMost(next.f(), shape.f().multiply(ONE.add(TINY)));
        assertAtMost(shape.slab(cut.j()).weight(), next.slab(cut.j()).weight());
        assertAtMost(next.squaredPsi(ZERO), shape.squaredPsi(ZERO));
    }

    /** No weight falls and f does not grow; so the volume falls, and neither potential grows. */
    private static void assertPareto(Shape before, Shape after) {
        IntStream.range(0, before.m)
                .forEach(
                        j -> assertAtMost(before.slab(j).weight(), after.slab(j).weight()));
        assertAtMost(after.f(), before.f());
        if (after.f().signum() > 0) {
            assertThat(after.squaredVolume()).isLessThan(before.squaredVolume());
            IntStream.range(0, before.m)
                    .forEach(j -> assertAtMost(after.exact.gammaSquared(j), before.exact.gammaSquared(j)));
        }
    }

    /** A violated row after the Pareto steps, with a bound at least as good as the ellipsoid's own: α = 0, β ≤ 1. */
    @Provide
    Arbitrary<Cut> centred() {
        return cuts(2, 9, depths(0, 0, 1, 20), Shapes.positiveLeverages());
    }

    @Property(tries = 100)
    void anSeaIterationCutsTheVolumeByItsFactor(@ForAll("violated") Cut cut) {
        Shape shape = cut.shape();
        int j = cut.j();
        // Burrell and Todd's guarantee: the least of a_jᵀy over the ellipsoid without row j.
        Slab slab = shape.slab(j);
        Shape dropped = shape.with(j, ZERO, slab.lower());
        Shape centred = shape.centred(
                j, max(slab.lower(), slab.upper().add(dropped.excess(j)).subtract(dropped.gamma(j))));
        assertAtMost(centred.beta(j), ONE.add(TINY));
        Shape next = centred.step(j, Formulas.sigmaEta(centred, j, shape.n));
        Formulas.assertFalls(shape.squaredVolume(), next.squaredVolume(), shape.n + 1, ZERO);
    }

    @Property(tries = 100)
    void anOeaStepCutsTheVolumeAndThePotentialsWithoutMaxima(@ForAll("centred") Cut cut, @ForAll boolean accelerated) {
        Shape shape = cut.shape();
        Shape next = shape.step(cut.j(), accelerated ? Formulas.sigmaEta(shape, cut.j(), shape.m) : q(2, shape.m + 1));
        Formulas.assertFalls(shape.squaredVolume(), next.squaredVolume(), shape.m + 1, ZERO);
        Formulas.assertFalls(shape.squaredPhi(ZERO), next.squaredPhi(ZERO), shape.m + 1, ZERO);
        Formulas.assertFalls(shape.squaredPsi(ZERO), next.squaredPsi(ZERO), shape.m + 1, ZERO);
    }

    /** One more row, of no weight, misses row j by less than 2γ_j. That sets τ, unless other rows miss by more. */
    @Property(tries = 100)
    void lemma1CutsBothPotentialsAtTheExactTau(@ForAll("centred") Cut cut, @ForAll("shares") Rational share) {
        int j = cut.j();
        Slab slab = cut.shape().slab(j);
        Rational gap = rounded(cut.shape().gamma(j).multiply(share).multiply(q(199, 100)));
        Rational upper = slab.upper().add(gap).negate();
        Shape shape = cut.shape()
                .plus(new Slab(
                        vector(slab.normal().length, i -> slab.normal()[i].negate()),
                        upper.subtract(gap),
                        upper,
                        ZERO));
        Rational tau = Margin.tau(shape);
        Assume.that(square(tau).compareTo(shape.exact.gammaSquared(j)) <= 0);
        Shape next = shape.step(j, q(2, shape.m + 1));
        cover(!next.squaredPsi(tau).equals(next.squaredPsi(ZERO)), true, false);
        Formulas.assertFalls(shape.squaredPsi(tau), next.squaredPsi(tau), shape.m + 1, ZERO);
        Formulas.assertFalls(shape.squaredPhi(tau), next.squaredPhi(tau), shape.m + 1, ZERO);
    }

    @Example
    void theAcceleratedStepCanMissTheFactorForPhiWithItsMaxima() {
        Shape shape = new Shape(List.of(slab(1, 0, -1, 0, 9), slab(-1, 0, -5, -4, 1), slab(0, 1, -9, 2, 2)));
        assertOnlyThePlainStepKeepsThePromise(shape, q(2, 1), Shape::squaredPhi);
    }

    @Example
    void theAcceleratedStepCanMissTheFactorForPsiWithItsMaxima() {
        Shape shape = new Shape(
                List.of(slab(1, 0, -1, 0, 6), slab(1, 1, -13, -1, 0), slab(0, -1, -9, 1, 1), slab(-1, -1, -16, -4, 1)));
        assertOnlyThePlainStepKeepsThePromise(shape, q(5, 2), Shape::squaredPsi);
    }

    private static void assertOnlyThePlainStepKeepsThePromise(
            Shape shape, Rational tau, BiFunction<Shape, Rational, Rational> potential) {
        assertThat(Margin.tau(shape)).isEqualTo(tau);
        assertThat(shape.excess(0)).isEqualTo(ZERO);
        assertAtMost(tau, shape.gamma(0));
        assertAtMost(shape.beta(0), ONE);
        Rational promised = potential.apply(shape, tau).multiply(exp(q(-1, shape.m + 1)));
        assertAtMost(potential.apply(shape.step(0, q(2, shape.m + 1)), tau), promised);
        assertThat(potential.apply(shape.step(0, Formulas.sigmaEta(shape, 0, shape.m)), tau))
                .isGreaterThan(promised);
    }

    private static Slab slab(int first, int second, int lower, int upper, int weight) {
        return new Slab(
                new Rational[] {Rational.of(first), Rational.of(second)},
                Rational.of(lower),
                Rational.of(upper),
                Rational.of(weight));
    }
}
