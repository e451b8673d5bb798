package org.ellcert.properties.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.ZERO;
import static org.ellcert.properties.lemmas.Exact.assertAtMost;
import static org.ellcert.properties.lemmas.Exact.cover;
import static org.ellcert.properties.lemmas.Exact.dot;
import static org.ellcert.properties.lemmas.Exact.q;
import static org.ellcert.properties.lemmas.Exact.sqrt;
import static org.ellcert.properties.lemmas.Exact.square;
import static org.ellcert.properties.lemmas.Exact.sum;
import static org.ellcert.properties.lemmas.Exact.vector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ellcert.properties.lemmas.Shape.Slab;
import org.ellcert.properties.lemmas.Shapes.Planted;
import org.ellcert.verify.EllipsoidCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;

/** Section 2: what E(d,l) is, and what it proves when it is empty. */
class EllipsoidProperties {
    @Provide
    Arbitrary<Planted> planted() {
        return Shapes.planted(1, 9);
    }

    @Property(tries = 150)
    void theEllipsoidHoldsEverySolution(@ForAll("planted") Planted planted) {
        Shape shape = planted.shape();
        assertAtMost(shape.distance(planted.point()), shape.f());
    }

    @Property(tries = 150)
    void completingTheSquareGivesTheCentreAndF(
            @ForAll("planted") Planted planted, @ForAll("coordinates") List<Integer> point) {
        Shape shape = planted.shape();
        Rational[] y = vector(shape.n, i -> q(point.get(i), 7));
        assertThat(shape.quadratic(y)).isEqualTo(shape.distance(y).subtract(shape.f()));
    }

    @Provide
    Arbitrary<List<Integer>> coordinates() {
        return Shapes.small(-99, 99).list().ofSize(12);
    }

    @Property(tries = 150)
    void theTwoFormsOfFAgree(@ForAll("planted") Planted planted, @ForAll boolean empty) {
        Shape shape = empty ? Shapes.emptied(planted.shape()) : planted.shape();
        Rational second = sum(
                shape.m,
                j -> shape.slab(j)
                        .weight()
                        .multiply(square(shape.exact.slabs().get(j).halfWidth())
                                .subtract(square(shape.exact.offset(j)))));
        assertThat(shape.f()).isEqualTo(second);
    }

    /** From grossly to barely empty: f is set to −10^-k of t̄ᵀDt̄ by widening all slabs alike. */
    @Provide
    Arbitrary<Shape> empty() {
        return Combinators.combine(planted(), Shapes.small(1, 30)).as((planted, k) -> {
            Shape shape = Shapes.emptied(planted.shape());
            Rational offsets = sum(shape.m, j -> shape.slab(j).weight().multiply(square(shape.exact.offset(j))));
            Rational factor = sqrt(
                    offsets.multiply(ONE.subtract(Rational.ofDecimal(1, -k))).divide(offsets.add(shape.f())));
            return withHalfWidths(
                    shape, j -> shape.exact.slabs().get(j).halfWidth().multiply(factor));
        });
    }

    /** The centre depends on the slabs' middles only. */
    private static Shape withHalfWidths(Shape shape, IntFunction<Rational> halfWidth) {
        return new Shape(IntStream.range(0, shape.m)
                .mapToObj(j -> {
                    Rational middle = shape.exact.slabs().get(j).middle();
                    Rational half = halfWidth.apply(j);
                    return new Slab(
                            shape.slab(j).normal(),
                            middle.subtract(half),
                            middle.add(half),
                            shape.slab(j).weight());
                })
                .toList());
    }

    @Property(tries = 150)
    void negativeFImpliesInfeasibleWithDtAsTheCertificate(@ForAll("empty") Shape shape) {
        assertThat(shape.f().signum()).isNegative();
        assertCertificate(shape, shape.weightedOffsets());
    }

    @Property(tries = 100)
    void theVerifierAcceptsEveryEmptyEllipsoid(@ForAll("empty") Shape shape) {
        ModelBuilder model = Model.builder();
        IntStream.range(0, shape.n).forEach(i -> model.variable("y" + i, Interval.FREE));
        List<EllipsoidCertificate.Slab> slabs = new ArrayList<>();
        for (Slab slab : shape.slabs) {
            String name = "c" + slabs.size();
            model.row(name, List.of(slab.normal()), new Interval(slab.lower(), slab.upper()));
            List<Multiplier> dual = List.of(new Multiplier(Inequality.ofRow(name, Side.LOWER), ONE));
            slabs.add(new EllipsoidCertificate.Slab(
                    Inequality.ofRow(name, Side.UPPER), slab.weight(), slab.lower(), dual));
        }
        assertThat(Verifier.verify(model.build(), new EllipsoidCertificate(slabs)))
                .isInstanceOf(Verification.Accepted.class);
    }

    /** v = |t̄| makes f zero, and so does any reflection of it in the norm of D. A last row cuts off the centre. */
    @Provide
    Arbitrary<Shape> singlePoints() {
        return Combinators.combine(planted(), coordinates(), Arbitraries.of(false, true), Arbitraries.of(1, -1))
                .as((planted, numbers, reflected, side) -> {
                    Shape shape = Shapes.emptied(planted.shape());
                    Rational[] offsets = vector(shape.m, shape.exact::offset);
                    Rational[] mirror = vector(shape.m, j -> Rational.of(j == 0 ? 100 : numbers.get(j)));
                    Rational along = sum(
                                    shape.m,
                                    j -> shape.slab(j)
                                            .weight()
                                            .multiply(mirror[j])
                                            .multiply(offsets[j]))
                            .divide(sum(shape.m, j -> shape.slab(j).weight().multiply(square(mirror[j]))));
                    Rational twice = reflected ? along.add(along) : ZERO;
                    Shape point = withHalfWidths(
                            shape,
                            j -> offsets[j].subtract(twice.multiply(mirror[j])).abs());
                    Rational[] normal = Shapes.normal(numbers.subList(0, shape.n), shape.n, ONE);
                    Rational near = dot(normal, point.centre()).subtract(Rational.of(2L * side));
                    return point.plus(new Slab(normal, near.subtract(ONE), near.add(ONE), ZERO));
                });
    }

    @Property(tries = 150)
    void atZeroFAnInfeasibleCentreGivesDtOrItsPerturbation(@ForAll("singlePoints") Shape shape) {
        assertThat(shape.f()).isEqualTo(ZERO);
        int j = shape.m - 1;
        Rational[] x = shape.weightedOffsets();
        boolean plain = shape.value(x).signum() < 0;
        int side = shape.excess(j).signum();
        cover(plain ? "Dt" : side > 0 ? "above" : "below", "Dt", "above", "below");
        Rational[] couplings = shape.weightedCouplings(j);
        Rational epsilon = IntStream.range(0, shape.m)
                .filter(i -> x[i].signum() != 0 && couplings[i].signum() != 0)
                .mapToObj(i -> x[i].divide(couplings[i]).abs())
                .min(Comparator.naturalOrder())
                .orElse(ONE)
                .multiply(q(side, 2));
        assertCertificate(
                shape,
                plain ? x : vector(shape.m, i -> x[i].add(epsilon.multiply(i == j ? ONE : couplings[i].negate()))));
    }

    private static void assertCertificate(Shape shape, Rational[] x) {
        assertThat(shape.combination(x)).containsOnly(ZERO);
        assertThat(shape.value(x).signum()).isNegative();
    }
}
