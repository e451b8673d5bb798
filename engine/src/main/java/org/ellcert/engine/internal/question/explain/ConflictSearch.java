package org.ellcert.engine.internal.question.explain;

import java.util.Comparator;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an irreducible infeasible subsystem (IIS) with few rows. Each vertex of the polyhedron of Farkas
 * multipliers is an IIS. Finding the smallest is NP-hard, so this visits many vertices and keeps the best. Weighting
 * each row by the inverse of its last multiplier favours sparse vertices (Candès, Wakin and Boyd, 2008), and excluding
 * one row of each conflict leads to other conflicts.
 */
final class ConflictSearch {
    /**
     * A thorough search ends when pivots times program size reach this. Counting work rather than time makes results
     * reproducible.
     */
    private static final long MOST_WORK = 500_000_000L;

    /** An exact solve is charged as this many pivots. */
    private static final int SOLVE_WORK = 300;

    private static final int MOST_RESTARTS = 150;
    private static final int MOST_REWEIGHTINGS = 4;

    /** A row's weight is at most 2 to this power, where the row with the largest multiplier has the weight 1. */
    private static final int OUTSIDER_EXPONENT = 4;

    private final long mostWork;
    private final Problem problem;
    private final Model model;
    private final Solver solver;
    private final Consumer<Conflict> onBetter;
    private final double[] guess;
    private double guessedZ;
    private long work;
    private @Nullable Conflict best;

    ConflictSearch(Model model, Solver solver, boolean thorough, Consumer<Conflict> onBetter) {
        mostWork = thorough ? MOST_WORK : MOST_WORK / 10;
        this.problem = new Problem(model);
        this.model = model;
        this.solver = solver;
        this.onBetter = onBetter;
        guess = new double[problem.variableCount()];
    }

    /** Starts from an accepted Farkas certificate of the model. */
    void run(Accepted proof) {
        Conflict.of(proof).ifPresent(this::keepIfBetter);
        if (best != null && rowCount(best) == 0) {
            return;
        }
        for (int i = 0; i < problem.rowCount() && isImprovable(1) && work < mostWork; i++) {
            if (mayBreakBounds(i)) {
                vertex(weights(Set.of(i), new TreeMap<>()));
            }
        }
        if (best == null) {
            descend(exponents((FarkasCertificate) proof.certificate()).keySet());
        }
        // A solve of the whole model cannot be stopped half way, so it is skipped if it alone would exceed the budget.
        if (model.nonzeros() * Math.min(problem.rowCount(), 3L * problem.variableCount()) < mostWork) {
            barRowsInTurn();
        }
    }

    /**
     * Excludes one row of the current conflict after another, largest multiplier first, and looks for a conflict among
     * the rest. A row is put back if the rest is feasible.
     */
    private void barRowsInTurn() {
        Set<Integer> allowed =
                IntStream.range(0, problem.rowCount()).boxed().collect(Collectors.toCollection(HashSet::new));
        Set<Integer> essential = new HashSet<>();
        NavigableMap<Integer, Integer> current = descend(allowed).orElseThrow();
        for (int restart = 0; restart < MOST_RESTARTS && isImprovable(2) && work < mostWork; restart++) {
            Optional<Integer> barred = current.keySet().stream()
                    .filter(i -> !essential.contains(i))
                    .max(Comparator.comparing(current::get));
            if (barred.isEmpty()) {
                return;
            }
            allowed.remove(barred.get());
            Optional<NavigableMap<Integer, Integer>> next = descend(allowed);
            if (next.isPresent()) {
                current = next.get();
            } else {
                allowed.add(barred.get());
                essential.add(barred.get());
            }
        }
    }

    private boolean isImprovable(int leastRows) {
        return best == null || rowCount(best) > leastRows;
    }

    /** Returns whether row i alone seems to contradict the bounds, judged in floating point. */
    private boolean mayBreakBounds(int i) {
        Slabs slabs = problem.scaled();
        double least = 0;
        double most = 0;
        for (int k = 0; k < slabs.rows().columns()[i].length; k++) {
            double coefficient = slabs.rows().values()[i][k];
            least += coefficient * slabs.side(slabs.rows().columns()[i][k], -coefficient);
            most += coefficient * slabs.side(slabs.rows().columns()[i][k], coefficient);
        }
        int k = slabs.variableCount() + i;
        return least > slabs.upper()[k] || most < slabs.lower()[k];
    }

