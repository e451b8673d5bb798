package org.ellcert.engine.internal.question.audit;

import static org.ellcert.engine.internal.question.audit.ObjectiveJudgement.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.question.audit.ObjectiveJudgement.Part;
import org.ellcert.engine.internal.solution.Figures;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Habit;
import org.ellcert.verify.Finding;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an answer's dual values y prove its point optimal. They give the reduced costs d = c − Aᵀy, which must be
 * the ones that the file states. By weak duality, no solution is better than the point by more than the sum of each
 * multiplier times the slack of its side, so that sum must be within the gap.
 */
final class DualGauge {
    /** The signs that turn a file's dual values and reduced costs into the rates at which the objective changes. */
    private record Convention(int ofDuals, int ofCosts) {}

    private static final Convention USUAL = new Convention(1, 1);
    private static final Convention NEGATED = new Convention(-1, -1);
    private static final Convention LAGRANGIAN = new Convention(-1, 1);

    private final PrintedPoint point;
    private final Model model;
    private final Figures figures;
    private final double tolerance;
    private final double budget;
    private final List<Slack> slacks;
    private final int rowCount;

    /** The dual values and then the reduced costs, under the reading that fitted. */
    private Rational[] fitting = new Rational[0];

    DualGauge(PrintedPoint point, Figures figures, Rational tolerance, Rational gap) {
        this.point = point;
        this.figures = figures;
        this.tolerance = tolerance.estimate();
        model = point.model;
        budget = Measurement.scaled(Measurement.larger(gap, tolerance), point.value())
                .estimate();
        slacks = Slack.of(point, this.tolerance);
        rowCount = model.rows().size();
    }

    /** Returns the side whose multiplier has that sign: loosening an upper side can only improve the objective. */
    static Side sideOf(Model model, int sign) {
        return sign == Points.direction(model) ? Side.UPPER : Side.LOWER;
    }

    /** Solvers agree on the signs in their files, but a program that borrows a format may have its own. */
    Part judge(Habit habit) {
        if (figures.flawOfDuals().isPresent()) {
            return new Part(Finding.WRONG, figures.flawOfDuals().get());
        }
        if (figures.duals().isEmpty()) {
            return new ReducedCostGauge(point, slacks, tolerance, budget).judge(figures.reducedCosts(), habit);
        }
        List<Part> failures = new ArrayList<>();
        for (Convention convention : List.of(USUAL, NEGATED, LAGRANGIAN)) {
            for (Map<String, Rational> duals : figures.duals()) {
                Optional<Part> failure = breach(duals, convention, point::rounding);
                if (failure.isEmpty()) {
                    return passed(duals, convention, habit);
                }
                boolean hidden = breach(duals, convention, point::uncertainty).isEmpty();
                failures.add(
                        hidden
                                ? new Part(
                                        Finding.UNDECIDED,
                                        "the file has too few digits to tell whether the dual values fit the point")
                                : failure.get());
            }
        }
        return failures.stream()
                .filter(part -> part.finding() == Finding.UNDECIDED)
                .findFirst()
                .orElse(failures.get(0));
    }

    private Part passed(Map<String, Rational> duals, Convention convention, Habit habit) {
        long negated = nonzeros(duals) + (convention.ofCosts < 0 ? nonzeros(figures.reducedCosts()) : 0);
        boolean habitual = habit == Habit.SIGN && model.objective().isMaximized() && convention.equals(NEGATED);
        if (!convention.equals(USUAL) && negated < 2 && !habitual) {
            return new Part(
                    Finding.UNDECIDED,
                    "the only multiplier that is not zero fits with the other sign, which may be a convention or a mistake");
        }
        boolean exact = IntStream.range(0, fitting.length).allMatch(k -> isExact(k, convention));
        return new Part(
                exact ? Finding.EXACT : Finding.APPROXIMATE,
                figures.multipliers() + " fit the point" + (exact ? " exactly" : " within the tolerance")
                        + (convention.equals(USUAL) ? "" : ", with the other sign convention"));
    }

    private long nonzeros(Map<String, Rational> multipliers) {
        return multipliers.values().stream()
                .filter(value -> Math.abs(value.estimate()) > tolerance)
                .count();
    }

    private boolean isExact(int k, Convention convention) {
        Rational stated = statedCost(k, convention);
        return (stated == null || stated.compareTo(fitting[k]) == 0)
                && (fitting[k].signum() == 0 || slacks.get(k).meetsExactly(sideOf(model, fitting[k].signum())));
    }

    private @Nullable Rational statedCost(int k, Convention convention) {
        Rational stated = k < rowCount ? null : figures.reducedCosts().get(name(k));
        return stated == null || convention.ofCosts > 0 ? stated : stated.negate();
    }

    private String name(int k) {
        return k < rowCount
                ? model.rows().get(k).name()
                : model.variables().get(k - rowCount).name();
    }

    private String subject(int k) {
        return (k < rowCount ? "row " + name(k) + " has the dual value " : name(k) + " has the reduced cost ")
                + text(fitting[k]);
    }

