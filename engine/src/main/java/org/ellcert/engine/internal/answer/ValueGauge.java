package org.ellcert.engine.internal.answer;

import static org.ellcert.engine.internal.answer.ObjectiveAuditor.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.answer.ObjectiveJudgement.Part;
import org.ellcert.engine.internal.exact.Arithmetic;
import org.ellcert.engine.internal.exact.Fractions;
import org.ellcert.engine.internal.exact.Points;
import org.ellcert.engine.internal.exact.RationalSum;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Stated;
import org.ellcert.engine.internal.solution.Printing;
import org.ellcert.verify.Finding;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Checks an answer's stated objective value and its dual values against its own point. Activities and reduced costs are
 * exact.
 */
final class ValueGauge {
    private final Model model;
    private final Rational[] point;
    private final Optional<Printing> printing;
    private final Rational tolerance;
    private final Rational gap;
    private final Stated value;

    ValueGauge(
            Model model, Map<String, Rational> values, Optional<Printing> printing, Rational tolerance, Rational gap) {
        this.model = model;
        this.printing = printing;
        this.tolerance = tolerance;
        this.gap = gap;
        PointCertificate given = new PointCertificate(values);
        point = Points.inModelOrder(model, given);
        value = new Stated(
                Fractions.shortened(Points.value(model, given)),
                rounding(model.objective().terms()));
    }

    /** Returns the point's objective value, and how far printing the point may have moved that. */
    Stated value() {
        return value;
    }

    private Rational rounding(Terms terms) {
        RationalSum sum = new RationalSum();
        for (int k = 0; k < terms.size() && printing.isPresent(); k++) {
            sum.add(terms.coefficient(k).abs(), printing.get().uncertainty(point[terms.variable(k)]));
        }
        return sum.value();
    }

    /**
     * Returns what solvers may print for an objective value, the value itself first. They differ in whether they include the constant, in its sign, and in the sign of a maximum.
     */
    static List<Rational> conventions(Model model, Rational value) {
        Rational constant = model.objective().constant();
        return IntStream.rangeClosed(0, 2)
                .mapToObj(times -> Arithmetic.difference(value, constant.multiply(Rational.of(times))))
                .flatMap(own -> model.objective().isMaximized() ? Stream.of(own, own.negate()) : Stream.of(own))
                .toList();
    }

    /** Judges the stated objective value, under any of the {@link #conventions}. */
    Part judge(Stated stated) {
        Rational allowed = Measurement.larger(tolerance, gap)
                .multiply(Measurement.larger(value.value().abs(), Rational.ONE))
                .add(stated.rounding())
                .add(value.rounding());
        for (Rational printed : conventions(model, value.value())) {
            if (printed.subtract(stated.value()).abs().compareTo(allowed) <= 0) {
                boolean plain = printed.equals(value.value());
                return new Part(
                        plain && printed.equals(stated.value()) ? Finding.EXACT : Finding.APPROXIMATE,
                        "the objective value in the file is the point's"
                                + (plain ? "" : ", with another sign or constant"));
            }
        }
        return new Part(
                Finding.WRONG,
                "the file states the objective value " + text(stated.value()) + ", but its point gives "
                        + text(value.value()));
    }

    /** A violation of the optimality conditions, scaled so that 1 is the most that is tolerated. */
    private record Breach(double size, String what) {}

    /** Solvers disagree on the sign, so both are tried and the better one counts. */
    Part judgeDuals(Map<String, Rational> duals) {
        Breach worst = Collections.min(
                List.of(worstBreach(duals, 1), worstBreach(duals, -1)), Comparator.comparingDouble(Breach::size));
        if (worst.size <= 1) {
            return new Part(
                    worst.size == 0 ? Finding.EXACT : Finding.APPROXIMATE,
                    "the dual values fit the point" + (worst.size == 0 ? " exactly" : " within the tolerance"));
        }
        return new Part(Finding.WRONG, "the dual values do not show the point to be optimal: " + worst.what);
    }

    private Breach worstBreach(Map<String, Rational> duals, int sign) {
        int n = point.length;
        RationalSum[] reduced = Stream.generate(RationalSum::new).limit(n).toArray(RationalSum[]::new);
        double[] sizes = new double[n];
        double[] noise = new double[n];
        Terms costs = model.objective().terms();
        for (int k = 0; k < costs.size(); k++) {
            reduced[costs.variable(k)].add(costs.coefficient(k), Rational.of(Points.direction(model)));
            sizes[costs.variable(k)] = Math.abs(costs.coefficient(k).estimate());
        }
        Breach worst = new Breach(0, "");
        for (Row row : model.rows()) {
            Checkpoint.poll();
            Rational weight = duals.getOrDefault(row.name(), Rational.ZERO).multiply(Rational.of(sign));
            double uncertainty = printing.map(
                            format -> format.uncertainty(weight).estimate())
                    .orElse(0.0);
            for (int k = 0; k < row.terms().size(); k++) {
                int j = row.terms().variable(k);
                double entry = Math.abs(row.terms().coefficient(k).estimate());
                reduced[j].add(row.terms().coefficient(k), weight.negate());
                sizes[j] += entry * Math.abs(weight.estimate());
                noise[j] += entry * uncertainty;
            }
            worst = worse(worst, breach("row " + row.name() + " has a dual value", row, weight, 1, uncertainty));
        }
        for (int j = 0; j < n; j++) {
            Variable variable = model.variables().get(j);
            worst = worse(
                    worst,
                    breach(
                            variable.name() + " has a reduced cost",
                            new Row(variable.name(), Terms.unit(j), variable.bounds()),
                            reduced[j].value(),
                            sizes[j],
                            noise[j]));
        }
        return worst;
    }

    private static Breach worse(Breach a, Breach b) {
        return b.size > a.size ? b : a;
    }

    /**
     * Checks complementary slackness: a dual value may be nonzero only on a side that is tight. It passes if it is
     * negligible, if the side is nearly tight, or if the product of dual value and slack is within the gap.
     */
    private Breach breach(String subject, Row row, Rational weight, double size, double noise) {
        Rational side = row.sides().side(weight.signum() > 0 ? Side.UPPER : Side.LOWER);
        Rational slack = side == null || weight.signum() == 0
                ? null
                : Arithmetic.difference(side, Points.activity(row.terms(), point))
                        .abs();
        if (weight.signum() == 0 || (slack != null && slack.signum() == 0)) {
            return new Breach(0, "");
        }
        double amount = Math.abs(weight.estimate());
        double share = amount / (tolerance.estimate() * Math.max(1, size) + noise);
        if (slack != null && side != null) {
            double terms = IntStream.range(0, row.terms().size())
                    .mapToDouble(k -> Math.abs(row.terms().coefficient(k).estimate()
                            * point[row.terms().variable(k)].estimate()))
                    .sum();
            double ofSlack = slack.estimate()
                    / (tolerance.estimate() * Math.max(1, terms)
                            + rounding(row.terms()).estimate());
            share = Math.min(
                    Math.min(share, ofSlack),
                    amount
                            * slack.estimate()
                            / (gap.estimate()
                                    * Math.max(1, Math.abs(value.value().estimate()))));
        }
        return new Breach(
                Double.isNaN(share) ? Double.POSITIVE_INFINITY : Math.max(Double.MIN_NORMAL, share),
                share > 1
                        ? subject + " of magnitude " + text(weight.abs()) + ", on a side that "
                                + (side == null ? "it does not have" : "is not tight")
                        : "");
    }
}
