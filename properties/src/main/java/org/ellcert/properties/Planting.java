package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.Options;
import org.ellcert.properties.Skeleton.Room;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.write.ModelText;

/**
 * Finishes a {@link Skeleton} with costs and closing rows that give it a chosen verdict. A linear program is built around
 * its certificate, so no search has a part in its proof. With integers, ellcert finds the proof of the verdict planted.
 */
final class Planting {
    static final int CLOSING_ROWS = 3;

    /** A contradiction takes about this many of the rows. */
    private static final int ROWS_IN_A_CONFLICT = 6;

    /** A row or the bounds of a variable. */
    private record Slab(Inequality.Kind kind, String name, Map<Integer, Long> terms, Room room) {}

    /** A weighted sum of sides, each turned to ≤. */
    private static final class Sum {
        final SortedMap<Integer, Long> terms = new TreeMap<>();
        final List<Multiplier> multipliers = new ArrayList<>();

        /** By how much the point satisfies it. */
        long slack;

        void add(Slab slab, Side side, int weight) {
            long signed = side == Side.UPPER ? weight : -weight;
            slab.terms.forEach((column, coefficient) -> terms.merge(column, signed * coefficient, Long::sum));
            slack += (long) weight * slab.room.on(side);
            multipliers.add(new Multiplier(new Inequality(slab.kind, slab.name, side), Rational.of(weight)));
        }
    }

    private final Skeleton skeleton;
    private final Random random;

    Planting(Skeleton skeleton, Random random) {
        this.skeleton = skeleton;
        this.random = random;
    }

    /** The costs are a sum of sides that are tight at the point, which is then optimal by complementary slackness. */
    ProvedProblem optimal() {
        Sum duals = duals(true);
        Model model = builder(negated(duals.terms)).build();
        Rational optimum = Rational.of(-skeleton.activity(duals.terms));
        return ProvedProblem.of(
                Verifier.verifyObjective(model, ObjectiveCertificate.optimal(optimum, point(), duals.multipliers)));
    }

    /** Picks a ray, removes every side that would block it, and changes one cost so that the objective falls along it. */
    ProvedProblem unbounded() {
        Map<Integer, Long> costs = negated(duals(true).terms);
        SortedMap<Integer, Long> ray = new TreeMap<>();
        for (int k = 1 + random.nextInt(4); k > 0; k--) {
            ray.put(random.nextInt(skeleton.columns.size()), random.nextBoolean() ? 1L : -1L);
        }
        ray.forEach((j, rate) -> {
            Skeleton.Column column = skeleton.columns.get(j);
            skeleton.columns.set(j, new Skeleton.Column(column.value(), opened(column.room(), rate), false));
        });
        skeleton.lines.replaceAll(line -> new Skeleton.Line(line.terms(), opened(line.room(), dot(line.terms(), ray))));
        // A row that has lost its only side gets the opposite one, which the ray moves away from.
        skeleton.lines.replaceAll(line -> line.room().equals(Room.FREE)
                ? new Skeleton.Line(line.terms(), opened(Room.NONE, dot(line.terms(), ray)))
                : line);
        int first = ray.firstKey();
        costs.merge(first, -(dot(costs, ray) + 1 + random.nextInt(3)) * requireNonNull(ray.get(first)), Long::sum);
        return ProvedProblem.of(
                Verifier.verifyObjective(builder(costs).build(), ObjectiveCertificate.unbounded(point(), named(ray))));
    }

    private static Room opened(Room room, long rate) {
        return rate == 0 ? room : room.without(rate > 0 ? Side.UPPER : Side.LOWER);
    }

    private static long dot(Map<Integer, Long> terms, Map<Integer, Long> direction) {
        return direction.entrySet().stream()
                .mapToLong(entry -> entry.getValue() * terms.getOrDefault(entry.getKey(), 0L))
                .sum();
    }

    /** Sums a run of rows and some bounds, and closes with a row that exceeds the sum by 1. */
    ProvedProblem infeasible() {
        ModelBuilder builder = builder(negated(duals(true).terms));
        Sum conflict = new Sum();
        int first = random.nextInt(skeleton.lines.size());
        int end = Math.min(skeleton.lines.size(), first + 1 + random.nextInt(2 * ROWS_IN_A_CONFLICT));
        IntStream.range(first, end).forEach(i -> addAnySide(conflict, row(i)));
        for (int j : List.copyOf(conflict.terms.keySet())) {
            if (random.nextBoolean()) {
                addAnySide(conflict, bounds(j));
            }
        }
        String name = rowName(skeleton.lines.size());
        Rational side = Rational.of(skeleton.activity(conflict.terms) + conflict.slack + 1);
        builder.row(name, named(conflict.terms), Interval.atLeast(side));
        conflict.multipliers.add(new Multiplier(Inequality.ofRow(name, Side.LOWER), Rational.ONE));
        return ProvedProblem.infeasible(Verifier.verify(builder.build(), new FarkasCertificate(conflict.multipliers)));
    }

    private void addAnySide(Sum sum, Slab slab) {
        List<Side> sides = Stream.of(Side.values())
                .filter(side -> slab.room.on(side) != Skeleton.OPEN)
                .toList();
        if (!sides.isEmpty()) {
            sum.add(slab, sides.get(random.nextInt(sides.size())), 1 + random.nextInt(3));
        }
    }

    /** The costs are a sum of sides with room too, so the relaxation is bounded and its optimum lies away from the point. */
    ProvedProblem integerFeasible() {
        int integer = skeleton.columns.size();
        skeleton.columns.add(new Skeleton.Column(1, new Room(1, 2), true));
        skeleton.row(
                Map.of(integer, 2L + random.nextInt(4), random.nextInt(integer), 1L),
                new Room(Skeleton.OPEN, 1 + random.nextInt(3)));
        return proved(builder(negated(duals(false).terms)).build(), ObjectiveVerdict.OPTIMAL);
    }

