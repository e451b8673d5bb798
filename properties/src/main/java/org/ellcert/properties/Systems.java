package org.ellcert.properties;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.ellcert.properties.Recipe.Shape;
import org.ellcert.properties.Recipe.Slab;
import org.ellcert.verify.Verdict;

/**
 * Arbitraries of small systems, about half of them feasible. Each is built around its certificate, so none is filtered
 * and all shrink to systems with a proved verdict. Every number is exactly a double: a floating-point solver gets the
 * very system that was proved.
 */
public final class Systems {
    private static final int MOST_VARIABLES = 6;
    private static final int MOST_ROWS = 10;
    private static final int LARGEST_INTEGER = 9;

    // With these, the longest number has 10 bits before its point and 40 after it, and no side comes near 1e20.
    private static final int SMALLEST_MARGIN_BITS = 40;
    private static final int LARGEST_MARGIN_BITS = 10;
    private static final int MOST_SCALE_BITS = 24;

    private static final List<Shape> INEQUALITIES = List.of(Shape.AT_MOST, Shape.AT_LEAST, Shape.RANGE);

    private Systems() {}

    /** Returns small integers with room to spare: a point with a slack of 1 everywhere, or a sum that misses by 1. */
    public static Arbitrary<ProvedSystem> wellPosed() {
        return systems(INEQUALITIES, between(1, 5), Arbitraries.just(false), between(0, 0), between(0, 0));
    }

    /** Returns systems with equalities, written and implied, parallel rows, and many sides through one point. */
    public static Arbitrary<ProvedSystem> degenerate() {
        List<Shape> shapes = List.of(Shape.AT_MOST, Shape.AT_LEAST, Shape.EQUAL, Shape.RANGE);
        return systems(shapes, between(0, 0), Arbitraries.of(false, false, true), between(0, 0), between(0, 0));
    }

    /** Returns systems where one side, moved by between 2⁻¹⁰ and 2⁻⁴⁰, stands between the two verdicts. */
    public static Arbitrary<ProvedSystem> nearBoundary() {
        Arbitrary<Integer> marginBits = between(LARGEST_MARGIN_BITS, SMALLEST_MARGIN_BITS);
        return systems(INEQUALITIES, between(0, 0), Arbitraries.just(false), marginBits, between(0, 0));
    }

    /** Returns well-posed systems with each row and each variable scaled by up to 2<sup>±24</sup>. */
    public static Arbitrary<ProvedSystem> badlyScaled() {
        Arbitrary<Integer> scaleBits = between(-MOST_SCALE_BITS, MOST_SCALE_BITS);
        return systems(INEQUALITIES, between(1, 5), Arbitraries.just(false), between(0, 0), scaleBits);
    }

    /** Returns systems of all four kinds. */
    public static Arbitrary<ProvedSystem> any() {
        return Arbitraries.oneOf(List.of(wellPosed(), degenerate(), nearBoundary(), badlyScaled()));
    }

    private static Arbitrary<ProvedSystem> systems(
            List<Shape> shapes,
            Arbitrary<Integer> slack,
            Arbitrary<Boolean> parallel,
            Arbitrary<Integer> marginBits,
            Arbitrary<Integer> scaleBits) {
        Arbitrary<Integer> integers = between(-LARGEST_INTEGER, LARGEST_INTEGER);
        Arbitrary<Shape> boundShapes = Arbitraries.oneOf(List.of(Arbitraries.just(Shape.FREE), Arbitraries.of(shapes)));
        Arbitrary<List<Recipe.Unknown>> variables = Combinators.combine(integers, slabs(boundShapes, slack, scaleBits))
                .as(Recipe.Unknown::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(MOST_VARIABLES);
        Arbitrary<List<Recipe.Line>> rows = Combinators.combine(
                        integers.list().ofSize(MOST_VARIABLES),
                        parallel,
                        slabs(Arbitraries.of(shapes), slack, scaleBits))
                .as(Recipe.Line::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(MOST_ROWS);
        return Combinators.combine(Arbitraries.of(Verdict.class), variables, rows, marginBits, scaleBits)
                .as((verdict, unknowns, lines, margin, scale) ->
                        new Recipe(unknowns, lines).cook(verdict, margin, scale))
                .withoutEdgeCases();
    }

    private static Arbitrary<Slab> slabs(
            Arbitrary<Shape> shapes, Arbitrary<Integer> slack, Arbitrary<Integer> scaleBits) {
        return Combinators.combine(shapes, slack, between(0, 3), scaleBits).as(Slab::new);
    }

    private static Arbitrary<Integer> between(int least, int most) {
        return Arbitraries.integers().between(least, most);
    }
}
