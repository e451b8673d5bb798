package org.ellcert.engine.internal.lp.presolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/** Maps primal and dual solutions back to the original program, undoing the presolve steps from last to first. */
record Postsolve(Program program, List<Step> steps) {
    Rational[] point(int[] kept, Rational[] reduced) {
        Rational[] point = Fractions.zeros(program.variableCount());
        for (int t = 0; t < reduced.length; t++) {
            point[kept[t]] = reduced[t];
        }
        Activities activities = new Activities(point);
        for (int s = steps.size() - 1; s >= 0; s--) {
            Checkpoint.poll();
            if (steps.get(s) instanceof Step.Fixed fixed) {
                activities.restore(fixed.variable(), fixed.value());
            } else if (steps.get(s) instanceof Step.Deferred step) {
                Rational value = Program.clamped(step.bounds(), Rational.ZERO);
                for (int t = 0; t < step.rows().length; t++) {
                    Interval left = Remainder.minus(step.sides()[t], Interval.exactly(activities.of(step.rows()[t])));
                    Rational term = Arithmetic.product(step.entries()[t], value);
                    Rational fitting = Program.clamped(left, term);
                    value = fitting.equals(term)
                            ? value
                            : Fractions.shortened(Arithmetic.quotient(fitting, step.entries()[t]));
                }
                activities.restore(step.variable(), value);
            }
        }
        return point;
    }

    /**
     * The row activities over the variables restored so far. Those of long rows are cached and updated, because such a
     * row may be queried once for each of its variables.
     */
    private final class Activities {
        private static final int LONG_ROW = 32;

        private final Rational[] point;
        private final Map<Integer, Rational> ofLongRows = new HashMap<>();

        /** For each variable, its places in those rows, as pairs of a row and an entry. */
        private final Map<Integer, IntList> places = new HashMap<>();

        Activities(Rational[] point) {
            this.point = point;
        }

        Rational of(int i) {
            int[] at = program.columns()[i];
            if (at.length < LONG_ROW) {
                return program.activity(i, point);
            }
            return ofLongRows.computeIfAbsent(i, row -> {
                for (int e = 0; e < at.length; e++) {
                    IntList own = places.computeIfAbsent(at[e], j -> new IntList());
                    own.add(i);
                    own.add(e);
                }
                return program.activity(i, point);
            });
        }

        void restore(int j, Rational value) {
            point[j] = value;
            IntList own = places.get(j);
            for (int t = 0; own != null && t < own.size(); t += 2) {
                ofLongRows.merge(
                        own.get(t),
                        Arithmetic.product(program.entries()[own.get(t)][own.get(t + 1)], value),
                        Arithmetic::sum);
            }
        }
    }

    /** Returns a Farkas proof for the original program, given its multipliers on the rows that presolve left. */
    Witness farkas(Map<Integer, Rational> ofRows) {
        Rational[] multipliers = Fractions.zeros(program.size());
        ofRows.forEach((i, weight) -> add(multipliers, i, weight));
        undo(multipliers);
        return new Witness.Farkas(multipliers);
    }

    /** Returns multipliers under which the slabs add up to −costs, given such for the slabs that were kept. */
    Rational[] multipliers(int[] kept, Rational[] reduced, Rational[] costs) {
        int n = program.variableCount();
        Rational[] multipliers = Fractions.zeros(program.size());
        Arrays.setAll(multipliers, k -> k < n ? costs[k].negate() : Rational.ZERO);
        boolean[] isKept = new boolean[multipliers.length];
        for (int t = 0; t < kept.length; t++) {
            multipliers[kept[t]] = reduced[t];
            isKept[kept[t]] = true;
        }
        for (int i = 0; i < program.rowCount(); i++) {
            Checkpoint.poll();
            int[] at = program.columns()[i];
            for (int e = 0; e < at.length && multipliers[n + i].signum() != 0; e++) {
                if (!isKept[at[e]]) {
                    subtract(multipliers, at[e], multipliers[n + i], program.entries()[i][e]);
                }
            }
        }
        undo(multipliers);
        return multipliers;
    }

    /** Moves weight off each side that a reduction made, and onto the row that it came from. */
    private void undo(Rational[] multipliers) {
        int n = program.variableCount();
        for (int s = steps.size() - 1; s >= 0; s--) {
            Checkpoint.poll();
            if (steps.get(s) instanceof Step.Merged merged) {
                Rational weight = multipliers[merged.slab()];
                if (weight.signum() != 0 && (weight.signum() > 0 ? merged.gaveUpper() : merged.gaveLower())) {
                    add(multipliers, merged.row(), Arithmetic.quotient(weight, merged.factor()));
                    if (merged.slab() >= n) {
                        add(multipliers, merged.slab() - n, weight.negate());
                    }
                }
            } else if (steps.get(s) instanceof Step.Forcing forcing) {
                // The least weight that leaves each variable weighing on the bound at which it was fixed.
                Rational weight = Rational.ZERO;
                for (int e : forcing.entries()) {
                    Rational needed = Arithmetic.quotient(
                            multipliers[program.columns()[forcing.row()][e]], program.entries()[forcing.row()][e]);
                    weight = forcing.sign() * needed.compareTo(weight) > 0 ? needed : weight;
                }
                add(multipliers, forcing.row(), weight);
            }
        }
    }

    /** Adds to the multiplier of row i, and adjusts those of the bounds so that the weighted sum is unchanged. */
    private void add(Rational[] multipliers, int i, Rational unreduced) {
        Rational weight = Fractions.shortened(unreduced);
        int k = program.variableCount() + i;
        multipliers[k] = Arithmetic.sum(multipliers[k], weight);
        for (int e = 0; e < program.columns()[i].length && weight.signum() != 0; e++) {
            subtract(multipliers, program.columns()[i][e], weight, program.entries()[i][e]);
        }
    }

    private static void subtract(Rational[] multipliers, int j, Rational weight, Rational entry) {
        multipliers[j] = Arithmetic.difference(multipliers[j], Arithmetic.product(weight, entry));
    }
}
