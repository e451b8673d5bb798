package org.ellcert.properties.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.ZERO;
import static org.ellcert.properties.lemmas.Exact.assertAtMost;
import static org.ellcert.properties.lemmas.Exact.assertNear;
import static org.ellcert.properties.lemmas.Exact.cover;
import static org.ellcert.properties.lemmas.Exact.dot;
import static org.ellcert.properties.lemmas.Exact.log;
import static org.ellcert.properties.lemmas.Exact.max;
import static org.ellcert.properties.lemmas.Exact.q;
import static org.ellcert.properties.lemmas.Exact.square;
import static org.ellcert.properties.lemmas.Exact.sum;
import static org.ellcert.properties.lemmas.Exact.vector;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ellcert.engine.LowerBound;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Start;
import org.ellcert.engine.internal.lp.ellipsoid.BoundSearch;
import org.ellcert.engine.internal.lp.ellipsoid.Contradictions;
import org.ellcert.engine.internal.lp.ellipsoid.Cut;
import org.ellcert.engine.internal.lp.ellipsoid.Ellipsoid;
import org.ellcert.engine.internal.lp.ellipsoid.StepKind;
import org.ellcert.properties.lemmas.Runs.Planted;
import org.ellcert.properties.lemmas.Runs.Step;
import org.ellcert.verify.model.Rational;

/** The same lemmas on the steps that the engine really takes, judged exactly within the allowance of {@link Runs}. */
class EngineProperties {
    @Provide
    Arbitrary<Planted> systems() {
        return Runs.systems(4, 8);
    }

    @Provide
    Arbitrary<Planted> smallSystems() {
        return Runs.systems(2, 0);
    }

    @Provide
    Arbitrary<Options> sea() {
        return Runs.sea();
    }

    @Provide
    Arbitrary<Options> oea() {
        return Runs.oea();
    }

    @Provide
    Arbitrary<Options> either() {
        return Arbitraries.oneOf(sea(), oea());
    }

    @Provide
    Arbitrary<Shapes.Cut> wellSatisfied() {
        return StepProperties.wellSatisfied(0);
    }

    @Property(tries = 30)
    void updatesMatchRecomputation(@ForAll("systems") Planted system, @ForAll("either") Options options) {
        Runs.run(system, options, step -> {
            cover(step.kind(), StepKind.INCREASE, StepKind.ACCELERATED, StepKind.OBLIVIOUS, StepKind.DROP);
            assertUpdated(step);
        });
    }

    /** Proposition 2, and with it the engine's form of f against the checker's. */
    private static void assertUpdated(Step step) {
        Shape after = step.after();
        Rational slack = step.allowance().multiply(max(step.before().f(), after.f()));
        assertNear(q(step.engine().radius()), after.f(), slack);
        double[] centre = step.engine().centre();
        assertAtMost(after.distance(vector(after.n, i -> q(centre[i]))), slack.multiply(step.allowance()));
        if (step.kind() != StepKind.COLLAPSE) {
            int j = step.j();
            assertNear(square(q(step.engine().gamma(j))), after.exact.gammaSquared(j), slack.multiply(after.spread(j)));
            // The other widths choose the next row. Each is a difference, so it is as good as the larger one before it.
            for (int i = 0; i < after.m; i++) {
                Rational larger = max(after.spread(i), step.before().spread(i));
                assertNear(
                        square(q(step.engine().gamma(i))),
                        after.exact.gammaSquared(i),
                        slack.multiply(larger).multiply(q(1000, 1)));
            }
            assertNear(
                    q(2 * step.engine().logVolume()),
                    log(after.squaredVolume()),
                    slack.divide(after.f()).multiply(q(after.n, 1)));
        }
    }

