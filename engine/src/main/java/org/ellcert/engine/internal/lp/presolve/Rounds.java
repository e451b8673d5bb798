package org.ellcert.engine.internal.lp.presolve;

import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/** Runs the rules for one row or column whenever it changes, and those that search the whole matrix in rounds. */
final class Rounds {
    /** Each kind of rule stops when it has read the program this many times over. */
    private static final int MOST_PASSES = 30;

    private static final int MOST_ROUNDS = 8;

    /** Another round follows if the last one has removed a variable for every so many slabs that are left. */
    private static final int SLABS_PER_REMOVAL = 30;

    private final Remainder rest;
    private final RowRules rows;
    private final ColumnRules columns;
    private long workOnLines;
    private long workOnSubstitutions;

    Rounds(Remainder rest) {
        this.rest = rest;
        rows = new RowRules(rest);
        columns = new ColumnRules(rest);
        workOnLines = MOST_PASSES * (2L * rest.matrix.size() + rest.left());
        workOnSubstitutions = workOnLines;
    }

    /** Returns the multipliers of a proof that the remainder is infeasible, if the rules come upon one. */
    Rational @Nullable [] run() {
        exhaust();
        for (int round = 0; round < MOST_ROUNDS && rows.proof() == null && rest.left() > 0; round++) {
            int before = variablesLeft();
            Parallels.reduce(rest, rows, columns);
            exhaust();
            if (rows.proof() == null) {
                Domination.reduce(rest, columns);
                substitute();
                exhaust();
            }
            if ((long) SLABS_PER_REMOVAL * (before - variablesLeft()) < rest.left()) {
                break;
            }
        }
        return rows.proof();
    }

    private int variablesLeft() {
        int count = 0;
        for (int j = 0; j < rest.n; j++) {
            count += rest.removed[j] ? 0 : 1;
        }
        return count;
    }

    private void substitute() {
        Substitutions substitutions = new Substitutions(rest);
        for (int j = 0; j < rest.n && workOnSubstitutions > 0; j++) {
            if (!rest.removed[j] && !rest.isPoint(j)) {
                Checkpoint.poll();
                workOnSubstitutions -= substitutions.visit(j);
            }
        }
    }

    private void exhaust() {
        for (IntList changed = rest.takeChanged(); changed.size() > 0; changed = rest.takeChanged()) {
            for (int t = 0; t < changed.size() && workOnLines > 0 && rows.proof() == null; t++) {
                visit(changed.get(t));
            }
        }
    }

    private void visit(int k) {
        Checkpoint.poll();
        rest.visiting(k);
        if (!rest.removed[k]) {
            workOnLines -= 1 + rest.matrix.length(k);
            if (k < rest.n) {
                columns.visit(k);
            } else {
                rows.visit(k);
            }
        }
    }
}
