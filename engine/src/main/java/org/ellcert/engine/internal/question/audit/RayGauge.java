package org.ellcert.engine.internal.question.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.AnswerAudit.Violation;
import org.ellcert.engine.AnswerAudit.Violation.Kind;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.CommonDenominator;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.check.Checks;

/**
 * Completes a Farkas ray over the rows with multipliers for the bounds, and finds the conditions of a proof that it
 * violates.
 */
final class RayGauge {
    private final Model model;
    private final List<Violation> violations = new ArrayList<>();
    private final List<Multiplier> multipliers = new ArrayList<>();
    private final double[] estimates;

    /** The ray's largest entry. A ray can be scaled freely, so violations are measured relative to this. */
    private final Rational unit;

    private RayGauge(Model model, Rational unit) {
        this.model = model;
        this.unit = unit;
        this.estimates = new double[model.variables().size() + model.rows().size()];
    }

    /** Solvers disagree on the sign, so both are tried and the better one counts. */
    static Measurement measure(Model model, Map<String, Rational> ray, Rational tolerance) {
        Rational largest = ray.values().stream().map(Rational::abs).reduce(Rational.ZERO, Measurement::larger);
        Rational unit = largest.signum() == 0 ? Rational.ONE : largest;
        Measurement lower = new RayGauge(model, unit).measure(ray, Side.LOWER);
        Measurement upper = new RayGauge(model, unit).measure(ray, Side.UPPER);
        if (lower.isWithin(tolerance) != upper.isWithin(tolerance)) {
            return lower.isWithin(tolerance) ? lower : upper;
        }
        return lower.worst().compareTo(upper.worst()) <= 0 ? lower : upper;
    }

    private Measurement measure(Map<String, Rational> ray, Side positiveSide) {
        // From here on a weight is positive on an upper side, and negative on a lower one.
        List<Rational> weights = new ArrayList<>();
        for (Row row : model.rows()) {
            Rational entry = ray.getOrDefault(row.name(), Rational.ZERO);
            Rational weight = positiveSide == Side.UPPER ? entry : entry.negate();
            boolean usable = weight.signum() == 0 || row.sides().side(sideOf(weight)) != null;
            if (usable) {
                weigh(Inequality.Kind.ROW, row.name(), model.variables().size() + weights.size(), weight);
            } else {
                violations.add(Measurement.violation(Kind.MISSING_SIDE, row.name(), weight.abs(), unit, unit));
            }
            weights.add(usable ? weight : Rational.ZERO);
        }
        cancelByBounds(CommonDenominator.of(weights));
        FarkasCertificate certificate = new FarkasCertificate(multipliers);
        Rational sum = Checks.rightSide(model, certificate);
        if (sum.signum() >= 0) {
            violations.add(Measurement.violation(Kind.NO_CONTRADICTION, "", sum, unit, unit));
        }
        Candidate candidate = new Candidate(
                Candidate.Belief.INFEASIBLE, new double[model.variables().size()], estimates);
        return new Measurement(violations, certificate, candidate, Optional.of(positiveSide));
    }

    private void cancelByBounds(CommonDenominator weights) {
        RationalSum[] signed = new RationalSum[model.variables().size()];
        RationalSum[] unsigned = new RationalSum[signed.length];
        Arrays.setAll(signed, j -> new RationalSum());
        Arrays.setAll(unsigned, j -> new RationalSum());
        for (int i = 0; i < model.rows().size(); i++) {
            Checkpoint.poll();
            Terms terms = model.rows().get(i).terms();
            Rational weight = weights.get(i);
            for (int k = 0; k < terms.size(); k++) {
                signed[terms.variable(k)].add(terms.coefficient(k), weight);
                unsigned[terms.variable(k)].add(terms.coefficient(k).abs(), weight.abs());
            }
        }
        for (int j = 0; j < signed.length; j++) {
            Variable variable = model.variables().get(j);
            Rational weight = signed[j].value().negate();
            if (weight.signum() == 0 || variable.bounds().side(sideOf(weight)) != null) {
                weigh(Inequality.Kind.VARIABLE, variable.name(), j, weight);
            } else {
                Rational size = unsigned[j].value();
                violations.add(Measurement.violation(Kind.UNCANCELLED, variable.name(), weight.abs(), size, unit));
            }
        }
    }

    private void weigh(Inequality.Kind kind, String name, int slab, Rational weight) {
        if (weight.signum() != 0) {
            multipliers.add(new Multiplier(new Inequality(kind, name, sideOf(weight)), weight.abs()));
            estimates[slab] = Arithmetic.quotient(weight, unit).estimate();
        }
    }

    private static Side sideOf(Rational weight) {
        return weight.signum() > 0 ? Side.UPPER : Side.LOWER;
    }
}