    @Property(tries = 30)
    void everyStepKeepsTheSolutionInside(@ForAll("systems") Planted given, @ForAll("either") Options options) {
        Planted system =
                new Planted(given.normals(), given.point(), given.slacks(), given.scales(), Math.abs(given.margin()));
        Runs.run(system, options, step -> {
            Shape after = step.after();
            int n = system.point().size();
            // Homogenised, (y, 1) / 16 is a solution. Phase 1 has zero sides, and the origin.
            boolean directions = after.n == n && after.slab(after.m - 1).upper().signum() == 0;
            Rational[] y = vector(
                    after.n, i -> directions ? ZERO : q(i < n ? system.point().get(i) : 1, after.n > n ? 16 : 1));
            Rational slack = step.allowance().multiply(step.before().gamma(step.j()));
            assertAtMost(
                    after.slab(step.j()).lower(),
                    dot(after.slab(step.j()).normal(), y).add(slack));
            assertAtMost(
                    after.distance(y),
                    after.f().add(step.allowance().multiply(step.before().f())));
        });
    }

    @Property(tries = 30)
    void seaStepsCutTheVolumeByTheirFactor(@ForAll("systems") Planted system, @ForAll("sea") Options options) {
        Runs.run(system, options, step -> {
            cover(step.kind(), StepKind.INCREASE, StepKind.DROP);
            if (step.kind() == StepKind.INCREASE) {
                Formulas.assertFalls(
                        step.before().squaredVolume(),
                        step.after().squaredVolume(),
                        step.after().n + 1,
                        step.allowance());
                if (step.after().n > 1) {
                    assertLeastVolume(step);
                }
            } else {
                assertDecrease(step);
            }
        });
    }

    /** σ_η: where the volume is least along d_j, αβ = −1/n. */
    private static void assertLeastVolume(Step step) {
        Shape after = step.after();
        assertNear(after.alpha(step.j()).multiply(after.beta(step.j())), q(-1, after.n), step.allowance());
    }

    @Property(tries = 50)
    void decreaseStepsMeetTheorem3(@ForAll("wellSatisfied") Shapes.Cut cut) {
        Runs.resume(cut.shape(), step -> {
            if (!step.kind().raisesWeight()) {
                cover(step.kind(), StepKind.COLLAPSE, StepKind.DROP, StepKind.DECREASE);
                assertUpdated(step);
                assertDecrease(step);
            }
        });
    }

    private static void assertDecrease(Step step) {
        Shape before = step.before();
        Shape after = step.after();
        int j = step.j();
        assertThat(after.slab(j).weight()).isBetween(ZERO, before.slab(j).weight());
        if (step.kind() == StepKind.COLLAPSE) {
            assertNear(after.f(), ZERO, step.allowance().multiply(before.f()));
            return;
        }
        assertThat(after.f().signum()).isPositive();
        assertAtMost(after.squaredVolume(), before.squaredVolume().multiply(ONE.add(step.allowance())));
        if (step.kind() == StepKind.DROP) {
            assertThat(after.slab(j).weight()).isEqualTo(ZERO);
            return;
        }
        assertLeastVolume(step);
        Rational edge = q(-2, before.n);
        Rational alpha = before.alpha(j);
        Rational beta = before.beta(j);
        if (before.n >= 2
                && max(alpha.multiply(beta), max(alpha, beta.negate())).compareTo(edge) <= 0) {
            Formulas.assertFalls(before.squaredVolume(), after.squaredVolume(), 4 * before.n, step.allowance());
        }
    }

    @Property(tries = 30)
    void oeaStepsCutTheVolumeAndThePotentialsWithoutMaxima(
            @ForAll("systems") Planted system, @ForAll("oea") Options options) {
        Runs.run(system, options, step -> {
            cover(step.kind(), StepKind.ACCELERATED, StepKind.OBLIVIOUS);
            Shape before = step.before();
            int k = before.m + 1;
            Formulas.assertFalls(before.squaredVolume(), step.after().squaredVolume(), k, step.allowance());
            Formulas.assertFalls(before.squaredPsi(ZERO), step.after().squaredPsi(ZERO), k, step.allowance());
            if (before.slab(step.j()).weight().signum() > 0) {
                Formulas.assertFalls(before.squaredPhi(ZERO), step.after().squaredPhi(ZERO), k, step.allowance());
            }
        });
    }

