package org.ellcert.properties.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.properties.lemmas.Exact.assertNear;
import static org.ellcert.properties.lemmas.Exact.q;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Start;
import org.ellcert.engine.internal.lp.ellipsoid.Context;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateObserver;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateSearch;
import org.ellcert.engine.internal.lp.ellipsoid.Cut;
import org.ellcert.engine.internal.lp.ellipsoid.Ellipsoid;
import org.ellcert.engine.internal.lp.ellipsoid.Normals;
import org.ellcert.engine.internal.lp.ellipsoid.Run;
import org.ellcert.engine.internal.lp.ellipsoid.StepKind;
import org.ellcert.engine.internal.lp.ellipsoid.Systems;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.model.Rational;

/** What the engine keeps beside the ellipsoid. A repair would hide a fault in it, so each is read right after its update. */
class UpdateProperties {
    @Provide
    Arbitrary<Runs.Planted> systems() {
        return Runs.systems(4, 2);
    }

    @Provide
    Arbitrary<Options> either() {
        return Arbitraries.oneOf(Runs.sea(), Runs.oea());
    }

    @Provide
    Arbitrary<Shapes.Cut> wellSatisfied() {
        return StepProperties.wellSatisfied(0);
    }

    @Property(tries = 30)
    void theFactorAndTheExtentFollowEveryStep(
            @ForAll("systems") Runs.Planted system, @ForAll("either") Options options) {
        Runs.run(system, options, step -> {
            Exact.cover(step.kind().raisesWeight(), true, false);
            if (step.kind() == StepKind.COLLAPSE) {
                return;
            }
            Shape after = step.after();
            Rational allowance = step.allowance().multiply(q(1000, 1));
            Rational[] centre = after.centre();
            Rational extent = IntStream.range(0, after.n)
                    .mapToObj(i -> centre[i].abs().add(after.gamma(2 * i)))
                    .max(Rational::compareTo)
                    .orElseThrow();
            assertNear(q(step.engine().extent()), extent, allowance.multiply(extent));
            for (int i = 0; i < after.m; i++) {
                // Aiming solves with the factor, whatever the running widths say.
                step.engine().aim(i);
                assertNear(q(step.engine().gamma(i)), after.gamma(i), allowance.multiply(after.gamma(i)));
            }
        });
    }

    @Property(tries = 50)
    void aCutPredictsTheRadiusOfProposition2(
            @ForAll("wellSatisfied") Shapes.Cut given, @ForAll @IntRange(min = 1, max = 9) int tenths) {
        Ellipsoid engine = Runs.load(given.shape());
        Shape shape = Shape.of(engine);
        int j = 2 * shape.n;
        Cut cut = new Cut();
        cut.of(engine, j);
        cut.step(tenths / (10.0 - tenths));
        Rational f = shape.step(j, q(tenths, 10)).f();
        assertNear(q(cut.radius()), f, f.abs().add(shape.f()).multiply(q(1e-7)));
    }

    @Property(tries = 30)
    void theFirstEllipsoidIsTheSmallestAroundTheBox(@ForAll("systems") Runs.Planted system) {
        Shape shape = Shape.of(fromBox(system).ellipsoid());
        assertNear(shape.f(), Rational.ONE, q(1e-12));
        for (int i = 0; i < shape.n; i++) {
            Rational squared = Exact.square(shape.slab(2 * i).width()).multiply(q(shape.n, 4));
            assertNear(shape.exact.gammaSquared(2 * i), squared, squared.multiply(q(1e-12)));
        }
    }

    @Property(tries = 50)
    void aRowBeyondTheBoxIsAContradictionBeforeAnyStep(@ForAll("systems") Runs.Planted system) {
        Run run = fromBox(system.moved(100_000));
        Shape shape = Shape.of(run.ellipsoid());
        Assume.that(shape.slabs.stream().anyMatch(slab -> slab.width().signum() < 0));
        assertThat(run.step()).isEqualTo(Run.State.INFEASIBLE);
        Rational[] x = Exact.vector(shape.m, j -> q(run.certificate()[j]));
        assertThat(shape.combination(x)).containsOnly(Rational.ZERO);
        assertThat(shape.value(x).signum()).isNegative();
    }

    private static Run fromBox(Runs.Planted system) {
        Context context = new Context(Runs.options(Method.SEA, Start.BIG_M), (number, kind, before, dual, after) -> {});
        return Run.fromBox(CoordinateObserver.Stage.BIG_M, Systems.boxed(new Normals(system.slabs()), 16), 0, context);
    }

    /** Section 7.2.3. Falling back on the box would find the verdict too, so the stages are what is judged. */
    @Property(tries = 200)
    void phaseTwoStartsFromTheBoundsThatPhaseOneProves(@ForAll("systems") Runs.Planted system) {
        Assume.that(system.margin() > 0);
        List<Shape> starts = new ArrayList<>();
        CoordinateObserver observer = new CoordinateObserver() {
            @Override
            public void started(Stage stage, Ellipsoid engine, double[] nullVector) {
                if (stage == Stage.PHASE_TWO) {
                    starts.add(Shape.of(engine));
                }
            }

            @Override
            public void stepped(long number, StepKind kind, Cut before, double[] dual, Ellipsoid after) {}
        };
        Candidate candidate = new CoordinateSearch(system.slabs(), Runs.options(Method.SEA, Start.TWO_PHASE), observer)
                .next()
                .orElseThrow();
        assertThat(candidate.belief()).isEqualTo(Candidate.Belief.FEASIBLE);
        Slabs slabs = system.slabs();
        double[] activities = slabs.activities(candidate.point());
        IntStream.range(0, activities.length)
                .forEach(k -> assertThat(slabs.room(k, activities[k])).isGreaterThan(-1e-4));
        Statistics.label("phase 2")
                .collect(!starts.isEmpty())
                .coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
        for (Shape start : starts) {
            Rational[] solution = Exact.vector(start.n, i -> q(system.point().get(i), 1));
            assertThat(start.distance(solution)).isLessThan(start.f());
            for (int j = 0; j < start.m; j++) {
                assertThat(start.slab(j).lower())
                        .isLessThan(Exact.dot(start.slab(j).normal(), solution));
                assertThat(j >= 2 * start.n || start.slab(j).weight().signum() == 0)
                        .isTrue();
            }
        }
    }
}
