package org.ellcert.engine.internal.algebra.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EuclidTest {
    private final Random random = new Random(1);

    @Test
    void theGcdAgreesWithBigIntegersAtEveryLength() {
        for (int k = 0; k < 500; k++) {
            BigInteger shared = new BigInteger(random.nextInt(130), random);
            BigInteger a = new BigInteger(random.nextInt(1 + k), random).multiply(shared);
            BigInteger b = new BigInteger(random.nextInt(1 + k), random).multiply(shared);
            assertThat(Euclid.gcd(a, b)).isEqualTo(a.gcd(b));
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