    @Property(tries = 30)
    void oeaTakesTheStepThatItWasAskedFor(@ForAll("systems") Planted system, @ForAll("oea") Options options) {
        Runs.run(system, options, step -> {
            cover(options.acceleration(), true, false);
            assertThat(step.kind()).isEqualTo(options.acceleration() ? StepKind.ACCELERATED : StepKind.OBLIVIOUS);
            int j = step.j();
            Shape centred = step.before().centred(j, step.after().slab(j).lower());
            Rational sigma =
                    options.acceleration() ? Formulas.sigmaEta(ZERO, centred.beta(j), centred.m) : q(2, centred.m + 1);
            Rational weight = centred.step(j, sigma).slab(j).weight();
            assertNear(
                    step.after().slab(j).weight(),
                    weight,
                    weight.multiply(step.allowance()).multiply(q(100, 1)));
        });
    }

    @Property(tries = 30)
    void aWeightRisesOnTheMostViolatedRowAndFallsOnTheBestSatisfied(
            @ForAll("systems") Planted system, @ForAll("either") Options options) {
        Runs.run(system, options, step -> {
            Shape before = step.before();
            boolean raises = step.kind().raisesWeight();
            cover(raises, true, false);
            assertThat(raises || (options.method() == Method.SEA && options.decreaseSteps()))
                    .isTrue();
            // SEA measures in widths of the ellipsoid, and OEA in distance.
            IntFunction<Rational> unit = i -> options.method() == Method.SEA
                    ? before.gamma(i)
                    : Exact.sqrt(dot(before.slab(i).normal(), before.slab(i).normal()));
            IntFunction<Rational> depth =
                    i -> before.excess(i).divide(unit.apply(i)).multiply(q(raises ? 1 : -1, 1));
            Rational chosen = depth.apply(step.j());
            for (int i = 0; i < before.m; i++) {
                if (raises || before.slab(i).weight().signum() > 0) {
                    Rational slack = step.allowance()
                            .multiply(q(1000, 1))
                            .multiply(chosen.abs().add(before.gamma(i).divide(unit.apply(i))));
                    assertAtMost(depth.apply(i), chosen.add(slack));
                }
            }
        });
    }

    @Property(tries = 30)
    void plainOeaStepsMeetLemma1AtTheExactTau(@ForAll("smallSystems") Planted system) {
        Map<Rational, Rational> tauByBox = new HashMap<>();
        Runs.run(system, Runs.options(Method.OEA, Start.BIG_M).withAcceleration(false), step -> {
            Shape before = step.before();
            Shape after = step.after();
            int j = step.j();
            Rational tau = tauByBox.computeIfAbsent(before.slab(0).upper(), box -> Margin.tau(before));
            if (before.centred(j, after.slab(j).lower()).exact.gammaSquared(j).compareTo(square(tau)) >= 0) {
                cover(before.slab(j).weight().signum() > 0, true, false);
                Formulas.assertFalls(before.squaredPsi(tau), after.squaredPsi(tau), before.m + 1, step.allowance());
                if (before.slab(j).weight().signum() > 0) {
                    Formulas.assertFalls(before.squaredPhi(tau), after.squaredPhi(tau), before.m + 1, step.allowance());
                }
            }
        });
    }

    @Property(tries = 30)
    void lambdaStaysValid(@ForAll("systems") Planted system, @ForAll("either") Options options) {
        Runs.run(system, options, step -> {
            cover(step.raised(), true);
            Shape after = step.after();
            int j = step.j();
            double[] unit = new double[after.m];
            unit[j] = -1;
            double[] doubles = step.engine().bounds().expand(unit);
            assertThat(Arrays.stream(doubles).min().orElseThrow()).isNotNegative();
            Rational[] column = vector(after.m, i -> q(doubles[i]));
            Rational slack = step.allowance()
                    .multiply(sum(
                            after.m,
                            i -> (i == j ? ONE.add(column[i]) : column[i])
                                    .multiply(sum(
                                            after.n,
                                            k -> after.slab(i).normal()[k].abs()))));
            Rational[] combination = after.combination(column);
            IntStream.range(0, after.n)
                    .forEach(i ->
                            assertNear(combination[i], after.slab(j).normal()[i].negate(), slack));
            assertAtMost(
                    after.slab(j).lower(),
                    after.value(column)
                            .negate()
                            .add(slack.multiply(after.slab(0).width().abs().add(ONE))));
        });
    }

