package org.ellcert.properties;

import java.util.HashMap;
import java.util.Map;
import org.apfloat.Aprational;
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

/** What a certificate means, straight from the definition and in apfloat's fractions rather than the verifier's. */
final class Naive {
    /** {@code terms ≤ limit}. */
    private record AtMost(Map<String, Aprational> terms, Aprational limit) {}

    private Naive() {}

    static boolean holds(Model model, Certificate certificate) {
        Map<Inequality, AtMost> all = new HashMap<>();
        for (Variable variable : model.variables()) {
            add(all, Inequality.Kind.VARIABLE, variable.name(), Map.of(variable.name(), Rational.ONE), variable.bounds());
        }
        for (Row row : model.rows()) {
            add(all, Inequality.Kind.ROW, row.name(), terms(model, row), row.sides());
        }
        if (certificate instanceof PointCertificate point) {
            return point.point().keySet().stream().allMatch(name -> model.variableIndex(name).isPresent())
                    && all.values().stream().allMatch(inequality -> satisfies(point, inequality));
        }
        return contradicts(all, (FarkasCertificate) certificate);
    }

    static Map<String, Rational> terms(Model model, Row row) {
        Map<String, Rational> terms = new HashMap<>();
        for (int k = 0; k < row.terms().size(); k++) {
            terms.put(model.variables().get(row.terms().variable(k)).name(), row.terms().coefficient(k));
        }
        return terms;
    }

    private static void add(
            Map<Inequality, AtMost> all, Inequality.Kind kind, String name, Map<String, Rational> terms, Interval sides) {
        for (Side side : Side.values()) {
            if (sides.side(side) != null) {
                Aprational sign = side == Side.UPPER ? Aprational.ONE : Aprational.ONE.negate();
                Map<String, Aprational> signed = new HashMap<>();
                terms.forEach((variable, a) -> signed.put(variable, sign.multiply(a.toAprational())));
                Aprational limit = sign.multiply(sides.side(side).toAprational());
                all.put(new Inequality(kind, name, side), new AtMost(signed, limit));
            }
        }
    }

    private static boolean satisfies(PointCertificate point, AtMost inequality) {
        Aprational sum = Aprational.ZERO;
        for (Map.Entry<String, Aprational> term : inequality.terms.entrySet()) {
            sum = sum.add(term.getValue().multiply(point.value(term.getKey()).toAprational()));
        }
        return sum.compareTo(inequality.limit) <= 0;
    }

    private static boolean contradicts(Map<Inequality, AtMost> all, FarkasCertificate certificate) {
        Map<String, Aprational> left = new HashMap<>();
        Aprational right = Aprational.ZERO;
        for (Multiplier multiplier : certificate.multipliers()) {
            AtMost inequality = all.get(multiplier.inequality());
            Aprational weight = multiplier.value().toAprational();
            if (inequality == null || weight.signum() < 0) {
                return false;
            }
            inequality.terms.forEach((name, a) -> left.merge(name, a.multiply(weight), (x, y) -> x.add(y)));
            right = right.add(inequality.limit.multiply(weight));
        }
        return right.signum() < 0 && left.values().stream().allMatch(coefficient -> coefficient.signum() == 0);
    }
}
