package org.ellcert.verify.internal.kernel.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerSumTest {
    private final Random random = new Random(1);

    private BigInteger any(int mostBits) {
        BigInteger magnitude = new BigInteger(random.nextInt(mostBits), random);
        return random.nextBoolean() ? magnitude : magnitude.negate();
    }

    @Test
    void agreesWithBigIntegersOfAnyLengthAndSign() {
        for (int round = 0; round < 300; round++) {
            IntegerSum sum = new IntegerSum();
            BigInteger expected = BigInteger.ZERO;
            for (int term = 0; term < round % 20; term++) {
                BigInteger first = any(130);
                BigInteger second = any(700);
                sum.add(Digits.cut(first), Digits.cut(second));
                expected = expected.add(first.multiply(second));
            }
            assertThat(sum.value()).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void doesNotOverflowOnManyOfTheLargestDigits(int sign) {
        BigInteger ones = BigInteger.ONE.shiftLeft(3 * Digits.BITS).subtract(BigInteger.ONE);
        BigInteger signed = ones.multiply(BigInteger.valueOf(sign));
        IntegerSum sum = new IntegerSum();
        int count = 100_000;
        for (int term = 0; term < count; term++) {
            sum.add(Digits.cut(ones), Digits.cut(signed));
        }
        assertThat(sum.value()).isEqualTo(ones.multiply(signed).multiply(BigInteger.valueOf(count)));
    }

    @Test
    void joiningUndoesCutting() {
        for (int round = 0; round < 300; round++) {
            BigInteger integer = any(200);
            assertThat(Digits.join(Digits.cut(integer))).isEqualTo(integer);
        }
    }

    @Test
    void joinsDigitsUpToTheStatedSize() {
        for (long digit : new long[] {1L << 62, -(1L << 62)}) {
            BigInteger one = BigInteger.valueOf(digit);
            assertThat(Digits.join(new long[] {digit, digit}))
                    .isEqualTo(one.shiftLeft(Digits.BITS).add(one));
        }
    }
}
