package org.ellcert.engine.internal.lp.presolve;

import static org.ellcert.engine.internal.lp.presolve.LinkedMatrix.END;

import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.model.Sides;
import org.jspecify.annotations.Nullable;

/** The presolve reductions on a row: infeasible, redundant, forcing, singleton and parallel rows. */
final class RowRules {
    private final Remainder rest;
    private final LinkedMatrix matrix;
    private Rational @Nullable [] proof;

    RowRules(Remainder rest) {
        this.rest = rest;
        matrix = rest.matrix;
    }

    /** Returns the multipliers of a proof that the remainder is infeasible, or null until one is found. */
    Rational @Nullable [] proof() {
        return proof;
    }

    void visit(int row) {
        if (matrix.length(row) == 1) {
            merge(row, matrix.across(matrix.first(row)), matrix.entry(matrix.first(row)));
            return;
        }
        for (int sign = 1; sign >= -1; sign -= 2) {
            int excess = rest.excess(row, sign, -sign, END);
            if (excess > 0) {
                refute(row, Rational.of(sign));
                return;
            }
            if (excess == 0) {
                force(row, sign);
                return;
            }
        }
        for (int sign = 1; sign >= -1; sign -= 2) {
            if (rest.hasSide(row, sign) && rest.excess(row, sign, sign, END) <= 0) {
                rest.set(row, rest.intervals[row].with(sign > 0 ? Side.UPPER : Side.LOWER, null));
            }
        }
        if (!rest.hasSide(row, 1) && !rest.hasSide(row, -1)) {
            rest.remove(row);
        }
    }

    /** Adds a row to the proof, and the bounds that cancel its entries. */
    private void refute(int row, Rational weight) {
        if (proof == null) {
            proof = Fractions.zeros(rest.removed.length);
        }
        proof[row] = weight;
        matrix.copy(row).subtractFrom(proof, weight);
    }

    /** Removes a forcing row, and fixes each of its variables at the only bound that can satisfy it. */
    private void force(int row, int sign) {
        Line line = matrix.copy(row);
        boolean[] forced = new boolean[line.slabs().length];
        for (int e = 0; e < forced.length; e++) {
            int j = line.slabs()[e];
            forced[e] = !rest.isPoint(j);
            if (forced[e]) {
                rest.set(j, Interval.exactly(rest.exactSide(j, -sign * line.entries()[e].signum())));
            }
        }
        rest.steps.add(new Step.Forcing(row, sign, line, forced));
        rest.remove(row);
    }

    /** Removes a row that is factor times slab k, and lets that slab take over its sides. */
    void merge(int row, int k, Rational factor) {
        Interval own = rest.intervals[k];
        Interval implied = Numbers.over(rest.intervals[row], factor);
        boolean lower = implied.lower() != null
                && (own.lower() == null || implied.lower().compareTo(own.lower()) > 0);
        boolean upper = implied.upper() != null
                && (own.upper() == null || implied.upper().compareTo(own.upper()) < 0);
        if (lower || upper) {
            Interval both = new Interval(lower ? implied.lower() : own.lower(), upper ? implied.upper() : own.upper());
            if (Sides.areCrossed(both)) {
                int sign = (lower ? -1 : 1) * factor.signum();
                refute(row, Rational.of(sign));
                if (k >= rest.n) {
                    refute(k, sign > 0 ? factor.negate() : factor);
                }
                return;
            }
            rest.steps.add(new Step.Merged(row, k, factor, lower, upper));
            rest.set(k, both);
        }
        rest.remove(row);
    }
}
