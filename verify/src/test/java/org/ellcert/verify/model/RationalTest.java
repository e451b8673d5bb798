package org.ellcert.verify.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
    private final Random random = new Random(1);

    private Rational any() {
        return random.nextBoolean()
                ? Rational.ofDecimal(random.nextLong() >> random.nextInt(64), random.nextInt(60) - 30)
                : Rational.of(
                        new BigInteger(90, random).subtract(BigInteger.ONE.shiftLeft(89)),
                        new BigInteger(70, random).add(BigInteger.ONE));
    }

    @Test
    void writesDecimalsAsTheJdkDoes() {
        for (String digits : List.of("0", "1", "-1", "120", "-100", "1005", "-30000000000000000000000700")) {
            for (int scale = -3; scale < 30; scale++) {
                BigDecimal value = new BigDecimal(new BigInteger(digits), scale);
                assertThat(Rational.from(value))
                        .hasToString(value.stripTrailingZeros().toPlainString());
            }
        }
    }

    @Test
    void arithmeticAgreesWithApfloat() {
        for (int k = 0; k < 500; k++) {
            Rational a = any();
            Rational b = any();
            Aprational x = a.toAprational();
            Aprational y = b.toAprational();
            assertThat(a.add(b)).isEqualTo(Rational.from(x.add(y)));
            assertThat(a.subtract(b)).isEqualTo(Rational.from(x.subtract(y)));
            assertThat(a.multiply(b)).isEqualTo(Rational.from(x.multiply(y)));
            assertThat(Integer.signum(a.compareTo(b))).isEqualTo(Integer.signum(x.compareTo(y)));
            if (b.signum() != 0) {
                assertThat(a.divide(b)).isEqualTo(Rational.from(x.divide(y)));
            }
            assertThat(Rational.parse(a.toString())).isEqualTo(a);
        }
    }

    @Test
    void equalValuesAreEqualHoweverWritten() {
        for (Rational half : new Rational[] {
            Rational.of(-3, -6), Rational.ofDecimal(50, -2), Rational.from(0.5, NumberReading.DOUBLE)
        }) {
            assertThat(half)
                    .isEqualTo(Rational.of(1, 2))
                    .hasSameHashCodeAs(Rational.of(1, 2))
                    .hasToString("0.5");
        }
        assertThat(Rational.of(Long.MIN_VALUE).negate()).hasToString("9223372036854775808");
        assertThat(Rational.of(4, -6)).hasToString("-2/3");
    }

    @Test
    void roundsToTheNearestDoubleAsTheJdkDoes() {
        for (int k = 0; k < 3000; k++) {
            String text = (random.nextLong() >> random.nextInt(60)) + "e"
                    + (random.nextInt(k % 2 == 0 ? 50 : 680) - (k % 2 == 0 ? 25 : 360));
            double nearest = Double.parseDouble(text);
            Rational value = Rational.from(new BigDecimal(text));
            assertThat(value.doubleValue() + 0.0).as(text).isEqualTo(nearest + 0.0);
            if (Double.isFinite(nearest)) {
                assertThat(value.estimate()).isCloseTo(nearest, within(2 * Math.ulp(nearest)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9007199254740993",
                "9007199254740995",
                "9007199254740993.0000000001",
                "2.4703282292062327e-324",
                "2.4703282292062328e-324",
                "1.7976931348623158e308",
                "1.7976931348623159e308"
            })
    void roundsTiesAndExtremes(String text) {
        assertThat(Rational.parse(text).doubleValue()).isEqualTo(Double.parseDouble(text));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, -3, 1e300, Double.MIN_VALUE, Double.MAX_VALUE, 0})
    void readsADoubleExactly(double value) {
        assertThat(Rational.from(value, NumberReading.DOUBLE).toBigDecimal())
                .isEqualByComparingTo(new BigDecimal(value));
    }

    @ParameterizedTest
    @ValueSource(ints = {19, 31, 32, 33, 500, 11_999, 12_000, 12_001, 24_001, 60_000})
    void readsLongIntegersAsTheJdkDoes(int length) {
        StringBuilder digits = new StringBuilder();
        random.ints(length, 0, 10).forEach(digits::append);
        for (String text : new String[] {digits.toString(), "9".repeat(length), "1" + "0".repeat(length - 1)}) {
            assertThat(Rational.parse(text).numerator()).isEqualTo(new BigInteger(text));
        }
    }

    @Test
    void refusesWhatIsNoNumber() {
        assertThatThrownBy(() -> Rational.ONE.divide(Rational.ZERO)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Rational.of(1, 3).toBigDecimal()).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Rational.from(Double.NaN, NumberReading.DOUBLE))
                .isInstanceOf(NumberFormatException.class);
    }

    @Test
    void refusesAnExponentThatWouldOverflow() {
        assertThatThrownBy(() -> Rational.ofDecimal(1, Integer.MIN_VALUE)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Rational.ofDecimal(1, Integer.MAX_VALUE)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void keepsNoSubclassOfBigInteger() {
        BigInteger liar = new BigInteger("-1") {
            @Override
            public int signum() {
                return 1;
            }
        };
        assertThat(Rational.of(liar, BigInteger.TWO).signum()).isNegative();
    }
}
