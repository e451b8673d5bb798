package org.ellcert.engine.internal.lp.warm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.jspecify.annotations.Nullable;

/** A warm LP that follows a changing model. The variables must stay the same, and rows are known by their terms. */
public final class WarmModel {
    private @Nullable WarmLp lp;
    private List<Terms> rows = List.of();

    /** Returns an independent copy. Several threads may copy one that nobody else uses. */
    public synchronized WarmModel copy() {
        WarmModel copy = new WarmModel();
        copy.lp = lp == null ? null : lp.copy(new Ledger(Options.defaults()));
        copy.rows = rows;
        return copy;
    }

    /** Puts a question to the warm LP of the program, which is the model's with any costs and has no crossed sides. */
    public <T> T ask(Model model, Program program, Ledger ledger, Function<WarmLp, T> question) {
        WarmLp own = lp == null ? new WarmLp(program, ledger) : lp;
        // Work that is stopped may leave the factors half made.
        boolean fresh = lp == null;
        lp = null;
        List<Terms> wanted = model.rows().stream().map(Row::terms).toList();
        if (!fresh) {
            own.chargeTo(ledger);
            followRows(own, wanted, program);
            own.setSidesAndCosts(program);
        }
        rows = wanted;
        T answer = question.apply(own);
        lp = own;
        return answer;
    }

    /** Keeps the rows that the wanted ones begin with, in order, and adds the rest. */
    @SuppressWarnings("ReferenceEquality") // A row keeps its very terms through any change of its sides.
    private void followRows(WarmLp own, List<Terms> wanted, Program program) {
        BitSet removed = new BitSet();
        int kept = 0;
        for (int i = 0; i < rows.size(); i++) {
            boolean same = kept < wanted.size() && rows.get(i) == wanted.get(kept);
            removed.set(i, !same);
            kept += same ? 1 : 0;
        }
        if (!removed.isEmpty()) {
            own.removeRows(removed::get);
        }
        if (kept < wanted.size()) {
            own.addRows(
                    Arrays.copyOfRange(program.columns(), kept, wanted.size()),
                    Arrays.copyOfRange(program.entries(), kept, wanted.size()),
                    Arrays.copyOfRange(program.intervals(), program.variableCount() + kept, program.size()));
        }
    }
}
