package org.ellcert.engine;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;

/** Small and middling models for the engine's tests. */
public final class Samples {
    private Samples() {}

    public static Model lp(String constraints) {
        try {
            return ModelFiles.parse("Minimize\nSubject To\n " + constraints + "\nEnd\n", ModelFormat.LP);
        } catch (InputException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * A flow over a grid with arcs of capacity 1/3, whose equalities are dependent. Each row of the grid has to carry a
     * third plus the excess from left to right, so the model has no interior at excess 0, and no solution above.
     */
    public static Model gridFlow(int side, Rational excess) {
        Rational third = Rational.of(1, 3);
        ModelBuilder builder = Model.builder();
        Map<String, Map<String, Rational>> nodes = new HashMap<>();
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                for (int[] to : new int[][] {{i, j + 1}, {i + 1, j}, {i - 1, j}}) {
                    if (to[0] >= 0 && to[0] < side && to[1] < side) {
                        String arc = "f" + i + "_" + j + "_" + to[0] + "_" + to[1];
                        builder.variable(arc, new Interval(Rational.ZERO, third));
                        nodes.computeIfAbsent(i + "_" + j, node -> new HashMap<>())
                                .put(arc, Rational.ONE);
                        nodes.computeIfAbsent(to[0] + "_" + to[1], node -> new HashMap<>())
                                .put(arc, Rational.of(-1));
                    }
                }
            }
        }
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                Rational supply = third.add(excess).multiply(Rational.of(j == 0 ? 1 : j == side - 1 ? -1 : 0));
                builder.row("n" + i + "_" + j, nodes.get(i + "_" + j), Interval.exactly(supply));
            }
        }
        return builder.build();
    }

    /** Tiny integers and every kind of side, so that ties and dependent rows abound. Either verdict is common. */
    public static Model degenerate(long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(6);
        ModelBuilder builder = Model.builder();
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, interval(random));
        }
        for (int i = random.nextInt(8); i >= 0; i--) {
            builder.row("r" + i, random.ints(n, -2, 3).mapToObj(Rational::of).toList(), interval(random));
        }
        return builder.build();
    }

    /** Few entries, some rows that repeat others, and a few costs: food for every rule of presolve. */
    public static Model sparse(long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(7);
        ModelBuilder builder = Model.builder();
        Map<String, Rational> costs = new HashMap<>();
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, interval(random));
            costs.put("x" + j, Rational.of(random.nextInt(3) == 0 ? random.nextInt(5) - 2 : 0));
        }
        Map<String, Rational> terms = new HashMap<>();
        for (int i = random.nextInt(7); i >= 0; i--) {
            if (random.nextInt(5) == 0) {
                terms.replaceAll((name, value) -> value.multiply(Rational.of(-2, 3)));
            } else {
                terms.clear();
                random.ints(1 + random.nextInt(4), 0, n)
                        .forEach(j -> terms.put("x" + j, Rational.of(random.nextInt(7) - 3)));
            }
            builder.row("r" + i, terms, interval(random));
        }
        return (random.nextBoolean() ? builder.minimize(costs, Rational.ONE) : builder.maximize(costs, Rational.ONE))
                .build();
    }

    private static Interval interval(Random random) {
        Rational low = Rational.of(random.nextInt(4) - 2);
        return switch (random.nextInt(6)) {
            case 0 -> Interval.FREE;
            case 1 -> Interval.exactly(low);
            case 2 -> new Interval(low, low.add(Rational.of(2)));
            case 3 -> Interval.atMost(low);
            default -> Interval.atLeast(low);
        };
    }
}
