package org.ellcert.engine.internal.algebra.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.floating.Prime;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact solvers, judged by putting their answers back into the equations. */
class CompletionTest {
    private final Random random = new Random(1);

    private static ExactMatrix matrix(List<List<Rational>> rows) {
        ModelBuilder builder = Model.builder();
        IntStream.range(0, rows.get(0).size()).forEach(j -> builder.variable("x" + j, Interval.FREE));
        IntStream.range(0, rows.size()).forEach(i -> builder.row("r" + i, rows.get(i), Interval.FREE));
        return new Problem(builder.build()).rows();
    }

    private static ExactMatrix matrix(int height, int width, Supplier<Rational> entry) {
        return matrix(Stream.generate(() -> Stream.generate(entry).limit(width).toList())
                .limit(height)
                .toList());
    }

    private static Completion completion(ExactMatrix matrix) {
        double[] weights = new double[matrix.scaled().width()];
        Arrays.fill(weights, 1);
        return Completion.of(
                matrix,
                IntStream.range(0, matrix.scaled().height()).toArray(),
                weights,
                new double[matrix.scaled().height()]);
    }

    private Rational integer(int bits) {
        return Rational.of(new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits)));
    }

    private void assertCompletes(ExactMatrix matrix, int rank, int targetBits) {
        Completion completion = completion(matrix);
        Rational[] values = Stream.generate(() -> Rational.of(random.nextInt(99), 7))
                .limit(matrix.scaled().width())
                .toArray(Rational[]::new);
        Rational[] targets = Stream.generate(() -> integer(targetBits))
                .limit(matrix.scaled().height())
                .toArray(Rational[]::new);
        Rational[] solution = completion.complete(values, targets);
        assertThat(completion.rows()).hasSize(rank);
        for (int i : completion.rows()) {
            assertThat(matrix.dot(i, solution)).isEqualTo(targets[i]);
        }
        for (int j = 0; j < values.length; j++) {
            assertThat(completion.solvesFor(j) || solution[j].equals(values[j])).isTrue();
        }
    }

    /** The lengths lie on both sides of each limit: one word, several, and what doubles can lift. */
    @ParameterizedTest
    @CsvSource({
        "1,1,3,3",
        "12,20,4,4",
        "12,12,55,55",
        "12,12,61,2",
        "12,12,63,64",
        "12,15,127,128",
        "8,8,400,900",
        "12,12,3,300",
        "60,60,4,4",
        "60,90,56,56",
        "60,60,75,200",
        "50,50,110,110"
    })
    void solvesWhateverTheLengthOfTheNumbers(int height, int width, int bits, int targetBits) {
        assertCompletes(matrix(height, width, () -> integer(bits).add(Rational.of(1, 2))), height, targetBits);
    }

    @ParameterizedTest
    @CsvSource({"4,4", "56,56", "75,200"})
    void doublesAloneLiftAWellConditionedDenseSystem(int bits, int targetBits) {
        Equations equations = equations(matrix(50, 50, () -> integer(bits)));
        assertSolvesExactly(equations, DensePart.of(equations).orElseThrow(), targetBits);
    }

    private static Equations equations(ExactMatrix square) {
        int[] all = IntStream.range(0, square.scaled().height()).toArray();
        return Equations.of(square, all, Arrays.stream(all).mapToDouble(j -> 1).toArray());
    }

    private void assertSolvesExactly(Equations equations, SquarePart part, int targetBits) {
        BigInteger[] rightSide = Stream.generate(() -> integer(targetBits).numerator())
                .limit(part.equations().length)
                .toArray(BigInteger[]::new);
        IntegerSystem system = equations.system(part, rightSide);
        CommonDenominator x = part.solveExactly(system).orElseThrow();
        for (int i = 0; i < rightSide.length; i++) {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < system.columns()[i].length; k++) {
                sum = sum.add(system.entries()[i][k].multiply(x.numerators()[system.columns()[i][k]]));
            }
            assertThat(sum).isEqualTo(rightSide[i].multiply(x.denominator()));
        }
    }

    /** The entries are too long for numeric-symbolic lifting, and the lift gives no values for the unknowns. */
    @Test
    void solvesADenseSystemThatIsSingularModuloTheFirstPrime() {
        ExactMatrix matrix = matrix(50, 50, () -> integer(60).multiply(Rational.of(Prime.FIRST.value())));
        Rational[] targets = Stream.generate(() -> integer(8)).limit(50).toArray(Rational[]::new);
        Rational[] solution = completion(matrix).complete(new Rational[50], targets);
        for (int i = 0; i < targets.length; i++) {
            assertThat(matrix.dot(i, solution)).isEqualTo(targets[i]);
        }
    }

    @Test
    void solvesHilbertsMatrixWhereDoublesSeeNoFullRank() {
        List<List<Rational>> rows = IntStream.range(0, 50)
                .mapToObj(i -> IntStream.range(0, 50)
                        .mapToObj(j -> Rational.of(1, i + j + 1))
                        .toList())
                .toList();
        assertCompletes(matrix(rows), 50, 3);
    }

    @Test
    void findsTheRankWithoutATolerance() {
        Rational third = Rational.of(1, 3);
        List<Rational> first = List.of(Rational.ONE, Rational.of(3));
        assertCompletes(matrix(List.of(first, List.of(third, Rational.ONE))), 1, 3);
        assertCompletes(matrix(List.of(first, List.of(third.add(Rational.parse("1e-40")), Rational.ONE))), 2, 3);
    }

    @Test
    void recoversSmallPrimesThatTheRandomCombinationLoses() {
        for (int divisor = 2; divisor < 60; divisor++) {
            Equations equations = equations(matrix(
                    List.of(List.of(Rational.of(divisor), Rational.ZERO), List.of(Rational.ONE, Rational.of(2)))));
            assertSolvesExactly(equations, new SparsePart(equations, Prime.FIRST), 8);
        }
    }
}
