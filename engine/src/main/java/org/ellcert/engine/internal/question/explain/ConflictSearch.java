package org.ellcert.engine.internal.question.explain;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.engine.internal.lp.search.Scaling;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.question.explain.LoosenedRows.Vertex;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;

/**
 * Looks for an irreducible infeasible subsystem (IIS) with few rows. Each vertex of the polyhedron of Farkas
 * multipliers is an IIS. Finding the smallest is NP-hard, so this visits many vertices and keeps the best. Weighting
 * each row by the inverse of its last multiplier favours sparse vertices (Candès, Wakin and Boyd, 2008), and excluding
 * one row of each conflict leads to other conflicts.
 */
final class ConflictSearch {
    /**
     * A thorough search ends when its work, in sparse multiply-adds, reaches this. Counting work rather than time makes
     * results reproducible.
     */
    private static final long MOST_WORK = 500_000_000L;

    // Beside its pivots, a solve is charged this many times the program's size, and an exact proof that many.
    private static final int SOLVE_WORK = 100;
    private static final int EXACT_WORK = 1000;

    private static final int MOST_RESTARTS = 150;
    private static final int MOST_REWEIGHTINGS = 4;

    private final long mostWork;
    private final Model model;
    private final Program system;
    private final Ledger ledger;
    private final Consumer<Conflict> onBetter;
    private long work;

    // The size of the best conflict so far.
    private int bestRows = Integer.MAX_VALUE;
    private int bestMembers = Integer.MAX_VALUE;

    ConflictSearch(Model model, Ledger ledger, boolean thorough, Consumer<Conflict> onBetter) {
        mostWork = thorough ? MOST_WORK : MOST_WORK / 10;
        this.model = model;
        this.ledger = ledger;
        this.onBetter = onBetter;
        system = Program.of(model);
    }

    /** Starts from an accepted Farkas certificate of the model. */
    void run(Accepted proof) {
        keepIfBetter(proof);
        if (bestRows > 1) {
            SingleRows.conflicts(system).stream()
                    .min(Comparator.comparingInt(Map::size))
                    .ifPresent(this::keepIfBetter);
        }
        // A solve of the whole model cannot be stopped half way, so it is skipped if it alone would exceed the budget.
        boolean affordable = model.nonzeros() * Math.min(system.rowCount(), 3L * system.variableCount())
                < Math.min(mostWork, MOST_WORK / 2);
        if (bestRows <= 2 || (hasAny() && !affordable)) {
            return;
        }
        int[] exponents = Scaling.of(system.image()).exponents();
        if (!hasAny()) {
            Set<Integer> rows = SlabSide.weights(model, (FarkasCertificate) proof.certificate()).keySet().stream()
                    .map(SlabSide::slab)
                    .filter(k -> k >= system.variableCount())
                    .collect(Collectors.toCollection(TreeSet::new));
            descend(new LoosenedRows(system, exponents, rows, ledger));
        }
        if (affordable) {
            List<Integer> rows = IntStream.range(system.variableCount(), system.size())
                    .boxed()
                    .toList();
            barRowsInTurn(new LoosenedRows(system, exponents, rows, ledger));
        }
    }

    private boolean hasAny() {
        return bestRows < Integer.MAX_VALUE;
    }

    /**
     * Excludes one row of the current conflict after another, and looks for a conflict among the rest. A row is put
     * back if the rest is feasible. The rows of the largest and the least multiplier take turns: the one leads far
     * away, and the other trims the conflict at hand.
     */
    private void barRowsInTurn(LoosenedRows lp) {
        Set<Integer> essential = new HashSet<>();
        Map<Integer, Integer> current = descend(lp).map(Vertex::rows).orElseGet(TreeMap::new);
        for (int restarts = 0; restarts < MOST_RESTARTS && bestRows > 2 && work < mostWork; ) {
            Comparator<Integer> heavier = Comparator.comparing(current::get);
            Optional<Integer> barred = current.keySet().stream()
                    .filter(k -> !essential.contains(k))
                    .max(restarts % 2 == 0 ? heavier : heavier.reversed());
            if (barred.isEmpty()) {
                return;
            }
            lp.favour(Map.of());
            lp.bar(barred.get(), true);
            Optional<Vertex> next = descend(lp);
            if (next.isPresent()) {
                current = next.get().rows();
                restarts++;
            } else {
                lp.bar(barred.get(), false);
                essential.add(barred.get());
            }
        }
    }

    /** Reweights the rows for as long as that shrinks their conflict. Returns nothing if they are feasible. */
    private Optional<Vertex> descend(LoosenedRows lp) {
        Optional<Vertex> last = vertex(lp);
        for (int round = 0; round < MOST_REWEIGHTINGS && last.isPresent() && work < mostWork; round++) {
            Map<Integer, Integer> weights = new TreeMap<>(last.get().rows());
            int heaviest = weights.values().stream().max(Integer::compare).orElse(0);
            weights.replaceAll((k, exponent) -> heaviest - exponent);
            weights.values().removeIf(exponent -> exponent >= LoosenedRows.OUTSIDER_EXPONENT);
            lp.favour(weights);
            Optional<Vertex> next = vertex(lp);
            if (next.isEmpty() || next.get().rows().size() >= last.get().rows().size()) {
                break;
            }
            last = next;
        }
        return last;
    }

    /** Finds the vertex of least weighted sum in doubles. Only one that beats the best so far is made exact. */
    private Optional<Vertex> vertex(LoosenedRows lp) {
        long before = lp.work();
        Optional<Vertex> vertex = lp.solve();
        if (vertex.isPresent()
                && isBetter(vertex.get().rows().size(), vertex.get().members())) {
            keepIfBetter(lp.weights());
            work += EXACT_WORK * lp.size();
        }
        work += (lp.isExact() ? EXACT_WORK / 2 : SOLVE_WORK) * lp.size() + lp.work() - before;
        return !hasAny() && lp.beExact() ? vertex(lp) : vertex;
    }

    private boolean isBetter(int rows, int members) {
        return rows < bestRows || (rows == bestRows && members < bestMembers);
    }

    private void keepIfBetter(Map<SlabSide, Rational> weights) {
        if (Verifier.verify(model, SlabSide.certificate(model, weights)) instanceof Accepted proof) {
            keepIfBetter(proof);
        }
    }

    private void keepIfBetter(Accepted proof) {
        List<Multiplier> members = ((FarkasCertificate) proof.certificate()).multipliers();
        int rows = (int) members.stream()
                .filter(member -> member.inequality().kind() == Inequality.Kind.ROW)
                .count();
        if (isBetter(rows, members.size())) {
            Conflict.of(proof).ifPresent(conflict -> {
                bestRows = rows;
                bestMembers = members.size();
                onBetter.accept(conflict);
            });
        }
    }
}
