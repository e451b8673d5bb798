package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.EllipsoidCertificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;

/** Whatever a caller passes to the public constructors, the verifier never accepts the false verdict. */
class HostileCertificateProperties {
    /** Tells the truth about its sign the first few times that it is asked. */
    private static final class Turncoat extends BigInteger {
        private static final long serialVersionUID = 1;
        private int honestAnswers;

        Turncoat(long value, int honestAnswers) {
            super(Long.toString(value));
            this.honestAnswers = honestAnswers;
        }

        @Override
        public int signum() {
            return honestAnswers-- > 0 ? super.signum() : -super.signum();
        }
    }

    @Provide
    Arbitrary<ProvedSystem> systems() {
        return Systems.any();
    }

    @Property(tries = 3000)
    void theFalseVerdictIsNeverAccepted(@ForAll("systems") ProvedSystem system, @ForAll Random random) {
        Object result;
        try {
            Certificate forged = system.verdict() == Verdict.INFEASIBLE
                    ? point(system.model(), random)
                    : random.nextInt(4) == 0
                            ? ellipsoid(system.model(), random)
                            : new FarkasCertificate(multipliers(system.model(), random));
            result = Verifier.verify(system.model(), forged);
        } catch (NullPointerException | IllegalArgumentException | ArithmeticException refusal) {
            result = refusal;
        }
        assertThat(result).isNotInstanceOf(Verification.Accepted.class);
        Statistics.collect(result.getClass());
        Statistics.coverage(coverage -> {
            coverage.check(Verification.Rejected.class).percentage(share -> share > 30);
            coverage.check(NullPointerException.class).count(count -> count > 0);
            coverage.check(ArithmeticException.class).count(count -> count > 0);
        });
    }

    private static PointCertificate point(Model model, Random random) {
        Map<String, Rational> point = new HashMap<>();
        model.variables().forEach(variable -> point.put(sometimesNull(variable.name(), random), number(random)));
        return new PointCertificate(point);
    }

    /** Two sides of one row or variable cancel, so all that stands between them and a proof is one sign. */
    private static List<Multiplier> multipliers(Model model, Random random) {
        boolean ofRow = random.nextBoolean();
        String name = ofRow
                ? pick(model.rows(), random).name()
                : pick(model.variables(), random).name();
        Inequality.Kind kind = ofRow ? Inequality.Kind.ROW : Inequality.Kind.VARIABLE;
        List<Multiplier> multipliers = new ArrayList<>();
        long seed = random.nextLong();
        for (int k = 0; k < 2; k++) {
            Side side = random.nextInt(5) == 0 ? null : pick(List.of(Side.values()), random);
            Inequality inequality = new Inequality(sometimesNull(kind, random), sometimesNull(name, random), side);
            multipliers.add(new Multiplier(inequality, number(random.nextInt(4) == 0 ? random : new Random(seed))));
        }
        return multipliers;
    }

    private static EllipsoidCertificate ellipsoid(Model model, Random random) {
        List<Multiplier> pair = multipliers(model, random);
        return new EllipsoidCertificate(List.of(new EllipsoidCertificate.Slab(
                pair.get(0).inequality(), number(random), number(random), pair.subList(1, 2))));
    }

    private static Rational number(Random random) {
        long small = random.nextInt(7) - 3;
        return sometimesNull(
                switch (random.nextInt(16)) {
                    case 0 ->
                        Rational.ofDecimal(
                                small, pick(List.of(Integer.MIN_VALUE, Integer.MAX_VALUE, -400, 400), random));
                    case 1 -> Rational.ofDecimal(Long.MIN_VALUE, (int) small);
                    case 2 -> Rational.of(Long.MIN_VALUE, small).negate();
                    case 3 ->
                        Rational.from(new BigDecimal(
                                BigInteger.TEN.pow(30),
                                pick(List.of(Integer.MIN_VALUE, Integer.MAX_VALUE, 30), random)));
                    case 4, 5, 6 -> Rational.of(new Turncoat(small, random.nextInt(5)), BigInteger.TWO);
                    case 7, 8 -> Rational.of(BigInteger.ONE, new Turncoat(small, random.nextInt(5)));
                    case 9 ->
                        Rational.from(
                                pick(List.of(Double.NaN, -0.0, Double.MIN_VALUE, -Double.MAX_VALUE), random),
                                NumberReading.DOUBLE);
                    default -> Rational.of(small);
                },
                random);
    }

    private static <T> T sometimesNull(T value, Random random) {
        return random.nextInt(60) == 0 ? null : value;
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
