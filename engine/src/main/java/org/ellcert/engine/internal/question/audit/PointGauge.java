package org.ellcert.engine.internal.question.audit;

import static java.util.Objects.requireNonNull;
import static org.ellcert.engine.internal.question.audit.Measurement.larger;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.AnswerAudit.Violation;
import org.ellcert.engine.AnswerAudit.Violation.Kind;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.solution.Printing;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Disjunction;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;

/**
 * Finds every side, bound, integrality condition and disjunction that a point violates.
 *
 * <p>Integer variables that are almost integral are rounded first, and their terms count as part of the right-hand
 * side. Otherwise {@code ship ≤ 10⁷ open} would let 6 units through at open = 6·10⁻⁷, with every condition met within
 * 10⁻⁶.
 */
final class PointGauge {
    /** No solver's integrality tolerance is wider. A value further from an integer is measured as it stands. */
    private static final Rational NEARLY_WHOLE = Rational.ofDecimal(1, -3);

    private static final Rational HALF = Rational.ofDecimal(5, -1);

    private final Model model;
    private final Rational tolerance;
    private final @Nullable Printing printing;
    private final Rational[] given;
    private final Rational[] rounded;
    private final boolean[] whole;
    private final List<Violation> violations = new ArrayList<>();
    private boolean printingMayExplain;

    PointGauge(Model model, Map<String, Rational> values, Rational tolerance, @Nullable Printing printing) {
        this.model = model;
        this.tolerance = tolerance;
        this.printing = printing;
        printingMayExplain = printing != null;
        int n = model.variables().size();
        given = new Rational[n];
        rounded = new Rational[n];
        whole = new boolean[n];
        for (int j = 0; j < n; j++) {
            Variable variable = model.variables().get(j);
            given[j] = values.getOrDefault(variable.name(), Rational.ZERO);
            whole[j] = variable.integer() && fraction(given[j]).compareTo(larger(NEARLY_WHOLE, tolerance)) <= 0;
            rounded[j] = whole[j] ? nearestInteger(given[j]) : given[j];
        }
    }

    /** Returns whether every condition of the model can be checked, and the point meets them all exactly. */
    static boolean meetsEveryCondition(Model model, PointCertificate point) {
        return Relaxations.unchecked(model).isEmpty()
                && new PointGauge(model, point.point(), Rational.ZERO, null)
                        .measure()
                        .violations()
                        .isEmpty();
    }

    Measurement measure() {
        for (Row row : model.rows()) {
            check(row, Kind.BELOW_ROW, Kind.ABOVE_ROW);
        }
        Map<String, Rational> point = new LinkedHashMap<>();
        double[] estimate = new double[given.length];
        for (int j = 0; j < given.length; j++) {
            Variable variable = model.variables().get(j);
            check(new Row(variable.name(), Terms.unit(j), variable.bounds()), Kind.BELOW_BOUND, Kind.ABOVE_BOUND);
            if (variable.integer()) {
                add(Kind.FRACTIONAL, variable.name(), fraction(given[j]), Rational.ONE, uncertainty(given[j]));
            }
            point.put(variable.name(), rounded[j]);
            estimate[j] = rounded[j].estimate();
        }
        model.disjunctions().forEach(this::check);
        Candidate candidate = new Candidate(
                Candidate.Belief.FEASIBLE,
                estimate,
                new double[given.length + model.rows().size()]);
        return new Measurement(violations, new PointCertificate(point), candidate, Optional.empty());
    }

    /** After {@link #measure}, returns whether each miss by itself is small enough for printing to have caused it. */
    boolean printingMayExplain() {
        return printingMayExplain;
    }

    /** Returns the interval of values of variable j that the format could have printed as the given value. */
    Interval beforePrinting(int j) {
        return new Interval(rounded[j].subtract(leeway(j)), rounded[j].add(leeway(j)));
    }

    private Rational uncertainty(Rational value) {
        return printing == null ? Rational.ZERO : printing.uncertainty(value);
    }

    /** An integer is known exactly, unless it has more digits than were printed. */
    private Rational leeway(int j) {
        Rational uncertainty = uncertainty(given[j]);
        return whole[j] && uncertainty.compareTo(HALF) <= 0 ? Rational.ZERO : uncertainty;
    }

