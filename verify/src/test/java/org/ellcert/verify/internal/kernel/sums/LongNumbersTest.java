package org.ellcert.verify.internal.kernel.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.junit.jupiter.api.Test;

/** The paths of the rules' arithmetic that only long or unusual numbers take. */
class LongNumbersTest {
    private static final BigInteger LONG = BigInteger.valueOf(3).pow(2000);

    @Test
    void longAndShortWeightsAddUpTogether() {
        Terms row = Terms.of(new int[] {0}, new Rational[] {Rational.of(2, 7)}, 1);
        List<Rational> weights = List.of(
                Rational.of(LONG),
                Rational.of(LONG.shiftLeft(1)),
                Rational.of(LONG, BigInteger.TEN.add(BigInteger.ONE)),
                Rational.of(5));
        assertThat(new Combination(Collections.nCopies(4, row), weights, 1).coefficient(0))
                .isEqualTo(weights.stream().reduce(Rational.ZERO, Rational::add).multiply(Rational.of(2, 7)));
    }

    @Test
    void denominatorsWithTheSameHashStayApart() {
        Rational one = Rational.of(BigInteger.ONE, LONG);
        Rational other = Rational.of(BigInteger.ONE, LONG.add(BigInteger.ONE.shiftLeft(40)));
        assertThat(new ExactSum()
                        .add(one, Rational.ONE)
                        .add(other, Rational.ONE)
                        .value())
                .isEqualTo(one.add(other));
        assertThat(new ExactSum()
                        .add(Rational.ONE, one)
                        .add(Rational.ONE, other)
                        .value())
                .isEqualTo(one.add(other));
    }

    @Test
    void aCommonFactorIsFoundOnlyWhereItIsCheap() {
        assertThat(Unreduced.commonFactor(LONG.multiply(BigInteger.valueOf(35)), LONG.multiply(BigInteger.valueOf(22))))
                .isEqualTo(LONG);
        assertThat(Unreduced.commonFactor(
                        LONG.shiftLeft(1), BigInteger.valueOf(5).pow(1500).shiftLeft(1)))
                .isEqualTo(BigInteger.ONE);
        assertThat(Unreduced.commonFactor(
                        BigInteger.valueOf(3).pow(600).shiftLeft(1),
                        BigInteger.valueOf(5).pow(400).shiftLeft(1)))
                .isEqualTo(BigInteger.TWO);
    }

    @Test
    void aQuotientOfFractionsUsesBothDenominators() {
        assertThat(Unreduced.quotient(Rational.of(2, 3), Rational.of(-5, 7))).isEqualTo(Rational.of(-14, 15));
    }
}
