package org.ellcert.engine.internal.mip.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Step;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * A part of a model that shares no variable with the rest, with its share of the objective and without the constant.
 *
 * @param positions for each of its variables, the position in the whole model
 */
public record Component(Model model, int[] positions) {
    /**
     * Splits a model that is minimised, and returns the parts from the smallest to the largest. Each has an integer
     * variable, if the model has: the parts without one are joined to the first that has.
     */
    public static List<Component> of(Model whole) {
        int[] owner = owners(whole);
        Map<Integer, IntList> variables = new LinkedHashMap<>();
        int[] local = new int[owner.length];
        for (int j = 0; j < owner.length; j++) {
            IntList own = variables.computeIfAbsent(owner[j], root -> new IntList());
            local[j] = own.size();
            own.add(j);
        }
        if (variables.size() < 2) {
            return List.of(new Component(whole, local));
        }
        Map<Integer, List<Row>> rows = whole.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> owner[row.terms().size() == 0 ? 0 : row.terms().variable(0)]));
        Terms costs = whole.objective().terms();
        Map<Integer, List<Integer>> costly =
                IntStream.range(0, costs.size()).boxed().collect(Collectors.groupingBy(k -> owner[costs.variable(k)]));
        List<Component> parts = new ArrayList<>();
        variables.forEach((root, own) -> {
            Checkpoint.poll();
            List<Row> ownRows = rows.getOrDefault(root, List.of()).stream()
                    .map(row -> new Row(row.name(), Subsystem.renumbered(row.terms(), j -> local[j]), row.sides()))
                    .toList();
            List<Integer> terms = costly.getOrDefault(root, List.of());
            Terms objective = Terms.of(
                    terms.stream().mapToInt(k -> local[costs.variable(k)]).toArray(),
                    terms.stream().map(costs::coefficient).toArray(Rational[]::new),
                    terms.size());
            int[] positions = own.toArray();
            Model part = Model.of(
                    Arrays.stream(positions).mapToObj(whole.variables()::get).toList(), ownRows, Origin.CODE);
            parts.add(new Component(part.withObjective(Objective.minimize(objective, Rational.ZERO)), positions));
        });
        parts.sort(Comparator.comparingLong(part -> part.model.nonzeros()));
        return parts;
    }

    /** Returns the number of rows in the largest part. */
    public static long mostRows(Model whole) {
        int[] owner = owners(whole);
        int[] rows = new int[owner.length];
        whole.rows().stream()
                .filter(row -> row.terms().size() > 0)
                .forEach(row -> rows[owner[row.terms().variable(0)]]++);
        return Arrays.stream(rows).max().orElse(0);
    }

    /** Returns for each variable one that stands for its part, by union-find. */
    private static int[] owners(Model whole) {
        int[] parent = IntStream.range(0, whole.variables().size()).toArray();
        for (Row row : whole.rows()) {
            for (int k = 1; k < row.terms().size(); k++) {
                parent[root(parent, row.terms().variable(k))] =
                        root(parent, row.terms().variable(0));
            }
        }
        int[] owner =
                IntStream.range(0, parent.length).map(j -> root(parent, j)).toArray();
        int[] integers = IntStream.range(0, owner.length)
                .filter(j -> whole.variables().get(j).integer())
                .map(j -> owner[j])
                .toArray();
        BitSet hasInteger = new BitSet();
        Arrays.stream(integers).forEach(hasInteger::set);
        Arrays.setAll(owner, j -> hasInteger.get(owner[j]) ? owner[j] : integers.length == 0 ? 0 : integers[0]);
        return owner;
    }

    private static int root(int[] parent, int start) {
        int j = start;
        while (parent[j] != j) {
            parent[j] = parent[parent[j]];
            j = parent[j];
        }
        return j;
    }

    /** Returns all that the part says but its names, as a key. */
    List<Object> numbers() {
        List<Object> numbers = new ArrayList<>();
        model.variables().forEach(variable -> numbers.add(List.of(variable.bounds(), variable.integer())));
        model.rows().forEach(row -> numbers.add(List.of(row.sides(), numbers(row.terms()))));
        numbers.add(numbers(model.objective().terms()));
        return numbers;
    }

    private static List<?> numbers(Terms terms) {
        return IntStream.range(0, terms.size())
                .mapToObj(k -> Map.entry(terms.variable(k), terms.coefficient(k)))
                .toList();
    }

    /**
     * Returns a step about a model with this part's numbers as one about the whole model, in a proof that has so many
     * steps before the part's.
     */
    Step lift(Step step, Model alike, int before) {
        Constraint own = step.constraint();
        Step.Reason reason = step.reason();
        if (reason instanceof Step.Sum sum) {
            int[] bounds = sum.bounds();
            reason = new Step.Sum(
                    shifted(sum.steps(), before),
                    sum.weights(),
                    bounds == null ? null : shifted(bounds, before),
                    sum.rounded());
        } else if (reason instanceof Step.Given given) {
            reason = new Step.Given(SlabSide.of(alike, given.inequality()).in(model));
        } else if (reason instanceof Step.Join join) {
            reason = new Step.Join(
                    join.first() + before,
                    join.firstAssumption() + before,
                    join.second() + before,
                    join.secondAssumption() + before);
        }
        return new Step(
                step.label(),
                new Constraint(Subsystem.renumbered(own.terms(), j -> positions[j]), own.sense(), own.side()),
                reason,
                step.lastUse() == Step.KEPT ? Step.KEPT : step.lastUse() + before);
    }

    private static int[] shifted(int[] steps, int by) {
        return Arrays.stream(steps).map(step -> step + by).toArray();
    }
}