    /**
     * Checks a row. Its violation is relative to the largest of 1, |side − integer terms|, and the sum of the absolute
     * values of the other terms.
     */
    private void check(Row row, Kind below, Kind above) {
        Checkpoint.poll();
        Terms terms = row.terms();
        Rational activity = Points.activity(terms, rounded);
        Side broken = Points.brokenSide(row.sides(), activity).orElse(null);
        if (broken == null) {
            return;
        }
        Rational side = requireNonNull(row.sides().side(broken));
        RationalSum rest = new RationalSum().add(side, Rational.ONE);
        RationalSum unsigned = new RationalSum();
        RationalSum leeway = new RationalSum();
        for (int k = 0; k < terms.size(); k++) {
            int j = terms.variable(k);
            if (whole[j]) {
                rest.add(terms.coefficient(k).negate(), rounded[j]);
            } else {
                unsigned.add(terms.coefficient(k).abs(), rounded[j].abs());
            }
            leeway.add(terms.coefficient(k).abs(), leeway(j));
        }
        Rational miss = Arithmetic.difference(activity, side).abs();
        Rational size = larger(rest.value().abs(), unsigned.value());
        add(broken == Side.LOWER ? below : above, row.name(), miss, size, leeway.value());
        nameLeak(terms, broken, violations.get(violations.size() - 1));
    }

    /**
     * Records a big-M leak if the row's violation exceeds the tolerance, and rounding the integer variables caused most
     * of it.
     */
    private void nameLeak(Terms terms, Side broken, Violation ofRow) {
        Rational total = Rational.ZERO;
        Rational most = Rational.ZERO;
        int culprit = -1;
        for (int k = 0; k < terms.size(); k++) {
            int j = terms.variable(k);
            if (whole[j]) {
                Rational change = terms.coefficient(k).multiply(rounded[j].subtract(given[j]));
                Rational hidden = broken == Side.UPPER ? change : change.negate();
                total = total.add(hidden);
                culprit = hidden.compareTo(most) > 0 ? j : culprit;
                most = larger(most, hidden);
            }
        }
        if (ofRow.relative().compareTo(tolerance) > 0
                && total.compareTo(ofRow.absolute().multiply(HALF)) > 0) {
            violations.add(
                    new Violation(Kind.LEAK, model.variables().get(culprit).name(), most, ofRow.relative()));
        }
    }

    private void check(Disjunction disjunction) {
        if (disjunction instanceof Disjunction.Indicator indicator) {
            if (nearestInteger(given[indicator.variable()])
                    .equals(indicator.whenOne() ? Rational.ONE : Rational.ZERO)) {
                check(indicator.row(), Kind.INDICATOR, Kind.INDICATOR);
            }
        } else if (disjunction instanceof Disjunction.SemiContinuous semi) {
            checkSemiContinuous(semi.variable(), semi.range());
        } else {
            checkSet((Disjunction.OrderedSet) disjunction);
        }
    }

    private void checkSemiContinuous(int j, Interval range) {
        Optional<Side> broken = Points.brokenSide(range, rounded[j]);
        if (broken.isPresent()) {
            Rational side = requireNonNull(range.side(broken.get()));
            Rational toRange = Arithmetic.difference(rounded[j], side).abs();
            boolean nearerZero = rounded[j].abs().compareTo(toRange) < 0;
            add(
                    Kind.SEMI_CONTINUOUS,
                    model.variables().get(j).name(),
                    nearerZero ? rounded[j].abs() : toRange,
                    nearerZero ? Rational.ONE : side.abs(),
                    leeway(j));
        }
    }

    /** An SOS is violated by its largest member outside the best choice of adjacent members that may be nonzero. */
    private void checkSet(Disjunction.OrderedSet set) {
        List<Integer> members = set.variables();
        Rational[] largestFrom = new Rational[members.size() + 1];
        largestFrom[members.size()] = Rational.ZERO;
        for (int k = members.size() - 1; k >= 0; k--) {
            largestFrom[k] = larger(largestFrom[k + 1], rounded[members.get(k)].abs());
        }
        Rational miss = largestFrom[0];
        Rational largestBefore = Rational.ZERO;
        for (int k = 0; k < members.size(); k++) {
            Rational outside = larger(largestBefore, largestFrom[k + Math.min(set.type(), members.size() - k)]);
            miss = outside.compareTo(miss) < 0 ? outside : miss;
            largestBefore = larger(largestBefore, rounded[members.get(k)].abs());
        }
        add(Kind.SOS, set.name(), miss, Rational.ONE, Rational.ZERO);
    }

    private void add(Kind kind, String name, Rational miss, Rational size, Rational leeway) {
        if (miss.signum() != 0) {
            violations.add(Measurement.violation(kind, name, miss, size, Rational.ONE));
            printingMayExplain = printingMayExplain
                    && Arithmetic.difference(miss, leeway).compareTo(tolerance.multiply(larger(size, Rational.ONE)))
                            <= 0;
        }
    }

    private static Rational fraction(Rational value) {
        return Arithmetic.difference(value, nearestInteger(value)).abs();
    }

    static Rational nearestInteger(Rational value) {
        BigInteger twice = value.numerator().shiftLeft(1).add(value.denominator());
        BigInteger below = value.denominator().shiftLeft(1);
        return Rational.of(twice.subtract(twice.mod(below)).divide(below));
    }
}