    /** Adds three binary variables that can all be ½, but cannot be whole. */
    ProvedProblem integerInfeasible() {
        ModelBuilder builder = builder(negated(duals(false).terms));
        Map<String, Rational> point = new LinkedHashMap<>(point().point());
        int[] halves =
                IntStream.range(0, 3).map(k -> skeleton.columns.size() + k).toArray();
        for (int j : halves) {
            builder.integer(columnName(j), new Interval(Rational.ZERO, Rational.ONE));
            point.put(columnName(j), Rational.of(1, 2));
        }
        int row = skeleton.lines.size();
        if (random.nextBoolean()) {
            // An odd cycle.
            for (int k = 0; k < halves.length; k++) {
                Map<Integer, Long> pair = Map.of(halves[k], 1L, halves[(k + 1) % halves.length], 1L);
                builder.row(rowName(row + k), named(pair), Interval.exactly(Rational.ONE));
            }
        } else {
            // A sum of multiples of g, held halfway between two of them.
            long g = 2L + random.nextInt(5);
            Map<Integer, Long> terms = new TreeMap<>();
            IntStream.range(0, skeleton.columns.size())
                    .filter(j -> skeleton.columns.get(j).integer() && random.nextInt(3) == 0)
                    .forEach(j -> terms.put(j, g * Skeleton.coefficient(random)));
            long multiple = skeleton.activity(terms) + g;
            IntStream.of(halves).forEach(j -> terms.put(j, g));
            builder.row(
                    rowName(row), named(terms), new Interval(Rational.of(multiple + 1), Rational.of(multiple + g - 1)));
        }
        Model model = builder.build();
        if (Verifier.verify(model.relaxed(), new PointCertificate(point)) instanceof Verification.Rejected rejected) {
            throw new IllegalStateException("the planted point does not solve the relaxation: " + rejected.reason());
        }
        return proved(model, ObjectiveVerdict.INFEASIBLE);
    }

    private static ProvedProblem proved(Model model, ObjectiveVerdict planted) {
        Optional<ProvedProblem> problem = ProvedProblem.prove(model, Options.defaults());
        Checkpoint.poll();
        return problem.filter(found -> found.verdict() == planted)
                .orElseThrow(() -> new IllegalStateException(
                        "ellcert did not prove a model " + planted + ":\n" + ModelText.lp(model)));
    }

    /** Weighs most of the sides, or of the tight ones. A dominated column pays its surcharge on its lower bound. */
    private Sum duals(boolean tightOnly) {
        Sum sum = new Sum();
        Stream.concat(
                        IntStream.range(0, skeleton.lines.size()).mapToObj(this::row),
                        IntStream.range(0, skeleton.columns.size())
                                .filter(j -> !skeleton.surcharges.containsKey(j))
                                .mapToObj(this::bounds))
                .forEach(slab -> {
                    Side side = slab.room.below() == Skeleton.OPEN
                                    || (slab.room.above() != Skeleton.OPEN && random.nextBoolean())
                            ? Side.UPPER
                            : Side.LOWER;
                    int room = slab.room.on(side);
                    if (room != Skeleton.OPEN && (room == 0 || !tightOnly) && random.nextInt(4) > 0) {
                        sum.add(slab, side, 1 + random.nextInt(3));
                    }
                });
        new TreeMap<>(skeleton.surcharges).forEach((j, surcharge) -> sum.add(bounds(j), Side.LOWER, surcharge));
        return sum;
    }

    private static Map<Integer, Long> negated(Map<Integer, Long> terms) {
        Map<Integer, Long> negated = new TreeMap<>(terms);
        negated.replaceAll((column, coefficient) -> -coefficient);
        return negated;
    }

    private Slab row(int i) {
        Skeleton.Line line = skeleton.lines.get(i);
        return new Slab(Inequality.Kind.ROW, rowName(i), line.terms(), line.room());
    }

    private Slab bounds(int j) {
        return new Slab(
                Inequality.Kind.VARIABLE,
                columnName(j),
                Map.of(j, 1L),
                skeleton.columns.get(j).room());
    }

    private ModelBuilder builder(Map<Integer, Long> costs) {
        ModelBuilder builder = Model.builder();
        for (int j = 0; j < skeleton.columns.size(); j++) {
            if (skeleton.columns.get(j).integer()) {
                builder.integer(columnName(j), interval(bounds(j)));
            } else {
                builder.variable(columnName(j), interval(bounds(j)));
            }
        }
        for (int i = 0; i < skeleton.lines.size(); i++) {
            builder.row(rowName(i), named(row(i).terms), interval(row(i)));
        }
        return builder.minimize(named(costs), Rational.ZERO);
    }

    private Interval interval(Slab slab) {
        long activity = skeleton.activity(slab.terms);
        return new Interval(
                slab.room.below() == Skeleton.OPEN ? null : Rational.of(activity - slab.room.below()),
                slab.room.above() == Skeleton.OPEN ? null : Rational.of(activity + slab.room.above()));
    }

    private PointCertificate point() {
        Map<String, Rational> point = new LinkedHashMap<>();
        skeleton.columns.forEach(column -> point.put(columnName(point.size()), Rational.of(column.value())));
        return new PointCertificate(point);
    }

    private static Map<String, Rational> named(Map<Integer, Long> terms) {
        Map<String, Rational> named = new LinkedHashMap<>();
        terms.forEach((column, coefficient) -> named.put(columnName(column), Rational.of(coefficient)));
        return named;
    }

    private static String columnName(int j) {
        return "x" + (j + 1);
    }

    private static String rowName(int i) {
        return "r" + (i + 1);
    }
}
