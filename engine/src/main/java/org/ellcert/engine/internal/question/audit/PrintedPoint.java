package org.ellcert.engine.internal.question.audit;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.solution.Printing;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/**
 * An answer's point, and what printing may have done to it. Only a nonzero that is not an integer variable's has lost
 * digits. A zero may hide a number that the format flushed, but that never makes a claim pass: it only keeps a claim
 * that fails from being called wrong.
 */
final class PrintedPoint {
    private static final Rational HALF = Rational.ofDecimal(5, -1);

    /** An allowance of more than this many times what a claim is allowed anyway is too wide to test the claim. */
    private static final Rational WIDEST = Rational.of(10);

    final Model model;
    final Rational[] values;
    private final Optional<Printing> printing;
    private final Allowances allowances;
    private final Rational[] lost;
    private final Rational value;
    private final Rational lostInValue;

    PrintedPoint(Model model, Map<String, Rational> given, Optional<Printing> printing, Allowances allowances) {
        this.model = model;
        this.printing = printing;
        this.allowances = allowances;
        PointCertificate point = new PointCertificate(given);
        values = Points.inModelOrder(model, point);
        lost = new Rational[values.length];
        for (int j = 0; j < values.length; j++) {
            Rational rounding = rounding(values[j]);
            // An integer is known exactly, unless it has more digits than were printed.
            boolean exact =
                    model.variables().get(j).integer() && Points.isWhole(values[j]) && rounding.compareTo(HALF) <= 0;
            lost[j] = exact ? Rational.ZERO : rounding;
        }
        value = Fractions.shortened(Points.value(model, point));
        Terms costs = model.objective().terms();
        RationalSum sum = new RationalSum();
        for (int k = 0; k < costs.size(); k++) {
            sum.add(costs.coefficient(k).abs(), lost[costs.variable(k)]);
        }
        lostInValue = sum.value();
    }

    /** Returns the objective's value at the point as printed. */
    Rational value() {
        return value;
    }

    /** Returns what another number of the same file may have lost in its last digit. */
    Rational rounding(Rational printed) {
        return printing.map(format -> format.rounding(printed)).orElse(Rational.ZERO);
    }

    /** Returns how far the solver's own number may lie from another number of the same file, even from a zero. */
    Rational uncertainty(Rational printed) {
        return printing.map(format -> format.uncertainty(printed)).orElse(Rational.ZERO);
    }

    /** Returns how far the lost digits may have moved the objective's value. */
    Rational lostInValue() {
        return lostInValue;
    }

    /** Returns how far the lost digits may have moved a sum. */
    double lostIn(Terms terms) {
        return weighted(terms, j -> lost[j].estimate());
    }

    /** Returns how far a sum may be from the solver's, if zeros and integers are not quite what they seem either. */
    double hiddenIn(Terms terms) {
        return weighted(terms, j -> uncertainty(values[j]).estimate());
    }

    private static double weighted(Terms terms, IntToDoubleFunction amounts) {
        double sum = 0;
        for (int k = 0; k < terms.size(); k++) {
            sum += Math.abs(terms.coefficient(k).estimate()) * amounts.applyAsDouble(terms.variable(k));
        }
        return sum;
    }

    /** Returns the objective values that a point within its bounds can have, if it is printed as this one. */
    Interval possibleValues() {
        RationalSum down = new RationalSum().add(lostInValue);
        RationalSum up = new RationalSum().add(lostInValue);
        Terms costs = model.objective().terms();
        for (int k = 0; k < costs.size(); k++) {
            Variable variable = model.variables().get(costs.variable(k));
            Rational cost = costs.coefficient(k);
            if (values[costs.variable(k)].signum() != 0 || variable.integer()) {
                continue;
            }
            for (Side side : Side.values()) {
                Rational bound = variable.bounds().side(side);
                if (bound == null || bound.signum() != 0) {
                    ((side == Side.UPPER) == (cost.signum() > 0) ? up : down)
                            .add(cost.abs(), uncertainty(Rational.ZERO));
                }
            }
        }
        return new Interval(Arithmetic.difference(value, down.value()), Arithmetic.sum(value, up.value()));
    }

    /**
     * Returns whether lost digits account for it that the point's value misses a target by more than is allowed. They do
     * if they can add little to the allowance. If they can add much, as when large terms cancel, it takes an exact
     * solution that has such a value and would be printed the same way.
     */
    boolean digitsAccountFor(Rational target, Rational allowed) {
        if (Arithmetic.difference(value, target).abs().compareTo(Arithmetic.sum(allowed, lostInValue)) > 0) {
            return false;
        }
        Rational ordinary = Arithmetic.sum(allowed, rounding(Measurement.larger(value.abs(), Rational.ONE)));
        if (lostInValue.compareTo(Arithmetic.product(WIDEST, ordinary)) <= 0) {
            return true;
        }
        Rational terms = Arithmetic.difference(target, model.objective().constant());
        Model narrowed = Neighbours.withObjectiveIn(
                Neighbours.within(model, j -> new Interval(values[j].subtract(lost[j]), values[j].add(lost[j]))),
                model.objective().terms(),
                new Interval(terms.subtract(allowed), terms.add(allowed)));
        return allowances
                .inTime(() -> Neighbours.hasSolution(model, narrowed, allowances.tolerance()))
                .orElse(false);
    }
}
