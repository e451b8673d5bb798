package org.ellcert.engine.internal.question.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.question.explain.Diagnoser;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.ProvedConflict;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Finds the least repair of a large model with local faults, by constraint generation. The least repair of a part of
 * the model is a lower bound for the whole. Either it makes the whole model feasible too, or the repaired model has a
 * conflict, whose rows are added to the part.
 */
final class LocalRepair {
    /** A repair of the whole model, and the part whose optimum shows that it is the least. */
    record Found(RepairCandidate candidate, List<Inequality> scope, ElasticRepair ofPart) {}

    private static final int MOST_ROUNDS = 40;
    private static final int MOST_ROWS_OF_A_CONFLICT = 500;
    private static final int MOST_ROWS = 4000;

    /** About this many neighbouring rows are added with each conflict, which saves most further rounds. */
    private static final int NEIGHBOURS = 150;

    /** A row with more terms than this links distant parts of the model, and does not count as a neighbour. */
    private static final int LONGEST_NEIGHBOUR = 40;

    private final Model model;
    private final Map<Inequality, Rational> prices;
    private final Subproblems subproblems;
    private final Set<Inequality> scope = new LinkedHashSet<>();
    private final Map<Integer, List<Row>> shortRowsOf = new HashMap<>();

    LocalRepair(Model model, Map<Inequality, Rational> prices, Subproblems subproblems) {
        this.model = model;
        this.prices = prices;
        this.subproblems = subproblems;
        // Every further row makes branch and bound much slower, so a model with integers gets no neighbours.
        if (!Relaxations.hasIntegers(model)) {
            model.rows().stream()
                    .filter(row -> row.terms().size() <= LONGEST_NEIGHBOUR)
                    .forEach(row -> variables(row)
                            .forEach(j -> shortRowsOf
                                    .computeIfAbsent(j, none -> new ArrayList<>())
                                    .add(row)));
        }
    }

    /** Starts from a conflict of the model. Returns nothing if the faults are not local, or there is no repair. */
    Optional<Found> from(ProvedConflict first) {
        ProvedConflict conflict = first;
        for (int round = 0;
                round < MOST_ROUNDS && rows(conflict.members()).count() <= MOST_ROWS_OF_A_CONFLICT;
                round++) {
            widen(conflict);
            Model part = Subsystem.of(model, scope, name -> true).model();
            if (part.rows().size() > MOST_ROWS) {
                break;
            }
            Map<Inequality, Rational> allowed = new LinkedHashMap<>(prices);
            allowed.keySet().retainAll(scope);
            ElasticRepair least = new ElasticRepair(part, allowed, subproblems);
            if (!least.exists() || least.reason().isPresent()) {
                break;
            }
            List<SideChange> changes = least.sparse().changes();
            Diagnoser.State mended = subproblems.diagnose(Checks.mended(model, changes));
            if (mended.conflicts().isEmpty()) {
                return Optional.of(
                        new Found(new RepairCandidate(changes, mended.solution()), List.copyOf(scope), least));
            }
            conflict = mended.conflicts().get(0);
        }
        return Optional.empty();
    }

    private Stream<Row> rows(List<Inequality> sides) {
        return sides.stream()
                .filter(side -> side.kind() == Inequality.Kind.ROW)
                .map(side -> model.rowOf(side).orElseThrow());
    }

    private static IntStream variables(Row row) {
        return IntStream.range(0, row.terms().size()).map(row.terms()::variable);
    }

    /** Adds the conflict and the rows nearest to it, with both their sides and the bounds of their variables. */
    private void widen(ProvedConflict conflict) {
        List<Row> near = new ArrayList<>(rows(conflict.members()).toList());
        Set<String> seen = near.stream().map(Row::name).collect(Collectors.toCollection(HashSet::new));
        int enough = near.size() + NEIGHBOURS;
        for (int next = 0; next < near.size() && near.size() < enough; next++) {
            variables(near.get(next))
                    .boxed()
                    .flatMap(j -> shortRowsOf.getOrDefault(j, List.of()).stream())
                    .filter(row -> near.size() < enough && seen.add(row.name()))
                    .forEachOrdered(near::add);
        }
        List<Inequality> sides = Stream.concat(
                        conflict.members().stream(), near.stream().flatMap(Sides::of))
                .toList();
        scope.addAll(sides);
        Sides.variables(model, sides).flatMap(Sides::of).forEachOrdered(scope::add);
    }
}
