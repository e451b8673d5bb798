package org.ellcert.properties;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/**
 * Arbitraries of sparse models with an objective to minimise, and a proved verdict. They are made of the structures that
 * presolvers act on: singleton and doubleton rows, parallel rows, parallel and dominated columns, implied bounds, big-M
 * links and long chains. Every number is a whole number, so a floating-point solver gets the very model that was
 * proved. Each method takes the most rows that a model may have, from 4 to 10,000.
 */
public final class Problems {
    private static final int FEWEST_ROWS = 4;
    private static final int MOST_ROWS = 10_000;

    private Problems() {}

    /** Returns linear programs with an optimum, which is often degenerate. */
    public static Arbitrary<ProvedProblem> optimal(int rows) {
        return planted(rows, false, Planting::optimal);
    }

    /** Returns linear programs with a solution and an improving ray. */
    public static Arbitrary<ProvedProblem> unbounded(int rows) {
        return planted(rows, false, Planting::unbounded);
    }

    /** Returns infeasible linear programs. Their duals are feasible, so the answer "unbounded" is wrong under any convention. */
    public static Arbitrary<ProvedProblem> infeasible(int rows) {
        return planted(rows, false, Planting::infeasible);
    }

    /** Returns mixed-integer programs with an optimum. They have at most 20 integer variables, each with few values. */
    public static Arbitrary<ProvedProblem> integerFeasible(int rows) {
        return planted(rows, true, Planting::integerFeasible);
    }

    /** Returns mixed-integer programs that are infeasible although their relaxation is feasible. */
    public static Arbitrary<ProvedProblem> integerInfeasible(int rows) {
        return planted(rows, true, Planting::integerInfeasible);
    }

    /** Returns models of all five kinds. */
    public static Arbitrary<ProvedProblem> any(int rows) {
        return Arbitraries.oneOf(List.of(
                optimal(rows), unbounded(rows), infeasible(rows), integerFeasible(rows), integerInfeasible(rows)));
    }

    /** Returns {@link Systems} as models with the objective 0. */
    public static Arbitrary<ProvedProblem> from(Arbitrary<ProvedSystem> systems) {
        return systems.map(ProvedProblem::of);
    }

    /** A model shrinks by losing pieces, and by each piece becoming a plain row. */
    private static Arbitrary<ProvedProblem> planted(
            int rows, boolean integers, Function<Planting, ProvedProblem> plant) {
        if (rows < FEWEST_ROWS || rows > MOST_ROWS) {
            throw new IllegalArgumentException(
                    "the maximum number of rows must be from " + FEWEST_ROWS + " to " + MOST_ROWS + ", not " + rows);
        }
        Arbitrary<Long> seeds = Arbitraries.randomValue(Random::nextLong);
        Arbitrary<List<Piece>> pieces = Combinators.combine(Arbitraries.of(Structure.class), seeds)
                .as(Piece::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(rows)
                .withSizeDistribution(RandomDistribution.uniform());
        return Combinators.combine(pieces, seeds)
                .as((parts, seed) -> {
                    Skeleton skeleton = new Skeleton(rows - Planting.CLOSING_ROWS, integers);
                    parts.forEach(piece -> piece.structure.addTo(skeleton, new Random(piece.seed)));
                    return plant.apply(new Planting(skeleton, new Random(seed)));
                })
                .withoutEdgeCases();
    }

    private record Piece(Structure structure, long seed) {}
}
