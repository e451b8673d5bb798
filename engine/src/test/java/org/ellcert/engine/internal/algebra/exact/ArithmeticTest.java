package org.ellcert.engine.internal.algebra.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares the engine's own sums with plain {@link Rational} arithmetic, on both sides of the length at which gcds are
 * skipped.
 */
class ArithmeticTest {
    private final Random random = new Random(1);

    /**
     * Returns zero, a decimal, fractions whose denominators are equal or differ by short factors, and unrelated ones.
     */
    private List<Rational> numbers(int bits) {
        BigInteger shared = positive(bits);
        Stream<Rational> fractions = Stream.of(
                        shared,
                        shared,
                        shared.multiply(positive(40)),
                        shared.multiply(positive(40)),
                        positive(bits),
                        BigInteger.ONE)
                .map(denominator -> Rational.of(positive(bits).subtract(positive(bits)), denominator));
        return Stream.concat(Stream.of(Rational.ZERO, Rational.parse("-0.125")), fractions)
                .toList();
    }

    private BigInteger positive(int bits) {
        return new BigInteger(bits, random).setBit(bits);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 63, 1100, 2500})
    void theFourOperationsAgree(int bits) {
        List<Rational> numbers = numbers(bits);
        for (Rational a : numbers) {
            for (Rational b : numbers) {
                assertThat(Arithmetic.sum(a, b)).isEqualTo(a.add(b));
                assertThat(Arithmetic.difference(a, b)).isEqualTo(a.subtract(b));
                assertThat(Arithmetic.product(a, b)).isEqualTo(a.multiply(b));
                if (b.signum() != 0) {
                    assertThat(Arithmetic.quotient(a, b)).isEqualTo(a.divide(b));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 63, 1100, 2500})
    void sumsOfProductsAgreeAfterEveryTerm(int bits) {
        List<Rational> left = numbers(bits);
        Rational[] right = numbers(bits).toArray(Rational[]::new);
        RationalSum sum = new RationalSum();
        Rational expected = Rational.ZERO;
        for (int k = 0; k < right.length; k++) {
            expected = expected.add(left.get(k).multiply(right[k]));
            assertThat(sum.add(left.get(k), right[k]).value()).isEqualTo(expected);
        }
        Terms terms = Terms.of(IntStream.range(0, right.length).toArray(), left.toArray(Rational[]::new), right.length);
        assertThat(Points.activity(terms, right)).isEqualTo(expected);
        assertThat(sum.add(expected.negate()).value()).isEqualTo(Rational.ZERO);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 63, 1100, 2500})
    void theCommonDenominatorIsTheLeastAndKeepsEveryValue(int bits) {
        List<Rational> numbers = numbers(bits);
        CommonDenominator common = CommonDenominator.of(numbers);
        BigInteger least = BigInteger.ONE;
        for (int k = 0; k < numbers.size(); k++) {
            assertThat(common.get(k)).isEqualTo(numbers.get(k));
            BigInteger own = numbers.get(k).denominator();
            least = least.multiply(own).divide(least.gcd(own));
        }
        assertThat(common.denominator()).isEqualTo(least);
    }

    @Test
    void theSmallestViolationOfASideOrOfIntegralityIsSeen() {
        Rational tiny = Rational.of(BigInteger.ONE, positive(2500));
        Interval unit = new Interval(Rational.ZERO, Rational.ONE);
        Rational one = Arithmetic.quotient(tiny, tiny);
        assertThat(Points.brokenSide(unit, tiny.negate())).contains(Side.LOWER);
        assertThat(Points.brokenSide(unit, one.add(tiny))).contains(Side.UPPER);
        assertThat(Points.brokenSide(unit, one)).isEmpty();
        assertThat(Points.brokenSide(Interval.FREE, one)).isEmpty();
        assertThat(Points.isWhole(one.negate())).isTrue();
        assertThat(Points.isWhole(one.add(tiny))).isFalse();
    }
}
