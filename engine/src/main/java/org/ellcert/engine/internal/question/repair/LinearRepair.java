package org.ellcert.engine.internal.question.repair;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Folding;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.engine.internal.question.explain.HeavyRows;
import org.ellcert.engine.internal.question.explain.SingleRows;
import org.ellcert.engine.internal.question.repair.ElasticProgram.Optimum;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Finds the repair of least weighted change of a model's relaxation, as the optimum of the elastic program.
 *
 * <p>A large model is first tried by constraint generation. The least repair of its known conflicts is a lower bound for
 * the whole. Either it makes the whole model feasible too, or the mended model has a further conflict. If the faults
 * turn out not to be local, the whole elastic program is solved within a gap.
 */
final class LinearRepair {
    /** Up to this many nonzeros the whole program is solved at once and exactly, so that round numbers stay round. */
    static final long MOST_NONZEROS_FOR_EXACTNESS = 20_000;

    private static final int MOST_ROWS_OF_A_CONFLICT = 500;

    // The local rounds end when they have cost about half of what the whole program would, all counted in its rows. To
    // find
    // a further conflict costs a share of that, and an exact vertex costs more for each row than a gap does.
    private static final int ROUNDS_PER_WHOLE = 12;
    private static final int EXACT_ROW = 6;
    private static final int LEAST_BUDGET = 10_000;

    private final Prices prices;
    private final Model model;
    private final Program system;
    private final Ledger ledger;
    private final Solver solver;
    private final @Nullable Consumer<Repaired> early;

    /** A repair to give with the early bounds. */
    private @Nullable RepairCandidate standby;

    /** If there is a listener, it gets repairs and bounds on the way, in case a limit stops the search. */
    LinearRepair(Prices prices, Ledger ledger, @Nullable Consumer<Repaired> early) {
        this.prices = prices;
        this.ledger = ledger;
        this.early = early;
        model = prices.model();
        system = prices.system();
        solver = new Solver(ledger);
    }

    /** Starts from a proof that the relaxation is infeasible. Returns nothing if there is no repair. */
    Optional<Repaired> from(FarkasCertificate proof) {
        FarkasBound first = new FarkasBound(prices, SlabSide.weights(model, proof));
        if (first.isInfinite()) {
            return Optional.empty();
        }
        Folding whole = new Folding(system);
        boolean large = model.nonzeros() > MOST_NONZEROS_FOR_EXACTNESS;
        List<Map<SlabSide, Rational>> conflicts = large
                ? SingleRows.conflicts(whole.program()).stream()
                        .map(whole::weights)
                        .toList()
                : List.of();
        if (early != null && !standBy(first, conflicts)) {
            return Optional.empty();
        }
        return (large ? locally(proof, conflicts, whole.program().rowCount()) : Optional.<Repaired>empty())
                .or(() -> wholly(whole, large));
    }

    /** Returns the least repair, given that the relaxation is infeasible, without looking for local faults. */
    Optional<Repaired> ofWhole() {
        return wholly(new Folding(system), model.nonzeros() > MOST_NONZEROS_FOR_EXACTNESS);
    }

    private Optional<Repaired> wholly(Folding whole, boolean large) {
        ElasticProgram elastic = new ElasticProgram(whole, prices);
        return (large ? ElasticGap.solve(elastic, ledger, this::report) : ElasticVertex.exactly(elastic, ledger))
                .map(optimum -> repaired(optimum, optimum.point()));
    }

    private Repaired repaired(Optimum optimum, Rational[] solution) {
        RepairCandidate repair = RepairCandidate.around(
                model,
                solution,
                optimum.amounts().keySet().stream().map(side -> side.in(model)).toList());
        return new Repaired(repair, optimum.bound().with(repair));
    }