    /**
     * Reweights the given rows for as long as that shrinks their conflict. Returns log₂ of its multipliers by row, or
     * nothing if the rows are feasible.
     */
    private Optional<NavigableMap<Integer, Integer>> descend(Set<Integer> rows) {
        Optional<NavigableMap<Integer, Integer>> last = vertex(weights(rows, new TreeMap<>()));
        for (int round = 0; round < MOST_REWEIGHTINGS && last.isPresent() && work < mostWork; round++) {
            Optional<NavigableMap<Integer, Integer>> next = vertex(weights(rows, last.get()));
            if (next.isEmpty() || next.get().size() >= last.get().size()) {
                break;
            }
            last = next;
        }
        return last;
    }

    /** Returns the weights for the next solve. They are powers of two, which keeps the exact numbers short. */
    private NavigableMap<Integer, Rational> weights(Set<Integer> rows, NavigableMap<Integer, Integer> multipliers) {
        int heaviest = multipliers.values().stream().max(Integer::compare).orElse(0);
        NavigableMap<Integer, Rational> weights = new TreeMap<>();
        for (int i : rows) {
            Integer own = multipliers.get(i);
            int penalty = own == null ? OUTSIDER_EXPONENT : Math.min(OUTSIDER_EXPONENT, heaviest - own);
            weights.put(i, Fractions.powerOfTwo(penalty - problem.exponent(problem.variableCount() + i)));
        }
        return weights;
    }

    /**
     * Finds the vertex of least weighted sum, and keeps it if it is the best conflict so far. Returns log₂ of its
     * multipliers by row, or nothing if the weighted rows are feasible.
     */
    private Optional<NavigableMap<Integer, Integer>> vertex(NavigableMap<Integer, Rational> weights) {
        LoosenedProgram program = LoosenedProgram.ofRows(model, weights);
        long size = program.size();
        work += SOLVE_WORK * size;
        LoosenedProgram.Solution solution = program.solve(solver, guess, guessedZ, () -> work += size);
        solution.point()
                .point()
                .forEach((name, value) -> guess[model.variableIndex(name).orElseThrow()] = Fractions.scaled(value, 0));
        guessedZ = Fractions.scaled(solution.z(), 0);
        if (solution.z().signum() == 0) {
            return Optional.empty();
        }
        NavigableMap<Integer, Integer> multipliers = exponents(solution.multipliers());
        if (isImprovable(multipliers.size() - 1)
                && Verifier.verify(model, solution.multipliers()) instanceof Accepted proof) {
            Conflict.of(proof).ifPresent(this::keepIfBetter);
        }
        return Optional.of(multipliers);
    }

    /** Returns log₂ of each row's multiplier, in scaled units. */
    private NavigableMap<Integer, Integer> exponents(FarkasCertificate certificate) {
        NavigableMap<Integer, Integer> exponents = new TreeMap<>();
        for (Multiplier multiplier : certificate.multipliers()) {
            if (multiplier.inequality().kind() == Inequality.Kind.ROW) {
                int i = model.rowIndex(multiplier.inequality().name()).orElseThrow();
                exponents.put(
                        i, Fractions.exponent(multiplier.value()) - problem.exponent(problem.variableCount() + i));
            }
        }
        return exponents;
    }

    private void keepIfBetter(Conflict conflict) {
        Comparator<Conflict> smaller = Comparator.comparingLong(ConflictSearch::rowCount)
                .thenComparingInt(c -> c.members().size());
        if (best == null || smaller.compare(conflict, best) < 0) {
            best = conflict;
            onBetter.accept(conflict);
        }
    }

    private static long rowCount(Conflict conflict) {
        return conflict.members().stream()
                .filter(member -> member.inequality().kind() == Inequality.Kind.ROW)
                .count();
    }
}
