package org.ellcert.verify.internal.kernel.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactSumTest {
    private final Random random = new Random(1);

    /** Unrelated denominators, ones that share a long factor, and powers of ten all take different ways through the sum. */
    @ParameterizedTest
    @CsvSource({"0,8", "0,1500", "3000,0", "3000,40", "3000,2000"})
    void agreesWithReducedArithmetic(int sharedBits, int ownBits) {
        BigInteger shared = new BigInteger(sharedBits, random).add(BigInteger.ONE);
        ExactSum sum = new ExactSum();
        Rational expected = Rational.ZERO;
        for (int k = 0; k < 9; k++) {
            Rational value = Rational.of(
                    new BigInteger(90, random), shared.multiply(new BigInteger(ownBits, random).add(BigInteger.ONE)));
            Rational coefficient = Rational.ofDecimal(random.nextInt(99) - 49, random.nextInt(4) - 2);
            sum.add(coefficient, value);
            expected = expected.add(coefficient.multiply(value));
        }
        assertThat(sum.value()).isEqualTo(expected);
    }

    @Test
    void alignsDecimalsOfAnyLengthAndKeepsThemApartFromOtherFractions() {
        ExactSum sum = new ExactSum();
        Rational expected = Rational.ZERO;
        for (int k = 0; k < 200; k++) {
            Rational value = k > 100 && k % 7 == 0
                    ? Rational.of(k, 3)
                    : Rational.ofDecimal(random.nextLong(), 3 - random.nextInt(k / 2 + 1));
            Rational coefficient = k % 11 == 10 ? Rational.of(2, 7) : Rational.ofDecimal(k - 50, -random.nextInt(40));
            expected = expected.add(coefficient.multiply(value));
            assertThat(sum.add(coefficient, value).value()).isEqualTo(expected);
        }
    }

    @Test
    void aLongFactorThatAllTermsShareStandsOnceInTheSum() {
        BigInteger shared = new BigInteger(5000, random).setBit(4999);
        ExactSum sum = new ExactSum();
        for (int k = 2; k < 30; k++) {
            sum.add(Rational.of(BigInteger.ONE, shared.multiply(BigInteger.valueOf(k))));
        }
        assertThat(sum.value().denominator().bitLength()).isLessThan(5100);
    }
}
