package org.ellcert.properties.lemmas;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.statistics.Statistics;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;

/** Rational arithmetic in few words, and roots and exponentials from apfloat to more digits than any comparison needs. */
final class Exact {
    static final Rational ZERO = Rational.ZERO;
    static final Rational ONE = Rational.ONE;

    /** The slack of a comparison in which a root enters; roots are good to 1e-40. */
    static final Rational TINY = Rational.ofDecimal(1, -20);

    private static final int DIGITS = 40;

    private Exact() {}

    static Rational q(long numerator, long denominator) {
        return Rational.of(numerator, denominator);
    }

    static Rational q(double value) {
        return Rational.from(value, NumberReading.DOUBLE);
    }

    static Rational power(Rational x, int exponent) {
        return Rational.of(x.numerator().pow(exponent), x.denominator().pow(exponent));
    }

    static Rational square(Rational x) {
        return x.multiply(x);
    }

    static Rational max(Rational a, Rational b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    static Rational sum(int count, IntFunction<Rational> term) {
        return IntStream.range(0, count).mapToObj(term).reduce(ZERO, Rational::add);
    }

    /** Multiplies to 40 digits. */
    static Rational product(int count, IntFunction<Rational> factor) {
        return IntStream.range(0, count).mapToObj(factor).reduce(ONE, (a, b) -> rounded(a.multiply(b)));
    }

    static Rational[] vector(int count, IntFunction<Rational> entry) {
        return IntStream.range(0, count).mapToObj(entry).toArray(Rational[]::new);
    }

    static Rational dot(Rational[] a, Rational[] b) {
        return sum(a.length, i -> a[i].multiply(b[i]));
    }

    /** Keeps the numbers of a construction short. */
    static Rational rounded(Rational x) {
        return Rational.from(decimal(x));
    }

    static Rational sqrt(Rational x) {
        return x.signum() == 0 ? ZERO : rational(ApfloatMath.sqrt(new Apfloat(decimal(x), DIGITS)));
    }

    static Rational exp(Rational x) {
        return rational(ApfloatMath.exp(new Apfloat(decimal(x), DIGITS)));
    }

    static Rational log(Rational x) {
        return rational(ApfloatMath.log(new Apfloat(decimal(x), DIGITS)));
    }

    private static BigDecimal decimal(Rational x) {
        return new BigDecimal(x.numerator()).divide(new BigDecimal(x.denominator()), new MathContext(DIGITS));
    }

    private static Rational rational(Apfloat x) {
        return Rational.from(new BigDecimal(x.toString()));
    }

    static void assertAtMost(Rational value, Rational limit) {
        assertThat(value.compareTo(limit) <= 0)
                .as(() -> value.doubleValue() + " is at most " + limit.doubleValue())
                .isTrue();
    }

    static void assertNear(Rational value, Rational expected, Rational slack) {
        assertThat(value.subtract(expected).abs().compareTo(slack) <= 0)
                .as(() -> value.doubleValue() + " is within " + slack.doubleValue() + " of " + expected.doubleValue())
                .isTrue();
    }

    /** Fails the running property unless each of these cases is met in some try. */
    static void cover(Object met, Object... cases) {
        Statistics.label("cases").collect(met).coverage(coverage -> {
            for (Object each : cases) {
                coverage.check(each).count(count -> count > 0);
            }
        });
    }
}
