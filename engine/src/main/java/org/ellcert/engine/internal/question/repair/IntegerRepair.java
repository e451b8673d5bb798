package org.ellcert.engine.internal.question.repair;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.mip.solver.PartByPart;
import org.ellcert.engine.internal.mip.tree.OutOfReach;
import org.ellcert.engine.internal.question.explain.Diagnoser;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.optimize.Optimizer;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.ElasticModel;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedConflict;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Finds the repair of least weighted change of a model with integers, by branch and bound on its elastic model. A large
 * model is first tried by constraint generation, as in {@link LinearRepair}.
 */
final class IntegerRepair {
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_ROWS_OF_A_CONFLICT = 500;
    private static final int MOST_ROWS = 4000;

    private static final Rational GAP = Rational.ofDecimal(1, -7);

    /** A repair with fewer changes is preferred if it costs at most this fraction more. */
    private static final double AS_GOOD = 4e-7;

    /** The largest fraction by which prices are perturbed to break ties. */
    private static final double TILT = 1e-3;

    /**
     * What a search of an elastic model has found.
     *
     * @param parts how many independent parts are known to need a change
     * @param reason why the search stopped short of the optimum, if it did
     */
    private record Search(RepairCandidate repair, Optional<Proof> proof, int parts, Optional<String> reason) {
        Bound bound(List<Inequality> scope) {
            return proof.flatMap(Proof::lower)
                    .filter(lower -> lower.signum() > 0)
                    .map(lower -> new Bound(lower, List.of(), scope, proof.map(Evidence.Steps::new)))
                    .orElse(Bound.NONE);
        }
    }

    private final Prices prices;
    private final Subproblems subproblems;
    private final Optional<RepairCandidate> standby;
    private final Consumer<Repaired> early;

    /**
     * Prepares a search.
     *
     * @param standby a repair to fall back on where a limit stops the search
     * @param early gets repairs and bounds on the way
     */
    IntegerRepair(Prices prices, Subproblems subproblems, Optional<RepairCandidate> standby, Consumer<Repaired> early) {
        this.prices = prices;
        this.subproblems = subproblems;
        this.standby = standby;
        this.early = early;
    }

