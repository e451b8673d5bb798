package org.ellcert.engine.internal.question.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.mip.tree.OutOfReach;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.optimize.Optimizer;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.proof.CoverModel;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.RepairProof.Obstacle;

/**
 * Finds the repair that moves the fewest sides, by implicit hitting sets (Parker and Ryan, 1996). Every repair moves a
 * member of every conflict, so the cheapest hitting set of the known conflicts is a lower bound on the cost. Either the
 * model is feasible without the sides of that set, which is then optimal, or it has a new conflict.
 */
final class HittingSetSearch {
    private static final int FEWEST_FOR_A_BOUND = 4;

    private final Prices prices;
    private final Subproblems subproblems;
    private final Obstacles obstacles;
    private final Consumer<Repaired> onBetter;
    private final List<Obstacle> conflicts = new ArrayList<>();

    /** How many of the known conflicts each side is in. */
    private final Map<Inequality, Integer> frequencies = new HashMap<>();

    private int nextCover = FEWEST_FOR_A_BOUND;
    private RepairCandidate best;
    private Bound bound = Bound.NONE;

    /** Starts from a repair of an infeasible model. */
    HittingSetSearch(Prices prices, Subproblems subproblems, RepairCandidate start, Consumer<Repaired> onBetter) {
        this.prices = prices;
        this.subproblems = subproblems;
        this.onBetter = onBetter;
        obstacles = new Obstacles(prices, subproblems);
        best = start;
    }

    /** Searches until the lower bound equals the cost of the best repair. */
    void run() {
        Set<Inequality> choice = Set.of();
        while (bound.lower().compareTo(cost(best.moved())) < 0) {
            extend(choice);
            choice = cover();
        }
    }

    /** Proves only the bound from the conflicts that come first. */
    void boundOnce() {
        conflicts.addAll(obstacles.without(Set.of()));
        cover();
    }

    private Rational price(Inequality side) {
        return requireNonNull(prices.byName().get(side));
    }

    private Rational cost(Collection<Inequality> sides) {
        return sides.stream().map(this::price).reduce(Rational.ZERO, Rational::add);
    }

    /**
     * Extends a choice of sides greedily, by a member of one new conflict after another, until it gives a repair or
     * costs as much as the best one.
     */
    private void extend(Set<Inequality> start) {
        Set<Inequality> chosen = new LinkedHashSet<>(start);
        Set<Inequality> known = Set.copyOf(best.moved());
        Comparator<Inequality> promise = Comparator.comparingDouble(
                side -> (frequencies.getOrDefault(side, 0) + (known.contains(side) ? 0.5 : 0))
                        / price(side).estimate());
        for (Rational left = cost(known).subtract(cost(chosen)); left.signum() > 0; ) {
            List<Obstacle> found = obstacles.without(chosen);
            if (found.isEmpty()) {
                best = leastChangeOf(chosen);
                onBetter.accept(new Repaired(best, bound));
                return;
            }
            conflicts.addAll(found);
            found.forEach(conflict -> conflict.members().forEach(side -> frequencies.merge(side, 1, Integer::sum)));
            // With many independent conflicts this loop is long, and a limit should find a bound from those so far.
            if (conflicts.size() >= nextCover) {
                cover();
            }
            for (Obstacle conflict : found) {
                if (conflict.members().stream().noneMatch(chosen::contains)) {
                    Inequality side = Collections.max(conflict.members(), promise);
                    chosen.add(side);
                    left = left.subtract(price(side));
                }
            }
        }
    }

    private RepairCandidate leastChangeOf(Set<Inequality> sides) {
        Prices allowed = prices.only(sides);
        return (Relaxations.hasIntegers(prices.model())
                        ? new IntegerRepair(allowed, subproblems, Optional.empty(), early -> {}).ofWhole()
                        : new LinearRepair(allowed, new Ledger(subproblems.unlimited()), null).ofWhole())
                .orElseThrow()
                .candidate();
    }

    /** Returns the cheapest hitting set of the known conflicts, and raises the lower bound to its cost. */
    private Set<Inequality> cover() {
        nextCover = FEWEST_FOR_A_BOUND + conflicts.size() * 3 / 2;
        CoverModel cover = CoverModel.of(conflicts, prices.byName());
        Findings cheapest = Optimizer.optimize(cover.model(), Rational.ZERO, subproblems.unlimited(), null);
        Checkpoint.poll();
        cheapest.reason().ifPresent(reason -> {
            throw new OutOfReach(reason);
        });
        if (cheapest.lower().orElseThrow().compareTo(bound.lower()) > 0) {
            Proof proof = (Proof) cheapest.integerProof().orElseThrow().certificate();
            bound = new Bound(
                    cheapest.lower().get(), List.copyOf(conflicts), List.of(), Optional.of(new Evidence.Steps(proof)));
            onBetter.accept(new Repaired(best, bound));
        }
        PointCertificate point = cheapest.point().orElseThrow();
        return IntStream.range(0, cover.sides().size())
                .filter(j ->
                        point.value(cover.model().variables().get(j).name()).signum() != 0)
                .mapToObj(cover.sides()::get)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
