package org.ellcert.verify.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortestDecimalTest {
    @Test
    void machineWordsAgreeWithBigDecimals() {
        Random random = new Random(1);
        for (int k = 0; k < 50_000; k++) {
            double scale = Math.pow(10, random.nextInt(24) - 9);
            agree(random.nextGaussian() * scale);
            agree(random.nextInt(1000) * scale);
        }
    }

    @Test
    void agreesAroundPowersOfTenAndTwo() {
        for (int exponent = -25; exponent < 50; exponent++) {
            for (double power : new double[] {Math.pow(10, exponent), Math.pow(2, exponent)}) {
                for (int ulps = -40; ulps <= 40; ulps++) {
                    agree(power + ulps * Math.ulp(power) / 2);
                }
            }
        }
    }

    private static void agree(double value) {
        assertThat(ShortestDecimal.of(value)).isEqualTo(ShortestDecimal.inBigDecimals(value));
    }
}
