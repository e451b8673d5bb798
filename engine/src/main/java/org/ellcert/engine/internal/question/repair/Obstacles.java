package org.ellcert.engine.internal.question.repair;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.lp.program.Folding;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.mip.solver.Component;
import org.ellcert.engine.internal.mip.solver.Trials;
import org.ellcert.engine.internal.question.explain.SingleRows;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedConflict;
import org.ellcert.verify.shared.proof.RepairProof.Obstacle;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Finds conflicts that are left when some sides of a model are dropped, the cheapest way first: single rows against
 * bounds, then a ray of the warm LP, and then a search with integrality in each independent part.
 */
final class Obstacles {
    private final Prices prices;
    private final Model model;
    private final Subproblems subproblems;
    private final Trials trials;
    private final List<Obstacle> obvious;
    private final List<Component> parts;

    /** For each part, the dropped sides with which it was last found feasible. */
    private final Map<Integer, Set<Inequality>> feasibleWithout = new HashMap<>();

    Obstacles(Prices prices, Subproblems subproblems) {
        this.prices = prices;
        this.subproblems = subproblems;
        model = prices.model();
        trials = new Trials(model, new Ledger(subproblems.unlimited()));
        Folding whole = new Folding(prices.system());
        obvious = SingleRows.conflicts(whole.program()).stream()
                .map(weights -> of(SlabSide.certificate(model, whole.weights(weights))))
                .toList();
        parts = Component.of(model.withObjective(Objective.NONE));
    }

    /** Returns conflicts that have none of these sides. There are none only if the rest is feasible. */
    List<Obstacle> without(Set<Inequality> dropped) {
        List<Obstacle> left = obvious.stream()
                .filter(conflict -> conflict.members().stream().noneMatch(dropped::contains))
                .toList();
        if (!left.isEmpty()) {
            return left;
        }
        trials.drop(dropped);
        return trials.farkas(false)
                .map(proof -> List.of(of(proof)))
                .orElseGet(() -> IntStream.range(0, parts.size())
                        .mapToObj(k -> inPart(k, dropped))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private Optional<Obstacle> inPart(int k, Set<Inequality> dropped) {
        Set<Inequality> enough = feasibleWithout.get(k);
        if (enough != null && dropped.containsAll(enough)) {
            return Optional.empty();
        }
        Component part = parts.get(k);
        List<ProvedConflict> found = subproblems
                .diagnose(Sides.without(part.model(), dropped::contains))
                .conflicts();
        if (found.isEmpty()) {
            feasibleWithout.put(
                    k, Sides.of(part.model()).filter(dropped::contains).collect(Collectors.toSet()));
            return Optional.empty();
        }
        ProvedConflict conflict = found.get(0);
        return Optional.of(conflict.proof()
                .map(proof -> of((FarkasCertificate) proof.certificate()))
                .orElseGet(() -> new Obstacle(
                        movable(conflict.members().stream()),
                        new Evidence.Steps(new Subsystem(part.model(), part.positions()).lift((Proof)
                                conflict.integerProof().orElseThrow().certificate())))));
    }

    private Obstacle of(FarkasCertificate proof) {
        return new Obstacle(
                movable(proof.multipliers().stream().map(Multiplier::inequality)), new Evidence.Farkas(proof));
    }

    private List<Inequality> movable(Stream<Inequality> sides) {
        return sides.filter(prices.byName()::containsKey).toList();
    }
}
