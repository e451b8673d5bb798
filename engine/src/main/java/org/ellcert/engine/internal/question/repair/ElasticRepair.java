package org.ellcert.engine.internal.question.repair;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.mip.solver.IntegerFindings;
import org.ellcert.engine.internal.mip.solver.PartByPart;
import org.ellcert.engine.internal.mip.tree.OutOfReach;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.optimize.Optimizer;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.proof.ElasticModel;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.Proof;
import org.jspecify.annotations.Nullable;

/** Finds the repair of least weighted change, as the optimum of the elastic program. */
final class ElasticRepair {
    /**
     * Up to this many nonzeros the optimum is exact, so that round numbers stay round. Larger models are solved within
     * a gap, which is far cheaper.
     */
    static final long MOST_NONZEROS_FOR_EXACTNESS = 20_000;

    private static final Rational GAP = Rational.ofDecimal(1, -7);

    /** A repair with fewer changes is preferred if it costs at most this fraction more. */
    private static final double AS_GOOD = 4e-7;

    /** In a solution that is only optimal within a gap, a change below this fraction of the cost counts as noise. */
    private static final double NOISE = 1e-6;

    /** The largest fraction by which prices are perturbed to break ties. */
    private static final double TILT = 1e-3;

    private final Model model;
    private final Map<Inequality, Rational> prices;
    private final Subproblems subproblems;
    private final Findings optimum;
    private @Nullable RepairCandidate first;

    ElasticRepair(Model model, Map<Inequality, Rational> prices, Subproblems subproblems) {
        this.model = model;
        this.prices = prices;
        this.subproblems = subproblems;
        optimum = solve(prices, Relaxations.hasIntegers(model) ? subproblems::partial : subproblems::unlimited);
        if (optimum.point().isEmpty() && optimum.reason().isPresent()) {
            Checkpoint.poll();
            throw new OutOfReach(optimum.reason().get());
        }
    }

    private Findings solve(Map<Inequality, Rational> allowed, Supplier<Options> options) {
        Model elastic = ElasticModel.of(model, allowed);
        Optional<IntegerFindings> apart =
                Relaxations.hasIntegers(model) ? PartByPart.minimize(elastic, options) : Optional.empty();
        if (apart.isPresent()) {
            return Findings.of(apart.get(), Rational.ZERO);
        }
        if (model.nonzeros() > MOST_NONZEROS_FOR_EXACTNESS) {
            Findings near = Optimizer.optimize(elastic, GAP, options.get(), null);
            // Below a cost of 1 the gap is absolute, and may be wide for a small repair.
            boolean wide = near.verdict() == ObjectiveVerdict.BOUNDED
                    && near.lower().orElseThrow().estimate()
                            < (1 - 5 * GAP.estimate())
                                    * near.upper().orElseThrow().estimate();
            if (!wide) {
                return near;
            }
        }
        return Optimizer.optimize(elastic, Rational.ZERO, options.get(), null);
    }

    boolean exists() {
        return optimum.point().isPresent();
    }

    /** Returns why the elastic program was not solved to optimality or within the gap, if it was not. */
    Optional<String> reason() {
        return optimum.reason();
    }

    Optional<Evidence> bound() {
        return optimum.proof()
                .<Evidence>map(proof -> new Evidence.Bounds(proof.certificate()))
                .or(() -> optimum.integerProof()
                        .filter(proof -> proof.certificate().point().isPresent())
                        .map(proof -> new Evidence.Steps((Proof) proof.certificate())));
    }

    Rational lower() {
        return bound().flatMap(proved -> optimum.lower())
                .filter(value -> value.signum() > 0)
                .orElse(Rational.ZERO);
    }

    RepairCandidate first() {
        if (first == null) {
            first = RepairCandidate.around(model, optimum.point().orElseThrow(), prices.keySet());
        }
        return first;
    }

    /**
     * Returns a repair of about the same cost with as few changes as can be found cheaply. An interior-point optimum
     * spreads the change over all sides that tie, and a solution within a gap moves every side a little. So this solves
     * again with perturbed prices that break the ties, and then with only the sides whose change is not noise.
     */
    RepairCandidate sparse() {
        RepairCandidate best = first();
        double most = cost(best) * (1 + AS_GOOD);
        boolean exact = optimum.verdict() == ObjectiveVerdict.OPTIMAL;
        // If a row and a bound tie, prefer the row, which is more often the mistake. Rows come first in the prices.
        if (exact
                && !Relaxations.hasIntegers(model)
                && best.changes().stream().anyMatch(change -> change.side().kind() == Inequality.Kind.VARIABLE)) {
            best = better(best, List.copyOf(prices.keySet()), TILT, most);
        }
        for (double tilt : new double[] {TILT, 0, 0}) {
            List<Inequality> sides = best.changes().stream()
                    .filter(change -> exact || cost(change) > NOISE * most)
                    .map(SideChange::side)
                    .toList();
            if (reason().isPresent() || (sides.size() == best.changes().size() && (tilt == 0 || sides.size() == 1))) {
                break;
            }
            best = better(best, sides, tilt, most);
        }
        return best;
    }

    /**
     * Solves again with only the given sides, each priced slightly above the one before. Returns the known repair if
     * the new one costs too much or has more changes.
     */
    private RepairCandidate better(RepairCandidate known, List<Inequality> sides, double tilt, double most) {
        Map<Inequality, Rational> tilted = new LinkedHashMap<>();
        sides.forEach(side -> tilted.put(
                side,
                requireNonNull(prices.get(side))
                        .multiply(Fractions.rounded(1 + tilt * tilted.size() / sides.size(), 1e-9))));
        Optional<RepairCandidate> found =
                solve(tilted, subproblems::unlimited).point().map(point -> RepairCandidate.around(model, point, sides));
        Checkpoint.poll();
        return found.filter(other -> cost(other) <= most
                        && other.changes().size() <= known.changes().size())
                .orElse(known);
    }

    private double cost(SideChange change) {
        return requireNonNull(prices.get(change.side())).estimate()
                * change.amount().estimate();
    }

    private double cost(RepairCandidate candidate) {
        return candidate.changes().stream().mapToDouble(this::cost).sum();
    }
}
