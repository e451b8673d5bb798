package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.Condition;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;

class CheckerProperties {
    private static final List<Condition> OF_POINTS_AND_MULTIPLIERS = List.of(
            Condition.KNOWN_NAME,
            Condition.WITHIN_BOUNDS,
            Condition.WITHIN_SIDES,
            Condition.FINITE_SIDE,
            Condition.NONNEGATIVE_MULTIPLIER,
            Condition.VARIABLES_CANCEL,
            Condition.NEGATIVE_SUM);

    @Provide
    Arbitrary<ProvedSystem> systems() {
        return Systems.any();
    }

    @Property(tries = 2000)
    void aMutatedCertificateIsAcceptedJustWhenANaiveEvaluationAgrees(
            @ForAll("systems") ProvedSystem system, @ForAll Random random) {
        Certificate mutant = system.proof().certificate() instanceof PointCertificate point
                ? mutate(point, random)
                : mutate((FarkasCertificate) system.proof().certificate(), random);
        Verification verification = Verifier.verify(system.model(), mutant);
        assertThat(verification instanceof Verification.Accepted).isEqualTo(Naive.holds(system.model(), mutant));
        Statistics.collect(verification instanceof Verification.Rejected rejected ? rejected.condition() : "accepted");
        Statistics.coverage(coverage -> {
            coverage.check("accepted").count(count -> count > 0);
            OF_POINTS_AND_MULTIPLIERS.forEach(
                    condition -> coverage.check(condition).count(count -> count > 0));
        });
    }

    private static Certificate mutate(PointCertificate certificate, Random random) {
        Map<String, Rational> point = new LinkedHashMap<>(certificate.point());
        String name = "x" + (1 + random.nextInt(point.size()));
        switch (random.nextInt(6)) {
            case 0 -> point.remove(name);
            case 1 -> point.put("r1", Rational.ZERO);
            default -> point.put(name, mutate(point.get(name), random));
        }
        return new PointCertificate(point);
    }

    private static Certificate mutate(FarkasCertificate certificate, Random random) {
        List<Multiplier> multipliers = new ArrayList<>(certificate.multipliers());
        Multiplier old = multipliers.remove(random.nextInt(multipliers.size()));
        Inequality at = old.inequality();
        Side other = at.side() == Side.LOWER ? Side.UPPER : Side.LOWER;
        Rational half = old.value().divide(Rational.of(2));
        switch (random.nextInt(8)) {
            case 0 -> {}
            case 1 -> multipliers.add(new Multiplier(new Inequality(at.kind(), at.name(), other), old.value()));
            case 2 -> multipliers.add(new Multiplier(Inequality.ofVariable(at.name(), at.side()), old.value()));
            case 3 -> multipliers.addAll(List.of(new Multiplier(at, half), new Multiplier(at, half)));
            case 4 -> multipliers.replaceAll(kept -> new Multiplier(kept.inequality(), Rational.ZERO));
            default -> multipliers.add(new Multiplier(at, mutate(old.value(), random)));
        }
        return new FarkasCertificate(multipliers);
    }

    private static Rational mutate(Rational value, Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> value.negate();
            case 1 -> value.add(Rational.of(random.nextInt(7) - 3, 3));
            default -> value.add(Rational.ofDecimal(random.nextBoolean() ? 1 : -1, -60));
        };
    }
}
