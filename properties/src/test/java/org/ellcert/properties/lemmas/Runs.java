package org.ellcert.properties.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.ZERO;
import static org.ellcert.properties.lemmas.Exact.dot;
import static org.ellcert.properties.lemmas.Exact.q;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.LowerBound;
import org.ellcert.engine.Matrices;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Start;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.ellipsoid.Context;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateObserver;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateSearch;
import org.ellcert.engine.internal.lp.ellipsoid.Cut;
import org.ellcert.engine.internal.lp.ellipsoid.Ellipsoid;
import org.ellcert.engine.internal.lp.ellipsoid.Inequalities;
import org.ellcert.engine.internal.lp.ellipsoid.LowerBounds;
import org.ellcert.engine.internal.lp.ellipsoid.Normals;
import org.ellcert.engine.internal.lp.ellipsoid.Run;
import org.ellcert.engine.internal.lp.ellipsoid.StepKind;
import org.ellcert.engine.internal.lp.ellipsoid.Systems;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.audit.TraceAudit;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;

/** Runs of the real engine, with each step as the exact ellipsoids before and after it. */
final class Runs {
    /** Enough to see the bounds of bounds, and few enough for exact arithmetic. */
    private static final int MOST_STEPS = 25;

    /** The allowance of a well-conditioned step. */
    private static final double ROUNDING = 1e-8;

    /** Added to it: this many times the rounding of the centre, over the width of the thinnest weighted slab. */
    private static final double NOISE_GAIN = 1e4;

    /** A step so badly conditioned that its allowance is above this tests nothing, and ends the run. */
    private static final double MOST_ALLOWANCE = 1e-3;

    /**
     * A step. The engine's own ellipsoid is good only during the call that hands it over.
     *
     * @param allowance the relative error that rounding may cause
     */
    record Step(
            StepKind kind, int j, Shape before, Shape after, Ellipsoid engine, Rational allowance, boolean raised) {}

    /** A system of small integers around a point, which misses it or holds it by the margin. */
    record Planted(
            List<List<Integer>> normals,
            List<Integer> point,
            List<Integer> slacks,
            List<Integer> scales,
            double margin) {
        Planted moved(int distance) {
            return new Planted(normals, point.stream().map(k -> k + distance).toList(), slacks, scales, margin);
        }

        /** A simplex of n + 1 rows whose normals sum to zero, and further rows with slack of their own. */
        Slabs slabs() {
            int n = point.size();
            int m = normals.size() + 1;
            double[][] rows = new double[m][];
            double[] lower = new double[n + m];
            double[] upper = new double[n + m];
            Arrays.fill(lower, Double.NEGATIVE_INFINITY);
            Arrays.fill(upper, Double.POSITIVE_INFINITY);
            rows[m - 1] = new double[n];
            for (int j = 0; j < m - 1; j++) {
                rows[j] = Arrays.stream(Shapes.normal(normals.get(j), j, ONE))
                        .mapToDouble(Rational::doubleValue)
                        .toArray();
                Vectors.add(rows[m - 1], j < n ? -1 : 0, rows[j], n);
            }
            for (int j = 0; j < m; j++) {
                double[] row = rows[j];
                double scale = Math.scalb(1.0, scales.get(j));
                double activity = IntStream.range(0, n)
                        .mapToDouble(i -> row[i] * point.get(i))
                        .sum();
                upper[n + j] =
                        scale * (activity + (j < n || j == m - 1 ? margin : Math.max(margin, 0) + slacks.get(j)));
                Arrays.setAll(row, i -> scale * row[i]);
            }
            return new Slabs(dense(rows), lower, upper);
        }
    }

    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private Runs() {}

    private static SparseMatrix dense(double[][] rows) {
        int[][] columns = new int[rows.length][];
        Arrays.fill(columns, IntStream.range(0, rows[0].length).toArray());
        return new SparseMatrix(rows[0].length, columns, rows);
    }

    /** Well posed, barely feasible, a single point, barely and plainly infeasible; degenerate and badly scaled. */
    static Arbitrary<Planted> systems(int mostVariables, int mostScale) {
        return Shapes.small(1, mostVariables)
                .flatMap(n -> Combinators.combine(
                                Shapes.small(-3, 3)
                                        .list()
                                        .ofSize(n)
                                        .list()
                                        .ofMinSize(n)
                                        .ofMaxSize(n + 2),
                                Shapes.small(-9, 9).list().ofSize(n),
                                Shapes.small(0, 3).list().ofSize(n + 3),
                                Shapes.small(-mostScale, mostScale).list().ofSize(n + 3),
                                Arbitraries.of(0.25, -0.25, 1e-3, -1e-3, 0.0, -1e-5, -2.0))
                        .as(Planted::new));
    }

    static Arbitrary<Options> sea() {
        return Combinators.combine(
                        Arbitraries.of(Start.class), Arbitraries.of(LowerBound.class), Arbitraries.of(true, false))
                .as((start, bound, decrease) -> options(Method.SEA, start)
                        .withLowerBound(bound)
                        .withDecreaseSteps(decrease || start == Start.TWO_PHASE));
    }