    @Provide
    Arbitrary<Shapes.Cut> violated() {
        return Shapes.cuts(1, 0, Shapes.depths(1, 18, 21, 60), Shapes.leverages());
    }

    @Property(tries = 50)
    void theBoundSearchFindsTheBestOfItsLine(@ForAll("violated") Shapes.Cut cut) {
        Ellipsoid engine = Runs.load(cut.shape());
        Shape shape = Shape.of(engine);
        int j = 2 * (shape.n + cut.j());
        engine.aim(j);
        Rational best = q(new BoundSearch(engine, LowerBound.BEST).search(j));
        Rational classic = q(new BoundSearch(engine, LowerBound.BURRELL_TODD).search(j));
        Shape dropped = shape.with(j, ZERO, shape.slab(j).lower());
        Rational slack =
                q(Runs.allowance(shape, engine.extent())).multiply(q(1000, 1)).multiply(dropped.gamma(j));
        assertNear(classic, shape.value(DualLine.burrellTodd(dropped, j)).negate(), slack);
        assertAtMost(classic, best.add(slack));
        cover(best.compareTo(classic.add(slack)) > 0, true, false);
        // The search stays within a thousand times Burrell and Todd's μ, which only matters where t̄ is nearly zero.
        Rational rise = sum(shape.m, i -> dropped.slab(i).weight().multiply(square(dropped.exact.offset(i))));
        if (rise.compareTo(dropped.f().multiply(q(1, 1000))) > 0) {
            assertNear(best, new DualLine(shape, j).best().orElseThrow(), slack);
        }
    }

    @Property(tries = 30)
    void theEnginesParetoStepsReachTheUpperSideAndKeepF(
            @ForAll("violated") Shapes.Cut given, @ForAll("shares") Rational share) {
        Ellipsoid engine = Runs.load(given.shape());
        Shape shape = Shape.of(engine);
        int j = 2 * (shape.n + given.j());
        Rational allowance = q(Runs.allowance(shape, engine.extent()));
        Cut cut = new Cut().of(engine, j);
        cut.centreOnUpperSide();
        Shape onSide = shape.with(j, q(cut.weight()), q(cut.lower()));
        cut.raiseLowerSide(
                shape.slab(j).lower().add(share.multiply(shape.slab(j).width())).doubleValue());
        Shape raised = shape.with(j, q(cut.weight()), q(cut.lower()));
        for (Shape each : List.of(onSide, raised)) {
            assertNear(each.excess(j), ZERO, allowance.multiply(shape.gamma(j)));
            assertNear(q(cut.radius()), each.f(), allowance.multiply(shape.f()));
            assertAtMost(each.f(), shape.f());
        }
        assertThat(onSide.slab(j).weight())
                .isBetween(shape.slab(j).weight(), raised.slab(j).weight());
    }

    @Provide
    Arbitrary<Rational> shares() {
        return Shapes.fractions(1, 19, 20);
    }

    @Provide
    Arbitrary<Shape> empty() {
        return Shapes.planted(1, 0).map(planted -> Shapes.emptied(planted.shape()));
    }

    @Property(tries = 30)
    void anEmptyEllipsoidGivesTheEngineItsCertificate(@ForAll("empty") Shape given) {
        Ellipsoid engine = Runs.load(given);
        Shape shape = Shape.of(engine);
        double[] weights = new Contradictions(engine, 0).atCentre();
        assertThat(Arrays.stream(weights).min().orElseThrow()).isNotNegative();
        Rational[] x = vector(shape.m, j -> q(weights[j]));
        Rational slack = sum(shape.m, j -> x[j]).multiply(q(1e-9));
        Arrays.stream(shape.combination(x)).forEach(entry -> assertNear(entry, ZERO, slack));
        assertThat(shape.value(x).signum()).isNegative();
    }
}
