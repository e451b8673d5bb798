package org.ellcert.engine.internal.question.audit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.question.audit.ObjectiveJudgement.Part;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Habit;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Checks reduced costs d that come without dual values, as CBC and Clp write them by default. They are right if some
 * dual values y give them, as c − Aᵀy, and prove the point optimal. That is a system of inequalities in y, which is
 * decided exactly.
 */
final class ReducedCostGauge {
    private final PrintedPoint point;
    private final Model model;
    private final List<Slack> slacks;
    private final double tolerance;
    private final double budget;

    ReducedCostGauge(PrintedPoint point, List<Slack> slacks, double tolerance, double budget) {
        this.point = point;
        this.slacks = slacks;
        this.tolerance = tolerance;
        this.budget = budget;
        model = point.model;
    }

    Part judge(Map<String, Rational> costs, Habit habit) {
        Optional<Verification.Accepted> proof = Pipeline.decide(dualSystem(costs, 1));
        if (proof.isEmpty()) {
            return new Part(Finding.UNDECIDED, "the reduced costs could not be checked");
        }
        if (!(proof.get().certificate() instanceof FarkasCertificate conflict)) {
            return new Part(Finding.APPROXIMATE, "the reduced costs fit the point within the tolerance");
        }
        if (habit == Habit.SIGN
                && model.objective().isMaximized()
                && Pipeline.decide(dualSystem(costs, -1))
                        .filter(negated -> negated.verdict() == Verdict.FEASIBLE)
                        .isPresent()) {
            return new Part(Finding.APPROXIMATE, "the reduced costs fit the point, with the other sign convention");
        }
        List<String> involved = conflict.multipliers().stream()
                .map(Multiplier::inequality)
                .filter(side -> side.kind() == Inequality.Kind.ROW)
                .map(Inequality::name)
                .distinct()
                .toList();
        return new Part(
                Finding.WRONG,
                "no dual values both give the file's reduced costs and show its point to be optimal; look at "
                        + String.join(", ", involved.subList(0, Math.min(3, involved.size())))
                        + (involved.size() > 3 ? " and " + (involved.size() - 3) + " more" : ""));
    }

    /** Has a variable for each row of the model and a row for each of its variables, under their names. */
    private Model dualSystem(Map<String, Rational> costs, int sign) {
        int rowCount = model.rows().size();
        List<Variable> duals = new ArrayList<>();
        List<List<Integer>> rowsOf = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(point.values.length)
                .toList();
        List<List<Rational>> entries = Stream.<List<Rational>>generate(ArrayList::new)
                .limit(point.values.length)
                .toList();
        for (Row row : model.rows()) {
            for (int k = 0; k < row.terms().size(); k++) {
                rowsOf.get(row.terms().variable(k)).add(duals.size());
                entries.get(row.terms().variable(k)).add(row.terms().coefficient(k));
            }
            duals.add(new Variable(row.name(), harmless(slacks.get(duals.size()), 1)));
        }
        Rational[] objective = new Rational[point.values.length];
        Arrays.fill(objective, Rational.ZERO);
        Terms terms = model.objective().terms();
        IntStream.range(0, terms.size()).forEach(k -> objective[terms.variable(k)] = terms.coefficient(k));
        List<Row> columns = new ArrayList<>();
        for (int j = 0; j < objective.length; j++) {
            Checkpoint.poll();
            String name = model.variables().get(j).name();
            double size = Math.abs(objective[j].estimate());
            Interval range = harmless(slacks.get(rowCount + j), size);
            Rational stated = costs.get(name);
            if (stated != null) {
                Rational cost = stated.multiply(Rational.of(sign));
                Rational error = exact(tolerance * Math.max(1, size + Math.abs(cost.estimate())))
                        .add(point.uncertainty(cost));
                range = Neighbours.intersection(range, new Interval(cost.subtract(error), cost.add(error)));
            }
            Terms column = Terms.of(
                    rowsOf.get(j).stream().mapToInt(Integer::intValue).toArray(),
                    entries.get(j).toArray(Rational[]::new),
                    rowsOf.get(j).size());
            columns.add(new Row(
                    name, column, new Interval(less(objective[j], range.upper()), less(objective[j], range.lower()))));
        }
        return Model.of(duals, columns, Origin.CODE);
    }

    /** Returns the multipliers that are negligible, or whose product with the slack of their side is within the gap. */
    private Interval harmless(Slack slack, double size) {
        Rational below = most(slack.to(DualGauge.sideOf(model, -1)), size);
        return new Interval(below == null ? null : below.negate(), most(slack.to(DualGauge.sideOf(model, 1)), size));
    }

    private @Nullable Rational most(double slack, double size) {
        double limit = Math.max(tolerance * Math.max(1, size), budget / slack);
        return slack == 0 || !Double.isFinite(limit) ? null : exact(limit);
    }

    /** An allowance needs few digits, and short numbers keep the exact solve quick. */
    private static Rational exact(double allowance) {
        return Rational.from(
                new BigDecimal(Math.min(allowance, Double.MAX_VALUE), new MathContext(2, RoundingMode.UP)));
    }

    private static @Nullable Rational less(Rational cost, @Nullable Rational reduced) {
        return reduced == null ? null : cost.subtract(reduced);
    }
}
