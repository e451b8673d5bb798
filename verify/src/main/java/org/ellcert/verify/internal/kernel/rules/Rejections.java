package org.ellcert.verify.internal.kernel.rules;

import static java.util.Objects.requireNonNull;
import static org.ellcert.verify.shared.model.Abridged.number;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.Condition;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.Constraint;

/** The wording of rejections, kept out of the rules. Nothing here can make a certificate pass. */
final class Rejections {
    private Rejections() {}

    static Rejected unknownName(Inequality.Kind kind, String name) {
        return new Rejected(Condition.KNOWN_NAME, "the model has no " + kind + " named " + name, Optional.empty());
    }

    static Rejected outside(Condition condition, Inequality broken, Interval interval, Rational value) {
        Rational limit = requireNonNull(interval.side(broken.side()));
        Rational miss = Unreduced.difference(value, limit).abs();
        String reason = "the point breaks " + broken + " by " + number(miss) + ": it gives " + number(value)
                + " against " + number(limit);
        return new Rejected(condition, reason, Optional.of(miss));
    }

    static Rejected infiniteSide(Inequality inequality) {
        return new Rejected(
                Condition.FINITE_SIDE, inequality + " is infinite, so it can have no multiplier", Optional.empty());
    }

    static Rejected negativeMultiplier(Multiplier multiplier) {
        String reason = "the multiplier of " + multiplier.inequality() + " is negative: " + number(multiplier.value());
        return new Rejected(
                Condition.NONNEGATIVE_MULTIPLIER,
                reason,
                Optional.of(multiplier.value().abs()));
    }

    static Rejected uncancelled(String variable, Rational coefficient, boolean ofObjective) {
        String reason = ofObjective
                ? "the weighted sum misses the objective's coefficient of variable " + variable + " by "
                        + number(coefficient.abs())
                : "variable " + variable + " does not cancel: the weighted sum leaves it the coefficient "
                        + number(coefficient);
        return new Rejected(Condition.VARIABLES_CANCEL, reason, Optional.of(coefficient.abs()));
    }

    static Rejected unsupportedObjective(String reason) {
        return new Rejected(Condition.LINEAR_OBJECTIVE, reason, Optional.empty());
    }

    static Rejected notAttained(Rational claimed, Rational value) {
        Rational miss = Unreduced.difference(claimed, value).abs();
        return new Rejected(
                Condition.VALUE_ATTAINED,
                "the point has the objective value " + number(value) + ", which is worse than the claimed "
                        + number(claimed) + " by " + number(miss),
                Optional.of(miss));
    }

    static Rejected weakBound(Rational claimed, Rational bound) {
        Rational miss = Unreduced.difference(claimed, bound).abs();
        return new Rejected(
                Condition.BOUND_REACHED,
                "the multipliers bound the objective by " + number(bound) + ", which falls short of the claimed "
                        + number(claimed) + " by " + number(miss),
                Optional.of(miss));
    }

    static Rejected weakRepairBound(Rational claimed, Rational proved) {
        return new Rejected(
                Condition.BOUND_REACHED,
                "the certificate claims that every repair costs at least " + number(claimed) + ", but proves only "
                        + number(proved),
                Optional.of(Unreduced.difference(claimed, proved)));
    }

    static Rejected blocked(Inequality side, Rational rate) {
        return new Rejected(
                Condition.RAY_RECEDES,
                "the ray approaches " + side + " at the rate " + number(rate.abs()),
                Optional.of(rate.abs()));
    }

    static Rejected noImprovement(Rational rate) {
        return new Rejected(
                Condition.RAY_IMPROVES,
                "along the ray the objective changes at the rate " + number(rate) + ", which does not improve it",
                Optional.of(rate.abs()));
    }

    static Rejected inSlab(Inequality slab, Rejected fault) {
        return within("in the slab of " + slab, fault);
    }

    static Rejected otherBound(Inequality slab, Rational claimed, Rational proved) {
        Rational miss = Unreduced.difference(claimed, proved).abs();
        String reason = "the slab of " + slab + " claims the lower bound " + number(claimed)
                + ", but its dual vector gives " + number(proved) + ", which differs by "
                + number(miss);
        return new Rejected(Condition.DERIVED_BOUND, reason, Optional.of(miss));
    }

    static Rejected negativeWeight(Inequality slab, Rational weight) {
        String reason = "the weight of " + slab + " is negative: " + number(weight);
        return new Rejected(Condition.NONNEGATIVE_WEIGHT, reason, Optional.of(weight.abs()));
    }

    static Rejected notEmpty(Rational radius) {
        String reason = "the ellipsoid is not empty: f(d,l) is " + number(radius) + ", and must be negative";
        return new Rejected(Condition.EMPTY_ELLIPSOID, reason, Optional.of(radius));
    }

    static Rejected noContradiction(Rational sum) {
        String reason = "the weighted sum reads 0 <= " + number(sum) + ", which is not a contradiction";
        return new Rejected(Condition.NEGATIVE_SUM, reason, Optional.of(sum));
    }

    static Rejected fractional(String variable, Rational value) {
        Rational above = Unreduced.difference(value, SumRule.roundedInwards(value, Constraint.AT_MOST));
        Rational distance = Collections.min(List.of(above, Unreduced.difference(Rational.ONE, above)));
        return new Rejected(
                Condition.WHOLE_POINT,
                "the point gives the integer variable " + variable + " the value " + number(value) + ", which is "
                        + number(distance) + " from an integer",
                Optional.empty());
    }

    static Rejected noSolution(Rational claimed) {
        return new Rejected(
                Condition.VALUE_ATTAINED,
                "no solution is given that attains the claimed " + number(claimed),
                Optional.empty());
    }

    static Rejected badRepair(String reason) {
        return new Rejected(Condition.CHANGES_ALLOWED, reason, Optional.empty());
    }

    static Rejected otherCost(Rational stated, Rational cost) {
        return badRepair("the changes cost " + number(cost) + ", and not the stated " + number(stated));
    }

    static Rejected noExactOptimum() {
        return incomplete("the certificate does not claim an exact optimum");
    }

    static Rejected incomplete(String reason) {
        return new Rejected(Condition.CLAIM_DERIVED, reason, Optional.empty());
    }

    static Rejected within(String part, Rejected fault) {
        return new Rejected(fault.condition(), part + ", " + fault.reason(), fault.amount());
    }
}
