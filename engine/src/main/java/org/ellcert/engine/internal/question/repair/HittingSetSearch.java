package org.ellcert.engine.internal.question.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.mip.tree.OutOfReach;
import org.ellcert.engine.internal.question.explain.Diagnoser;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.optimize.Optimizer;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.CoverModel;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedConflict;
import org.ellcert.verify.shared.proof.RepairProof;

/**
 * Finds the repair that moves the fewest sides, by implicit hitting sets (Parker and Ryan, 1996). Every repair moves a
 * member of every conflict, so the cheapest hitting set of the known conflicts is a lower bound on the cost. Either the
 * model is feasible without the sides of that set, which is then optimal, or it has a new conflict.
 */
final class HittingSetSearch {
    /** Receives each better repair or bound. */
    interface Listener {
        void found(
                RepairCandidate candidate,
                Rational lower,
                List<RepairProof.Obstacle> conflicts,
                Optional<Evidence> bound);
    }

    private static final int FEWEST_FOR_A_BOUND = 4;

    private final Model model;
    private final Map<Inequality, Rational> prices;
    private final Subproblems subproblems;
    private final Listener listener;
    private final List<RepairProof.Obstacle> conflicts = new ArrayList<>();

    /** How many of the known conflicts each side is in. */
    private final Map<Inequality, Integer> frequencies = new HashMap<>();

    private int nextCover = FEWEST_FOR_A_BOUND;
    private RepairCandidate best;
    private Rational lower = Rational.ZERO;
    private List<RepairProof.Obstacle> covered = List.of();
    private Optional<Evidence> bound = Optional.empty();

    /** Starts from a repair of an infeasible model. */
    HittingSetSearch(
            Model model,
            Map<Inequality, Rational> prices,
            Subproblems subproblems,
            RepairCandidate start,
            Listener listener) {
        this.model = model;
        this.prices = prices;
        this.subproblems = subproblems;
        this.listener = listener;
        best = start;
    }

    /** Searches until the lower bound equals the cost of the best repair. */
    void run() {
        Set<Inequality> choice = Set.of();
        while (lower.compareTo(cost(moved(best))) < 0) {
            extend(choice);
            choice = cover();
        }
    }

    private static List<Inequality> moved(RepairCandidate candidate) {
        return candidate.changes().stream().map(SideChange::side).toList();
    }

    private Rational cost(Collection<Inequality> sides) {
        return sides.stream().map(side -> requireNonNull(prices.get(side))).reduce(Rational.ZERO, Rational::add);
    }

    /**
     * Extends a choice of sides greedily, by a member of one new conflict after another, until it gives a repair or
     * costs as much as the best one.
     */
    private void extend(Set<Inequality> start) {
        Set<Inequality> chosen = new LinkedHashSet<>(start);
        Set<Inequality> known = Set.copyOf(moved(best));
        while (cost(chosen).compareTo(cost(known)) < 0) {
            Diagnoser.State rest = subproblems.diagnose(Sides.without(model, chosen::contains));
            if (rest.conflicts().isEmpty()) {
                Map<Inequality, Rational> allowed = new LinkedHashMap<>(prices);
                allowed.keySet().retainAll(chosen);
                best = new ElasticRepair(model, allowed, subproblems).sparse();
                listener.found(best, lower, covered, bound);
                return;
            }
            ProvedConflict conflict = rest.conflicts().get(0);
            List<Inequality> members =
                    conflict.members().stream().filter(prices::containsKey).toList();
            conflicts.add(new RepairProof.Obstacle(
                    members,
                    conflict.proof()
                            .<Evidence>map(proof -> new Evidence.Farkas((FarkasCertificate) proof.certificate()))
                            .orElseGet(() -> new Evidence.Steps((Proof)
                                    conflict.integerProof().orElseThrow().certificate()))));
            members.forEach(side -> frequencies.merge(side, 1, Integer::sum));
            // With many independent conflicts this loop is long, and a limit should find a bound from those so far.
            if (conflicts.size() >= nextCover) {
                cover();
            }
            chosen.add(Collections.max(
                    members,
                    Comparator.comparingDouble(
                            side -> (frequencies.getOrDefault(side, 0) + (known.contains(side) ? 0.5 : 0))
                                    / requireNonNull(prices.get(side)).estimate())));
        }
    }

    /** Returns the cheapest hitting set of the known conflicts, and raises the lower bound to its cost. */
    private Set<Inequality> cover() {
        nextCover = FEWEST_FOR_A_BOUND + conflicts.size() * 3 / 2;
        CoverModel cover = CoverModel.of(conflicts, prices);
        Findings cheapest = Optimizer.optimize(cover.model(), Rational.ZERO, subproblems.unlimited(), null);
        Checkpoint.poll();
        cheapest.reason().ifPresent(reason -> {
            throw new OutOfReach(reason);
        });
        if (cheapest.lower().orElseThrow().compareTo(lower) > 0) {
            lower = cheapest.lower().get();
            covered = List.copyOf(conflicts);
            bound = Optional.of(new Evidence.Steps(
                    (Proof) cheapest.integerProof().orElseThrow().certificate()));
            listener.found(best, lower, covered, bound);
        }
        PointCertificate point = cheapest.point().orElseThrow();
        return IntStream.range(0, cover.sides().size())
                .filter(j ->
                        point.value(cover.model().variables().get(j).name()).signum() != 0)
                .mapToObj(cover.sides()::get)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
