package org.ellcert.engine.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.linear.Prime;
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
        int[] all = IntStream.range(0, 50).toArray();
        Equations equations = Equations.of(
                matrix(50, 50, () -> integer(bits)),
                all,
                Arrays.stream(all).mapToDouble(j -> 1).toArray());
        SquarePart part = DensePart.of(equations).orElseThrow();
        BigInteger[] rightSide =
                Stream.generate(() -> integer(targetBits).numerator()).limit(50).toArray(BigInteger[]::new);
        assertThat(part.solveExactly(equations.system(part, rightSide))).isPresent();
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
            assertCompletes(
                    matrix(List.of(
                            List.of(Rational.of(divisor), Rational.ZERO), List.of(Rational.ONE, Rational.of(2)))),
                    2,
                    8);
        }
    }

    @Test
    void montgomeryArithmeticAgreesWithBigIntegers() {
        for (Prime prime : List.of(Prime.FIRST, Prime.FIRST.next())) {
            BigInteger p = BigInteger.valueOf(prime.value());
            assertThat(p.isProbablePrime(50)).isTrue();
            for (int k = 0; k < 200; k++) {
                long a = k == 0 ? prime.value() - 1 : random.nextLong(1, prime.value());
                long b = k < 2 ? prime.value() - 1 : random.nextLong(prime.value());
                assertThat(prime.multiply(prime.lift(a), b))
                        .isEqualTo(BigInteger.valueOf(a)
                                .multiply(BigInteger.valueOf(b))
                                .mod(p)
                                .longValue());
                assertThat(prime.multiply(prime.invert(prime.lift(a)), a)).isOne();
            }
        }
    }

    @Test
    void reconstructsADenominatorOnlyFromEnoughDigits() {
        BigInteger denominator = BigInteger.probablePrime(900, random);
        BigInteger numerator = new BigInteger(900, random).negate();
        for (int bits : new int[] {1500, 1950}) {
            BigInteger modulus = BigInteger.ONE.shiftLeft(bits);
            BigInteger residue = numerator.multiply(denominator.modInverse(modulus));
            assertThat(Euclid.denominator(residue, modulus).orElse(null)).isEqualTo(bits > 1800 ? denominator : null);
        }
    }
}
