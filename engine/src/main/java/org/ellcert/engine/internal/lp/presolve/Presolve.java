package org.ellcert.engine.internal.lp.presolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.verify.model.Rational;

/**
 * Reduces a program to a smaller one with the same verdict and optimum, and maps witnesses back. Every reduction is exact.
 */
public final class Presolve {
    private final Program original;
    private final List<Step> steps;
    private final int[] kept;
    private final Program reduced;
    private final Optional<Witness> proof;

    /** Reduces a program in which no slab has crossed sides. */
    public Presolve(Program original) {
        this.original = original;
        Remainder rest = new Remainder(original);
        Rational[] refutation = new Rounds(rest).run();
        steps = rest.steps;
        kept = rest.kept();
        reduced = kept.length == original.size() && Arrays.equals(rest.intervals, original.intervals())
                ? original
                : rest.toProgram(kept);
        proof = refutation == null
                ? Optional.empty()
                : Optional.of(new Witness.Farkas(new DualPostsolve(refutation, false).undo(steps)));
    }

    /** Returns a proof that the original is infeasible, if presolve came upon one. */
    public Optional<Witness> proof() {
        return proof;
    }

    public Program reduced() {
        return reduced;
    }

    /** Returns how much more a point costs in the original than in the reduced program. */
    public Rational fixedCost() {
        RationalSum sum = new RationalSum();
        for (Step any : steps) {
            if (any instanceof Step.Fixed step) {
                sum.add(step.cost(), step.value());
            } else if (any instanceof Step.Substituted step && step.side().signum() != 0) {
                sum.add(Numbers.quotient(step.cost(), step.pivot()), step.side());
            }
        }
        return sum.value();
    }

    /** Returns the variables that presolve has given a value outright, which they have in every restored point. */
    public Map<Integer, Rational> fixedValues() {
        Map<Integer, Rational> values = new HashMap<>();
        Set<Integer> joined = new HashSet<>();
        for (Step any : steps) {
            if (any instanceof Step.Fixed step) {
                values.put(step.variable(), step.value());
            } else if (any instanceof Step.Joined step) {
                // From here on, the other variable stands for a sum.
                joined.add(step.other());
            }
        }
        values.keySet().removeAll(joined);
        return values;
    }

    /** Turns a witness for the reduced program into one for the original. */
    public Witness restore(Witness witness) {
        if (kept.length == original.size()) {
            return witness;
        }
        if (witness instanceof Witness.Farkas farkas) {
            return new Witness.Farkas(
                    new DualPostsolve(spread(farkas.multipliers(), original.size()), false).undo(steps));
        }
        if (witness instanceof Witness.Enclosure enclosure) {
            return new Witness.Enclosure(restorePoint(enclosure.values()), restoreBound(enclosure.multipliers()));
        }
        return new Witness.Point(restorePoint(((Witness.Point) witness).values()));
    }

    /** Restores a point. If the program has costs, a vertex comes back as a vertex. */
    public Rational[] restorePoint(Rational[] values) {
        return new PrimalPostsolve(spread(values, original.variableCount()), original.hasCosts()).undo(steps);
    }

    /** Restores multipliers that bound the cost. */
    public Rational[] restoreBound(Rational[] multipliers) {
        return new DualPostsolve(spread(multipliers, original.size()), true).undo(steps);
    }

    private Rational[] spread(Rational[] ofKept, int length) {
        Rational[] all = Fractions.zeros(length);
        for (int t = 0; t < ofKept.length; t++) {
            all[kept[t]] = ofKept[t];
        }
        return all;
    }
}
