package org.ellcert.engine.internal.repair;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.exact.Fractions;
import org.ellcert.engine.internal.optimize.Findings;
import org.ellcert.engine.internal.optimize.Optimizer;
import org.ellcert.engine.internal.tree.OutOfReach;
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

/** The repair of least weighted change: the optimum of the elastic model. */
final class ElasticRepair {
    /** Up to this many nonzeros the optimum is exact, so that round numbers stay round. Beyond, a gap is far cheaper. */
    static final long MOST_NONZEROS_FOR_EXACTNESS = 20_000;

    private static final Rational GAP = Rational.ofDecimal(1, -7);

    /** A repair with fewer changes may cost this share more. */
    private static final double AS_GOOD = 4e-7;

    /** Within a gap, a change below this share of the cost is taken for none. */
    private static final double NOISE = 1e-6;

    /** The share by which prices are raised to break ties. */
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
        optimum = solve(prices, Relaxations.hasIntegers(model) ? subproblems.partial() : subproblems.unlimited());
        if (optimum.point().isEmpty() && optimum.reason().isPresent()) {
            throw new OutOfReach(optimum.reason().get());
        }
    }

    private Findings solve(Map<Inequality, Rational> allowed, Options options) {
        Model elastic = ElasticModel.of(model, allowed).model();
        if (model.nonzeros() > MOST_NONZEROS_FOR_EXACTNESS) {
            Findings near = Optimizer.optimize(elastic, GAP, options, null);
            // Below a cost of 1 the gap is absolute, and may be wide for a small repair.
            boolean wide = near.verdict() == ObjectiveVerdict.BOUNDED
                    && near.lower().orElseThrow().estimate()
                            < (1 - 5 * GAP.estimate())
                                    * near.upper().orElseThrow().estimate();
            if (!wide) {
                return near;
            }
        }
        return Optimizer.optimize(elastic, Rational.ZERO, options, null);
    }

    boolean exists() {
        return optimum.point().isPresent();
    }

    /** Returns why the bound is not near the cost, if it is not. */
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
     * An interior-point optimum spreads the change over all sides that tie, and within a gap it moves every side a little. So
     * this solves again at prices that break the ties, and then among the sides that matter.
     */
    RepairCandidate sparse() {
        RepairCandidate best = first();
        double most = cost(best) * (1 + AS_GOOD);
        boolean exact = optimum.verdict() == ObjectiveVerdict.OPTIMAL;
        // Where a row and a bound tie, the row is more often what is wrong.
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

    /** Solves among those sides, each a little dearer than the one before. Keeps the known repair if the new one is worse. */
    private RepairCandidate better(RepairCandidate known, List<Inequality> sides, double tilt, double most) {
        Map<Inequality, Rational> tilted = new LinkedHashMap<>();
        sides.forEach(side -> tilted.put(
                side,
                requireNonNull(prices.get(side))
                        .multiply(Fractions.rounded(1 + tilt * tilted.size() / sides.size(), 1e-9))));
        Optional<RepairCandidate> found = solve(tilted, subproblems.unlimited())
                .point()
                .map(point -> RepairCandidate.around(model, point, sides));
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
