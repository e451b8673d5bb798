package org.ellcert.engine.internal.algebra.floating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PrimeTest {
    private final Random random = new Random(1);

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
}