    /** Starts from a conflict of the model. Returns nothing if the faults are not local, or there is no repair. */
    Optional<Repaired> locally(ProvedConflict first) {
        Model model = prices.model();
        Set<Inequality> scope = new LinkedHashSet<>();
        ProvedConflict conflict = first;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            // Every further row makes branch and bound much slower, so the conflict gets no neighbours.
            List<Inequality> ofRows = conflict.members().stream()
                    .filter(side -> side.kind() == Inequality.Kind.ROW)
                    .flatMap(side -> Sides.of(model.rowOf(side).orElseThrow()))
                    .toList();
            scope.addAll(ofRows);
            Sides.variables(model, conflict.members()).flatMap(Sides::of).forEachOrdered(scope::add);
            Model part = Subsystem.of(model, scope, name -> true).model();
            if (ofRows.stream().map(Inequality::name).distinct().count() > MOST_ROWS_OF_A_CONFLICT
                    || part.rows().size() > MOST_ROWS) {
                break;
            }
            Map<Inequality, Rational> allowed = prices.only(scope).byName();
            Optional<Search> least = search(part, allowed, subproblems.partial(), Optional.empty());
            if (least.isEmpty()) {
                break;
            }
            Bound bound = least.get().bound(List.copyOf(scope));
            standby.ifPresent(repair -> early.accept(new Repaired(repair, bound)));
            if (least.get().reason.isPresent()) {
                break;
            }
            List<SideChange> changes = sparse(part, least.get()).changes();
            Diagnoser.State mended = subproblems.diagnose(Checks.mended(model, changes));
            if (mended.conflicts().isEmpty()) {
                return Optional.of(new Repaired(new RepairCandidate(changes, mended.solution()), bound));
            }
            conflict = mended.conflicts().get(0);
        }
        return Optional.empty();
    }

    /** Returns nothing if there is no repair. The model must be infeasible. */
    Optional<Repaired> ofWhole() {
        Model model = prices.model();
        Supplier<Options> options = subproblems.partial();
        boolean limited = options.get().timeLimit().isPresent();
        return search(model, prices.byName(), options, standby).map(least -> {
            Bound bound = least.bound(List.of());
            if (least.reason.isPresent() || (limited && mayTie(least))) {
                early.accept(new Repaired(least.repair, bound));
            }
            least.reason.ifPresent(reason -> {
                throw new OutOfReach(
                        limited
                                ? "in the search, which gets only part of the time so that its result can be verified, "
                                        + reason
                                : reason);
            });
            return new Repaired(sparse(model, least), bound);
        });
    }

    /** Returns nothing if there is no repair. */
    private static Optional<Search> search(
            Model model,
            Map<Inequality, Rational> allowed,
            Supplier<Options> options,
            Optional<RepairCandidate> standby) {
        Model elastic = ElasticModel.of(model, allowed);
        Function<PointCertificate, RepairCandidate> around =
                point -> RepairCandidate.around(model, Points.inModelOrder(model, point), allowed.keySet());
        Optional<PartByPart.Sum> apart =
                PartByPart.minimize(elastic, options, standby.map(repair -> stretched(elastic, model, repair)));
        if (apart.isPresent()) {
            Proof proof = apart.get().proof();
            return Optional.of(new Search(
                    around.apply(proof.point().orElseThrow()),
                    Optional.of(proof),
                    apart.get().costly(),
                    apart.get().reason()));
        }
        boolean large = model.nonzeros() > LinearRepair.MOST_NONZEROS_FOR_EXACTNESS;
        Findings found = Optimizer.optimize(elastic, large ? GAP : Rational.ZERO, options.get(), null);
        Checkpoint.poll();
        if (found.point().isEmpty() && found.reason().isPresent()) {
            throw new OutOfReach(found.reason().get());
        }
        return found.point()
                .map(point -> new Search(
                        around.apply(point),
                        found.integerProof()
                                .map(proof -> (Proof) proof.certificate())
                                .filter(proof -> proof.point().isPresent()),
                        1,
                        found.reason()));
    }

    /** Returns a repair's point with the elastic variables that make it a solution of the elastic model. */
    private static PointCertificate stretched(Model elastic, Model model, RepairCandidate repair) {
        Rational[] values = Points.inModelOrder(elastic, repair.point());
        for (Row row : elastic.rows()) {
            Terms terms = row.terms();
            Rational activity = Points.activity(terms, values);
            Rational shift = Arithmetic.difference(Program.clamped(row.sides(), activity), activity);
            IntStream.range(0, terms.size())
                    .filter(k -> terms.variable(k) >= model.variables().size()
                            && terms.coefficient(k).signum() == shift.signum())
                    .forEach(k -> values[terms.variable(k)] = Fractions.shortened(shift.abs()));
        }
        return Certificates.point(elastic, values);
    }

    private static boolean mayTie(Search least) {
        return least.repair.changes().size() > least.parts;
    }

    /**
     * An optimum may spread a change over sides that tie. This solves again with only the sides that have moved, each
     * priced slightly above the one before.
     */
    private RepairCandidate sparse(Model model, Search least) {
        if (!mayTie(least)) {
            return least.repair;
        }
        List<Inequality> sides = least.repair.moved();
        Map<Inequality, Rational> tilted = new LinkedHashMap<>();
        sides.forEach(side -> tilted.put(
                side,
                requireNonNull(prices.byName().get(side))
                        .multiply(Fractions.rounded(1 + TILT * tilted.size() / sides.size(), 1e-9))));
        return search(model, tilted, subproblems::unlimited, Optional.empty())
                .map(Search::repair)
                .filter(other -> cost(other) <= (1 + AS_GOOD) * cost(least.repair))
                .orElse(least.repair);
    }

    private double cost(RepairCandidate repair) {
        return Checks.cost(repair.changes(), prices.byName(), false).estimate();
    }
}
