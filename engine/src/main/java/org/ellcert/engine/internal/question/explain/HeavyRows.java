package org.ellcert.engine.internal.question.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Folding;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.verify.model.Rational;

/**
 * Shrinks a Farkas certificate with many rows. An interior-point method gives a positive multiplier, however small, to
 * every row that takes part in any conflict. The rows with the largest multipliers are often infeasible by themselves,
 * and testing that takes only a few small solves.
 */
public final class HeavyRows {
    private static final int FEWEST = 30;
    private static final int MOST = 2000;

    private HeavyRows() {}

    /** Returns the weights of a proof from fewer rows of the system, if one is found. */
    public static Optional<Map<SlabSide, Rational>> proof(Program system, Map<SlabSide, Rational> wide) {
        int n = system.variableCount();
        record Weighed(int slab, int weight) {}
        List<Weighed> rows = wide.entrySet().stream()
                .filter(term -> term.getKey().slab() >= n)
                .map(term -> new Weighed(
                        term.getKey().slab(),
                        Fractions.exponent(term.getValue())
                                + largestExponent(system.entries()[term.getKey().slab() - n])))
                .sorted(Comparator.comparingInt(row -> -row.weight))
                .toList();
        Solver solver = new Solver(new Ledger(Options.defaults()));
        for (int count = FEWEST; count <= Math.min(MOST, rows.size() / 4); count *= 4) {
            BitSet slabs = new BitSet();
            for (Weighed row : rows.subList(0, count)) {
                slabs.set(row.slab);
                Arrays.stream(system.columns()[row.slab - n]).forEach(slabs::set);
            }
            Folding heavy = new Folding(system, slabs.stream().toArray());
            if (solver.decide(heavy.program()) instanceof Witness.Farkas proof) {
                return Optional.of(heavy.weights(proof.multipliers()));
            }
        }
        return Optional.empty();
    }

    private static int largestExponent(Rational[] entries) {
        return Arrays.stream(entries)
                .mapToInt(entry -> Math.getExponent(entry.estimate()))
                .max()
                .orElse(0);
    }
}
