package org.ellcert.engine.internal.repair;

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
import org.ellcert.engine.internal.explain.Diagnoser;
import org.ellcert.engine.internal.explain.ProvedConflict;
import org.ellcert.engine.internal.optimize.Findings;
import org.ellcert.engine.internal.optimize.Optimizer;
import org.ellcert.engine.internal.tree.OutOfReach;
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
import org.ellcert.verify.shared.proof.RepairProof;

/**
 * The repair that moves the fewest sides, by implicit hitting sets (Parker and Ryan, 1996). The cheapest choice of sides that
 * meets every known conflict bounds the cost from below. Either it is a repair, or the model without it has a new conflict.
 */
final class HittingSetSearch {
    /** Hears of each better repair or bound. */
    interface Listener {
        void found(
                RepairCandidate candidate,
                Rational lower,
                List<RepairProof.Obstacle> conflicts,
                Optional<Evidence> bound);
    }

    private final Model model;
    private final Map<Inequality, Rational> prices;
    private final Subproblems subproblems;
    private final Listener listener;
    private final List<RepairProof.Obstacle> conflicts = new ArrayList<>();

    /** How many of the known conflicts each side is in. */
    private final Map<Inequality, Integer> frequencies = new HashMap<>();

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

    /** Goes on until the bound meets the cost. */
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

    /** Takes a member out of one conflict after another, until that makes a repair or costs as much as the best. */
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
            chosen.add(Collections.max(
                    members,
                    Comparator.comparingDouble(
                            side -> (frequencies.getOrDefault(side, 0) + (known.contains(side) ? 0.5 : 0))
                                    / requireNonNull(prices.get(side)).estimate())));
        }
    }

    /** Returns the cheapest choice that meets every known conflict, and takes its cost as the bound. */
    private Set<Inequality> cover() {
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