    /** Reports a first repair, and the bound from the conflicts at hand. Returns false if there is no repair. */
    private boolean standBy(FarkasBound first, List<Map<SlabSide, Rational>> conflicts) {
        standby = anyRepair(prices).orElse(null);
        FarkasBound joint = FarkasBound.ofSum(prices, conflicts);
        report(joint.value().compareTo(first.value()) > 0 ? joint : first);
        return standby != null;
    }

    private void report(FarkasBound bound) {
        if (early != null && standby != null) {
            early.accept(new Repaired(standby, bound.with(standby)));
        }
    }

    /** Returns nothing if the faults are not local, or there is no repair. */
    private Optional<Repaired> locally(FarkasCertificate first, List<Map<SlabSide, Rational>> obvious, int rows) {
        Scope scope = new Scope(system);
        List<Map<SlabSide, Rational>> conflicts =
                obvious.isEmpty() ? narrow(system, SlabSide.weights(model, first), scope) : obvious;
        Optimum least = null;
        long budget = Math.max(rows / 2, LEAST_BUDGET);
        // A row that contradicts its bounds is often the whole fault, so those are first tried without neighbours.
        while (scope.add(conflicts, least != null || obvious.isEmpty())) {
            Folding part = scope.fold();
            budget -=
                    rows / ROUNDS_PER_WHOLE + EXACT_ROW * (long) part.program().rowCount();
            Optional<Optimum> ofPart =
                    budget < 0 ? Optional.empty() : ElasticVertex.exactly(new ElasticProgram(part, prices), ledger);
            if (ofPart.isEmpty()) {
                break;
            }
            least = ofPart.get();
            Program face = face(least);
            Folding mended = new Folding(face);
            Witness witness = solver.decide(mended.program());
            if (!(witness instanceof Witness.Farkas farkas)) {
                return Optional.of(repaired(least, mended.point(((Witness.Point) witness).values())));
            }
            conflicts = narrow(face, mended.weights(farkas.multipliers()), scope);
        }
        if (least != null && early != null) {
            improveStandby(least.amounts().keySet());
            report(least.bound());
        }
        return Optional.empty();
    }

    /** Returns a conflict of few rows within a proof, or none. */
    private List<Map<SlabSide, Rational>> narrow(Program of, Map<SlabSide, Rational> proof, Scope scope) {
        Predicate<Map<SlabSide, Rational>> isLocal = weights -> scope.rows(weights.keySet()) <= MOST_ROWS_OF_A_CONFLICT;
        return (isLocal.test(proof)
                        ? Optional.of(proof)
                        : HeavyRows.proof(of, proof).filter(isLocal))
                .stream().toList();
    }

    /** The sides that mend the known conflicts often mend the whole model too, if they may move further. */
    private void improveStandby(Set<SlabSide> moved) {
        anyRepair(prices.only(moved.stream().map(side -> side.in(model)).toList()))
                .ifPresent(repair -> standby = repair);
    }

    /** Returns the repair around some solution of the sides that may not move. */
    private Optional<RepairCandidate> anyRepair(Prices allowed) {
        Folding immovable = new Folding(allowed.immovable());
        return solver.decide(immovable.program()) instanceof Witness.Point point
                ? Optional.of(RepairCandidate.around(
                        model, immovable.point(point.values()), allowed.byName().keySet()))
                : Optional.empty();
    }

    /**
     * Returns the mended system, with the sides that have a multiplier as equalities. They are tight in all its
     * solutions, by complementary slackness. What is left has an interior as a rule, and so a point with short numbers.
     */
    private Program face(Optimum optimum) {
        Interval[] intervals = system.intervals().clone();
        optimum.amounts()
                .forEach((side, amount) -> intervals[side.slab()] = intervals[side.slab()].with(
                        side.side(),
                        Fractions.shortened(
                                Arithmetic.sum(side.value(system), side.outwards() > 0 ? amount : amount.negate()))));
        for (SlabSide side : optimum.bound().support()) {
            intervals[side.slab()] = Interval.exactly(requireNonNull(intervals[side.slab()].side(side.side())));
        }
        return system.withIntervals(intervals);
    }
}
