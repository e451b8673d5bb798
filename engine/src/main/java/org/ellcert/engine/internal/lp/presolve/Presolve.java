package org.ellcert.engine.internal.lp.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Reduces a program to a smaller one with the same verdict and optimum, and maps witnesses back. Every reduction is
 * exact, and none changes a coefficient or a cost.
 */
public final class Presolve {
    /** Presolve stops when it has read the program this many times over. */
    private static final int MOST_PASSES = 30;

    private final Program original;
    private final List<Step> steps = new ArrayList<>();
    private final int[] kept;
    private final Program reduced;
    private final Optional<Witness> proof;

    /** Reduces a program in which no slab has crossed sides. */
    public Presolve(Program original) {
        this.original = original;
        Remainder rest = new Remainder(original);
        RowRules rows = new RowRules(rest, steps);
        ColumnRules columns = new ColumnRules(rest, steps);
        exhaust(rest, rows, columns);
        if (rows.proof.isEmpty()) {
            rows.mergeParallelRows();
            exhaust(rest, rows, columns);
        }
        kept = rest.kept();
        reduced = kept.length == original.size() && Arrays.equals(rest.intervals, original.intervals())
                ? original
                : rest.toProgram(kept);
        proof = rows.proof.isEmpty()
                ? Optional.empty()
                : Optional.of(new Postsolve(original, steps).farkas(rows.proof));
    }

    private static void exhaust(Remainder rest, RowRules rows, ColumnRules columns) {
        long work = MOST_PASSES * (2 * rest.slabs.rows().nonzeros() + rest.removed.length);
        for (IntList changed = rest.takeChanged(); changed.size() > 0 && work > 0; changed = rest.takeChanged()) {
            for (int t = 0; t < changed.size() && rows.proof.isEmpty(); t++) {
                Checkpoint.poll();
                int k = changed.get(t);
                if (!rest.removed[k]) {
                    work -= 1 + rest.line(k).length;
                    if (k < rest.n) {
                        columns.visit(k);
                    } else {
                        rows.visit(k - rest.n);
                    }
                }
            }
        }
    }

    /** Returns a proof that the original is infeasible, if presolve came upon one. */
    public Optional<Witness> proof() {
        return proof;
    }

    public Program reduced() {
        return reduced;
    }

    /** Returns the cost of the variables that presolve has fixed. */
    public Rational fixedCost() {
        RationalSum sum = new RationalSum();
        for (Step step : steps) {
            if (step instanceof Step.Fixed fixed) {
                sum.add(original.costs()[fixed.variable()], fixed.value());
            }
        }
        return sum.value();
    }

    /** Turns a witness for the reduced program into one for the original. */
    public Witness restore(Witness witness) {
        if (steps.isEmpty() && kept.length == original.size()) {
            return witness;
        }
        if (witness instanceof Witness.Farkas farkas) {
            return new Witness.Farkas(new Postsolve(original, steps)
                    .multipliers(kept, farkas.multipliers(), Fractions.zeros(original.variableCount())));
        }
        if (witness instanceof Witness.Enclosure enclosure) {
            return new Witness.Enclosure(restorePoint(enclosure.values()), restoreBound(enclosure.multipliers()));
        }
        return new Witness.Point(restorePoint(((Witness.Point) witness).values()));
    }

    public Rational[] restorePoint(Rational[] values) {
        return new Postsolve(original, steps).point(kept, values);
    }

    /** Restores multipliers that bound the cost. */
    public Rational[] restoreBound(Rational[] multipliers) {
        return new Postsolve(original, steps).multipliers(kept, multipliers, original.costs());
    }
}
