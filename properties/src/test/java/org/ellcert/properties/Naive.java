package org.ellcert.properties;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;

/** What a certificate means, straight from the definition and in schoolbook fractions of its own. */
final class Naive {
    /** {@code terms ≤ limit}. */
    private record AtMost(Map<String, Fraction> terms, Fraction limit) {}

    private record Fraction(BigInteger top, BigInteger bottom) {
        static Fraction of(Rational value) {
            return new Fraction(value.numerator(), value.denominator());
        }

        Fraction add(Fraction other) {
            return new Fraction(
                    top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
        }

        Fraction multiply(Fraction other) {
            return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
        }
    }

    private Naive() {}

    static boolean holds(Model model, Certificate certificate) {
        Map<Inequality, AtMost> all = new HashMap<>();
        for (Variable variable : model.variables()) {
            add(
                    all,
                    Inequality.Kind.VARIABLE,
                    variable.name(),
                    Map.of(variable.name(), Rational.ONE),
                    variable.bounds());
        }
        for (Row row : model.rows()) {
            add(all, Inequality.Kind.ROW, row.name(), terms(model, row), row.sides());
        }
        if (certificate instanceof PointCertificate point) {
            return point.point().keySet().stream()
                            .allMatch(name -> model.variableIndex(name).isPresent())
                    && all.values().stream().allMatch(inequality -> satisfies(point, inequality));
        }
        return contradicts(all, (FarkasCertificate) certificate);
    }

    static Map<String, Rational> terms(Model model, Row row) {
        Map<String, Rational> terms = new HashMap<>();
        for (int k = 0; k < row.terms().size(); k++) {
            terms.put(
                    model.variables().get(row.terms().variable(k)).name(),
                    row.terms().coefficient(k));
        }
        return terms;
    }

    private static void add(
            Map<Inequality, AtMost> all,
            Inequality.Kind kind,
            String name,
            Map<String, Rational> terms,
            Interval sides) {
        for (Side side : Side.values()) {
            if (sides.side(side) != null) {
                Fraction sign = side == Side.UPPER ? Fraction.of(Rational.ONE) : Fraction.of(Rational.of(-1));
                Map<String, Fraction> signed = new HashMap<>();
                terms.forEach((variable, a) -> signed.put(variable, sign.multiply(Fraction.of(a))));
                Fraction limit = sign.multiply(Fraction.of(sides.side(side)));
                all.put(new Inequality(kind, name, side), new AtMost(signed, limit));
            }
        }
    }

    private static boolean satisfies(PointCertificate point, AtMost inequality) {
        Fraction sum = Fraction.of(Rational.ZERO);
        for (Map.Entry<String, Fraction> term : inequality.terms.entrySet()) {
            sum = sum.add(term.getValue().multiply(Fraction.of(point.value(term.getKey()))));
        }
        return sum.top.multiply(inequality.limit.bottom).compareTo(inequality.limit.top.multiply(sum.bottom)) <= 0;
    }

    private static boolean contradicts(Map<Inequality, AtMost> all, FarkasCertificate certificate) {
        Map<String, Fraction> left = new HashMap<>();
        Fraction right = Fraction.of(Rational.ZERO);
        for (Multiplier multiplier : certificate.multipliers()) {
            AtMost inequality = all.get(multiplier.inequality());
            Fraction weight = Fraction.of(multiplier.value());
            if (inequality == null || weight.top.signum() < 0) {
                return false;
            }
            inequality.terms.forEach((name, a) -> left.merge(name, a.multiply(weight), Fraction::add));
            right = right.add(inequality.limit.multiply(weight));
        }
        return right.top.signum() < 0 && left.values().stream().allMatch(coefficient -> coefficient.top.signum() == 0);
    }
}