    static Arbitrary<Options> oea() {
        return Combinators.combine(
                        Arbitraries.of(Start.BIG_M, Start.FREUND_VERA),
                        Arbitraries.of(LowerBound.class),
                        Arbitraries.of(true, false))
                .as((start, bound, accelerated) ->
                        options(Method.OEA, start).withLowerBound(bound).withAcceleration(accelerated));
    }

    static Options options(Method method, Start start) {
        Options options = Options.defaults().withMethod(method).withStart(start);
        return start == Start.FREUND_VERA ? options : options.withBigM(16);
    }

    /** Runs a search from its start. */
    static void run(Planted system, Options options, Consumer<Step> check) {
        try {
            new CoordinateSearch(system.slabs(), options, new Watcher(check)).next();
        } catch (Enough e) {
            return;
        }
    }

    /** Solves with a trace, and audits that. */
    static TraceAudit audit(Planted system, Options options) throws IOException {
        Slabs slabs = system.slabs();
        double[] sides = Arrays.copyOfRange(slabs.upper(), slabs.variableCount(), slabs.size());
        Model model = Matrices.inequalities(slabs.rows().toDense(), sides, NumberReading.DOUBLE);
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        Outcome.Decided outcome = (Outcome.Decided) Ellcert.certify(model, options.withTrace(trace));
        return TraceAudit.of(
                model,
                new ByteArrayInputStream(trace.toByteArray()),
                "trace",
                outcome.proof(),
                TraceAudit.DEFAULT_TOLERANCE);
    }

    /** Gives the engine a constructed ellipsoid. Slab j becomes its row 2n + 2j; a last row just cuts off the centre. */
    static Ellipsoid load(Shape given) {
        Rational[] normal = given.slab(0).normal();
        Rational upper =
                dot(normal, given.centre()).subtract(given.slab(0).width().multiply(q(1, 1000)));
        Shape shape = given.plus(new Shape.Slab(normal, upper.subtract(q(1000, 1)), upper, ZERO));
        int n = shape.n;
        double[][] rows = new double[shape.m][];
        double[] lower = new double[n + shape.m];
        double[] uppers = new double[n + shape.m];
        double[] weights = new double[2 * (n + shape.m)];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(uppers, Double.POSITIVE_INFINITY);
        for (int j = 0; j < shape.m; j++) {
            rows[j] = Arrays.stream(shape.slab(j).normal())
                    .mapToDouble(Rational::doubleValue)
                    .toArray();
            lower[n + j] = shape.slab(j).lower().doubleValue();
            uppers[n + j] = shape.slab(j).upper().doubleValue();
            weights[2 * (n + j)] = shape.slab(j).weight().doubleValue();
        }
        Inequalities system = Systems.boxed(new Normals(new Slabs(dense(rows), lower, uppers)), 1e4);
        Ellipsoid engine = new Ellipsoid(system, new LowerBounds(system), weights);
        assertThat(engine.refactor()).isTrue();
        return engine;
    }

    /** Lets SEA go on from a constructed ellipsoid. */
    static void resume(Shape shape, Consumer<Step> check) {
        Ellipsoid engine = load(shape);
        Watcher watcher = new Watcher(check);
        watcher.refactored(engine);
        try {
            new Run(engine, 0, new Context(options(Method.SEA, Start.BIG_M), watcher)).finish();
        } catch (Enough e) {
            return;
        }
    }

    static double allowance(Shape shape, double extent) {
        double steepest = shape.slabs.stream()
                .mapToDouble(slab -> slab.weight()
                        .multiply(dot(slab.normal(), slab.normal()))
                        .doubleValue())
                .max()
                .orElseThrow();
        return ROUNDING
                + NOISE_GAIN * Math.ulp(extent) * Math.sqrt(steepest / shape.f().doubleValue());
    }

    private static final class Watcher implements CoordinateObserver {
        private final Consumer<Step> check;
        private Shape shape;
        private double extent;

        Watcher(Consumer<Step> check) {
            this.check = check;
        }

        @Override
        public void started(Stage stage, Ellipsoid engine, double[] nullVector) {
            refactored(engine);
        }

        @Override
        public void refactored(Ellipsoid engine) {
            shape = Shape.of(engine);
            extent = engine.extent();
        }

        @Override
        public void stepped(long number, StepKind kind, Cut cut, double[] dual, Ellipsoid engine) {
            Shape after = Shape.of(engine);
            // A weight that the engine got wrong may leave f anywhere, and must not excuse itself by that.
            double allowance = allowance(shape, extent);
            if (kind.raisesWeight() && after.f().signum() > 0) {
                allowance = Math.max(allowance, allowance(after, extent));
            }
            if (number > MOST_STEPS || !(allowance < MOST_ALLOWANCE)) {
                throw new Enough();
            }
            check.accept(new Step(kind, cut.row(), shape, after, engine, q(allowance), dual != null));
            shape = after;
            extent = Math.max(engine.extent(), extent / 2);
        }
    }
}
