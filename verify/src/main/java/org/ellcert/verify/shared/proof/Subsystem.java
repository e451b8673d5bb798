package org.ellcert.verify.shared.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Some inequalities of a model, with the variables that occur in them, under the same names and in the same order.
 *
 * @param positions for each of its variables, the position in the whole model
 */
public record Subsystem(Model model, int[] positions) {
    /**
     * Builds the subsystem of the members, in which every other side and bound is infinite. A variable is integer only
     * if it is integer in the whole model and its name passes the predicate.
     */
    public static Subsystem of(Model whole, Collection<Inequality> members, Predicate<String> integer) {
        SortedMap<Integer, Interval> bounds = new TreeMap<>();
        SortedMap<Integer, Interval> sides = new TreeMap<>();
        for (Inequality member : members) {
            Checkpoint.poll();
            Row row = whole.rowOf(member).orElseThrow();
            for (int k = 0; k < row.terms().size(); k++) {
                bounds.putIfAbsent(row.terms().variable(k), Interval.FREE);
            }
            boolean isRow = member.kind() == Inequality.Kind.ROW;
            Map<Integer, Interval> kept = isRow ? sides : bounds;
            int position = isRow
                    ? whole.rowIndex(row.name()).orElseThrow()
                    : row.terms().variable(0);
            kept.put(
                    position,
                    kept.getOrDefault(position, Interval.FREE)
                            .with(member.side(), row.sides().side(member.side())));
        }
        int[] positions = bounds.keySet().stream().mapToInt(Integer::intValue).toArray();
        List<Variable> variables = new ArrayList<>();
        bounds.forEach((j, interval) -> {
            Variable variable = whole.variables().get(j);
            variables.add(
                    new Variable(variable.name(), interval, variable.integer() && integer.test(variable.name()), 0, 0));
        });
        List<Row> rows = new ArrayList<>();
        sides.forEach((i, interval) -> rows.add(new Row(
                whole.rows().get(i).name(),
                renumbered(whole.rows().get(i).terms(), j -> Arrays.binarySearch(positions, j)),
                interval)));
        return new Subsystem(Model.of(variables, rows, Origin.CODE), positions);
    }

    /** Returns the terms with a new number for each variable. */
    public static Terms renumbered(Terms terms, IntUnaryOperator number) {
        return Terms.of(
                IntStream.range(0, terms.size())
                        .map(terms::variable)
                        .map(number)
                        .toArray(),
                IntStream.range(0, terms.size()).mapToObj(terms::coefficient).toArray(Rational[]::new),
                terms.size());
    }

    /**
     * Turns a proof that this subsystem is infeasible into a proof about the whole model, by renumbering the variables.
     */
    public Proof lift(Proof infeasibility) {
        return infeasibility.withSteps((whole, checker) -> infeasibility.steps().replay(model, step -> {
            Constraint own = step.constraint();
            checker.accept(
                    own.terms().size() == 0
                            ? step
                            : new Step(
                                    step.label(),
                                    new Constraint(renumbered(own.terms(), j -> positions[j]), own.sense(), own.side()),
                                    step.reason(),
                                    step.lastUse()));
        }));
    }
}
