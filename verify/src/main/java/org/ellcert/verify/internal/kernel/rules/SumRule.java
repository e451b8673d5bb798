package org.ellcert.verify.internal.kernel.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ellcert.verify.internal.kernel.sums.ExactSum;
import org.ellcert.verify.internal.kernel.sums.ExactVector;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Step;
import org.jspecify.annotations.Nullable;

/**
 * A weighted sum of constraints holds wherever they all hold, provided that the weighted inequalities all have the same
 * sense. If its left-hand side takes only integer values, its right-hand side may be rounded (a Chvátal-Gomory cut).
 *
 * <p>In a <em>weak</em> sum the coefficients need not match the stated ones, and variable bounds cancel the difference.
 * For example, adding −0.1 × (x ≤ 4) to 2.1 x + y ≥ 3.4 gives 2 x + y ≥ 3.
 */
public final class SumRule {
    /** Is told each bound that a weak sum used, so that a writer can state the sum in full. */
    public interface Completion {
        /** The step is −1 for the model's own bound on that side of the variable. */
        void took(int step, int variable, Side side, Rational weight);
    }

    private final Model model;
    private final Accumulator excess;
    private final KnownBounds unconditional;
    private final KnownBounds listed;
    private final @Nullable Completion completion;

    SumRule(Model model, Accumulator scratch, KnownBounds unconditional, @Nullable Completion completion) {
        this.model = model;
        this.unconditional = unconditional;
        this.completion = completion;
        excess = scratch;
        listed = new KnownBounds(model.variables().size());
    }

    /** Returns the assumptions under which the sum gives the stated constraint. {@code bounds} is null unless it is weak. */
    int[] derive(Known stated, List<Known> premises, Step.Sum sum, @Nullable List<Known> bounds) {
        // 1. After weighting, all inequalities have the same sense.
        int sense = Constraint.EQUAL;
        List<Rational> factors = new ArrayList<>();
        ExactSum side = new ExactSum();
        for (int k = 0; k < premises.size(); k++) {
            Known premise = premises.get(k);
            Rational weight = sum.weights()[k];
            int turned = premise.sense() * weight.signum();
            if (turned * sense < 0) {
                throw StepFault.mixedSenses(premise);
            }
            sense = turned == Constraint.EQUAL ? sense : turned;
            factors.add(Rational.of(
                    weight.numerator(),
                    weight.denominator().multiply(premise.left().denominator())));
            side.add(premise.side(), weight);
        }

        // 2. A contradiction gives any constraint.
        factors.add(Rational.of(BigInteger.ONE.negate(), stated.left().denominator()));
        ExactVector integers = ExactVector.of(factors);
        excess.clear();
        for (int k = 0; k < premises.size(); k++) {
            Checkpoint.poll();
            excess.add(premises.get(k).left(), integers.numerators()[k]);
        }
        if (excess.isZero() && !Known.holds(Rational.ZERO, sense, side.value())) {
            return Assumptions.union(premises);
        }

        // 3. Any other sum must have the stated sense and terms.
        if (sense != Constraint.EQUAL && sense != stated.sense()) {
            throw StepFault.otherSense(sense, stated);
        }
        excess.add(stated.left(), integers.numerators()[premises.size()]);
        List<Known> used = new ArrayList<>(premises);
        Rational proved = side.add(cancelWithBounds(stated.sense(), integers.denominator(), bounds, used))
                .value();

        if (stated.left().size() == 0 && !Known.holds(Rational.ZERO, stated.sense(), proved)) {
            return Assumptions.union(used);
        }

        // 4. Its side is at least as strong, after rounding if that is allowed.
        if (sum.rounded()) {
            int fractional = stated.left().fractionalVariable(model);
            if (fractional >= 0) {
                throw StepFault.notWhole("it rounds", model, fractional);
            }
            proved = roundedInwards(proved, stated.sense());
        }
        if (!Known.holds(proved, stated.sense(), stated.side())) {
            throw StepFault.weakSide(proved, stated);
        }
        return Assumptions.union(used);
    }

    /**
     * Cancels with variable bounds the difference between the sum's coefficients and the stated ones. Appends those
     * bounds to {@code used}, and returns what they add to the right-hand side.
     */
    private Rational cancelWithBounds(
            int sense, BigInteger denominator, @Nullable List<Known> bounds, List<Known> used) {
        List<Known> offered = bounds == null ? List.of() : bounds;
        for (Known bound : offered) {
            if (bound.left().size() != 1) {
                throw StepFault.noBound(bound);
            }
            listed.offer(bound);
        }
        ExactSum added = new ExactSum();
        for (int k = 0; k < excess.size(); k++) {
            if (excess.sum(k).signum() != 0) {
                int variable = excess.variable(k);
                Rational lack = Rational.of(excess.sum(k).negate(), denominator);
                int needed = bounds == null ? Constraint.EQUAL : sense * lack.signum();
                KnownBounds.Bound bound = needed == Constraint.EQUAL
                        ? null
                        : KnownBounds.tighter(
                                unconditional.get(variable, needed), listed.get(variable, needed), needed);
                if (bound == null) {
                    throw StepFault.otherTerms(model, variable, lack, needed);
                }
                added.add(bound.value(), lack);
                used.add(bound.source());
                if (completion != null) {
                    completion.took(
                            bound.source().step(),
                            variable,
                            needed == Constraint.AT_LEAST ? Side.LOWER : Side.UPPER,
                            Unreduced.quotient(lack, bound.source().left().coefficient(0)));
                }
            }
        }
        offered.forEach(bound -> listed.forget(bound.left().variables()[0]));
        return added.value();
    }

    /** Rounds up for ≥ and down for ≤. An equation stays as it is. */
    static Rational roundedInwards(Rational side, int sense) {
        BigInteger rest = side.numerator().mod(side.denominator());
        BigInteger floor = side.numerator().subtract(rest).divide(side.denominator());
        return sense == Constraint.EQUAL
                ? side
                : Rational.of(sense == Constraint.AT_LEAST && rest.signum() != 0 ? floor.add(BigInteger.ONE) : floor);
    }
}
