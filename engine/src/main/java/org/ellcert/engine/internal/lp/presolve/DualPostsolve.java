package org.ellcert.engine.internal.lp.presolve;

import java.util.List;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Maps multipliers back to the original program, undoing the presolve steps from last to first. After each, the slabs of
 * the program at that step add up to minus its costs, and the bound that the multipliers prove is no weaker. They need not
 * be optimal. A slab's multiplier is zero until it is restored.
 *
 * @param withCosts false for a proof of infeasibility, in which the slabs add up to zero
 */
record DualPostsolve(Rational[] multipliers, boolean withCosts) {
    Rational[] undo(List<Step> steps) {
        for (int s = steps.size() - 1; s >= 0; s--) {
            Checkpoint.poll();
            undo(steps.get(s));
        }
        return multipliers;
    }

    private void undo(Step any) {
        if (any instanceof Step.Merged step) {
            Rational weight = multipliers[step.slab()];
            if (weight.signum() != 0 && (weight.signum() > 0 ? step.gaveUpper() : step.gaveLower())) {
                multipliers[step.row()] = Numbers.quotient(weight, step.factor());
                multipliers[step.slab()] = Rational.ZERO;
            }
        } else if (any instanceof Step.Fixed step) {
            multipliers[step.variable()] = uncancelled(step.cost(), step.column());
        } else if (any instanceof Step.Deferred step) {
            multipliers[step.variable()] = uncancelled(Rational.ZERO, step.column());
        } else if (any instanceof Step.Joined step) {
            multipliers[step.variable()] = Numbers.product(multipliers[step.other()], step.factor());
        } else if (any instanceof Step.Substituted step) {
            // The row's sides stood for the variable's bounds, and the equation gets what cancels the variable.
            Rational ofBounds =
                    Numbers.product(multipliers[step.row()], step.pivot()).negate();
            multipliers[step.variable()] = ofBounds;
            multipliers[step.row()] = Rational.ZERO;
            multipliers[step.row()] = Numbers.quotient(
                    Arithmetic.difference(uncancelled(step.cost(), step.column()), ofBounds), step.pivot());
        } else if (any instanceof Step.Forcing step) {
            undoForcing(step);
        }
    }

    /** Returns the multiplier that a variable's bounds need, given those of its rows: minus its reduced cost. */
    private Rational uncancelled(Rational cost, Line column) {
        return Arithmetic.sum(withCosts ? cost : Rational.ZERO, column.dot(multipliers))
                .negate();
    }

    /** Gives the row the least weight that leaves each variable weighing on the bound at which it was fixed. */
    private void undoForcing(Step.Forcing step) {
        Rational weight = Rational.ZERO;
        for (int e = 0; e < step.forced().length; e++) {
            Rational multiplier = multipliers[step.line().slabs()[e]];
            Rational entry = step.line().entries()[e];
            if (step.forced()[e] && multiplier.signum() * entry.signum() == step.sign()) {
                Rational needed = Numbers.quotient(multiplier, entry);
                weight = step.sign() * needed.compareTo(weight) > 0 ? needed : weight;
            }
        }
        multipliers[step.row()] = weight;
        step.line().subtractFrom(multipliers, weight);
    }
}
