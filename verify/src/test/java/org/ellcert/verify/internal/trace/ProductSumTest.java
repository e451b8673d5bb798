package org.ellcert.verify.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProductSumTest {
    @Test
    void isExactOverTheWholeRangeOfDoubles() {
        Random random = new Random(1);
        ProductSum sum = new ProductSum();
        for (int round = 0; round < 300; round++) {
            sum.clear();
            BigDecimal expected = BigDecimal.ZERO;
            int spread = round % 3 == 0 ? 1060 : 40;
            for (int k = 0; k < 6; k++) {
                double a = Math.scalb(random.nextGaussian(), Math.min(500, random.nextInt(2 * spread) - spread));
                double b = Math.scalb(random.nextGaussian(), Math.min(500, random.nextInt(2 * spread) - spread));
                sum.add(a, b);
                expected = expected.add(new BigDecimal(a).multiply(new BigDecimal(b)));
            }
            assertThat(new BigDecimal(sum.floor())).isLessThanOrEqualTo(expected);
            assertThat(new BigDecimal(sum.ceiling())).isGreaterThanOrEqualTo(expected);
            assertThat(sum.ceiling()).isLessThanOrEqualTo(Math.nextUp(sum.floor()));
        }
    }

    @Test
    void keepsWhatDoublesCancelAway() {
        ProductSum sum = new ProductSum();
        sum.add(Double.MAX_VALUE, Double.MAX_VALUE);
        sum.add(0x1p-500, 0x1p-500);
        sum.add(-Double.MAX_VALUE, Double.MAX_VALUE);
        assertThat(sum.floor()).isEqualTo(0x1p-1000);
        sum.clear();
        sum.add(1 + 0x1p-52, 1 - 0x1p-52, 3);
        sum.add(-3, 1);
        assertThat(sum.floor()).isEqualTo(-3 * 0x1p-104);
    }
}