    /** Returns what fails, if each number of the file may be off by as much as {@code error} says. */
    private Optional<Part> breach(Map<String, Rational> duals, Convention convention, UnaryOperator<Rational> error) {
        int count = slacks.size();
        double[] sizes = new double[count];
        double[] noise = new double[count];
        fitting = multipliers(duals, convention, error, sizes, noise);
        double total = 0;
        double most = 0;
        int costliest = -1;
        for (int k = 0; k < count; k++) {
            double amount = Math.abs(fitting[k].estimate()) - noise[k];
            boolean negligible = amount <= tolerance * Math.max(1, sizes[k]);
            Slack slack = slacks.get(k);
            double cost = amount <= 0
                    ? 0
                    : amount * (negligible ? slack.reach() : slack.to(sideOf(model, fitting[k].signum())));
            total += cost;
            costliest = cost > most ? k : costliest;
            most = Math.max(most, cost);
        }
        if (total > budget) {
            return Optional.of(new Part(
                    Finding.WRONG,
                    "the dual values do not show the point to be optimal: " + subject(costliest)
                            + (Double.isInfinite(most)
                                    ? ", whose sign belongs to a side that it does not have"
                                    : " on a side that is not tight, and they leave a gap of " + text(total))));
        }
        for (int k = rowCount; k < count; k++) {
            Rational stated = statedCost(k, convention);
            if (stated != null && !agrees(k, stated, error.apply(stated), noise[k], sizes[k])) {
                return Optional.of(new Part(
                        Finding.WRONG,
                        "the file gives " + name(k) + " the reduced cost " + text(stated)
                                + ", but its dual values give " + text(fitting[k])));
            }
        }
        return Optional.empty();
    }

    /** A difference that is small only beside 1 must also be too small to matter at the variable's value. */
    private boolean agrees(int k, Rational stated, Rational rounding, double noise, double size) {
        double miss =
                Arithmetic.difference(Arithmetic.difference(stated, fitting[k]).abs(), rounding)
                                .estimate()
                        - noise;
        return miss <= tolerance * size
                || (miss <= tolerance && miss * Math.abs(point.values[k - rowCount].estimate()) <= budget);
    }

    /** Returns y and d, exactly. It also fills in the size of each one's terms, and how far printing may have moved it. */
    private Rational[] multipliers(
            Map<String, Rational> duals,
            Convention convention,
            UnaryOperator<Rational> error,
            double[] sizes,
            double[] noise) {
        Rational[] all = new Rational[slacks.size()];
        RationalSum[] reduced =
                Stream.generate(RationalSum::new).limit(point.values.length).toArray(RationalSum[]::new);
        Terms costs = model.objective().terms();
        for (int k = 0; k < costs.size(); k++) {
            reduced[costs.variable(k)].add(costs.coefficient(k));
            sizes[rowCount + costs.variable(k)] = Math.abs(costs.coefficient(k).estimate());
        }
        for (int i = 0; i < rowCount; i++) {
            Checkpoint.poll();
            Terms terms = model.rows().get(i).terms();
            all[i] = duals.getOrDefault(name(i), Rational.ZERO).multiply(Rational.of(convention.ofDuals));
            double uncertainty = error.apply(all[i]).estimate();
            for (int k = 0; k < terms.size(); k++) {
                int j = terms.variable(k);
                double entry = Math.abs(terms.coefficient(k).estimate());
                reduced[j].add(terms.coefficient(k), all[i].negate());
                sizes[rowCount + j] += entry * Math.abs(all[i].estimate());
                noise[rowCount + j] += entry * uncertainty;
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            all[rowCount + j] = reduced[j].value();
        }
        for (int i = 0; i < rowCount; i++) {
            sizes[i] = room(model.rows().get(i).terms(), sizes);
        }
        return all;
    }

    /** Returns the size of a dual value at which it starts to count in some reduced cost. */
    private double room(Terms terms, double[] sizes) {
        return IntStream.range(0, terms.size())
                .mapToDouble(k -> sizes[rowCount + terms.variable(k)]
                        / Math.abs(terms.coefficient(k).estimate()))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    /**
     * After {@link #judge} passed them, explains why the multipliers prove nothing all the same. The better solution
     * gains Σ yᵢ Δ(aᵢ·x) + Σ dⱼ Δxⱼ, so some multiplier that is within the tolerance has the wrong sign for a long way.
     */
    Part refutedBy(Optional<PointCertificate> better) {
        String reason = figures.multipliers() + " are within the tolerance, but do not prove the point optimal";
        if (better.isEmpty() || fitting.length == 0) {
            return new Part(Finding.WRONG, reason);
        }
        Rational[] other = Points.inModelOrder(model, better.get());
        double[] moves = new double[fitting.length];
        int worst = 0;
        for (int k = 0; k < moves.length; k++) {
            Terms terms = k < rowCount ? model.rows().get(k).terms() : Terms.unit(k - rowCount);
            for (int t = 0; t < terms.size(); t++) {
                int j = terms.variable(t);
                moves[k] += terms.coefficient(t).estimate() * (other[j].estimate() - point.values[j].estimate());
            }
            worst = gain(k, moves[k]) > gain(worst, moves[worst]) ? k : worst;
        }
        return new Part(
                Finding.WRONG,
                reason + ": " + subject(worst) + ", and moves by " + text(moves[worst])
                        + " in the better solution, which gains " + text(gain(worst, moves[worst])));
    }

    private double gain(int k, double move) {
        return Points.direction(model) * fitting[k].estimate() * move;
    }
}
