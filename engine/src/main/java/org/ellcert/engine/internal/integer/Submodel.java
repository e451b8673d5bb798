package org.ellcert.engine.internal.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ellcert.verify.internal.rules.Constraint;
import org.ellcert.verify.internal.rules.Proof;
import org.ellcert.verify.internal.rules.Step;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;

/**
 * Some sides of a model's rows, with the variables that they have, under the same names.
 *
 * @param positions for each of its variables, the position in the whole model
 */
public record Submodel(Model model, int[] positions) {
    public static Submodel of(Model whole, Collection<Inequality> sides) {
        SortedMap<Integer, Interval> kept = new TreeMap<>();
        for (Inequality side : sides) {
            int i = whole.rowIndex(side.name()).orElseThrow();
            kept.put(
                    i,
                    kept.getOrDefault(i, Interval.FREE)
                            .with(side.side(), whole.rows().get(i).sides().side(side.side())));
        }
        int[] positions = kept.keySet().stream()
                .map(i -> whole.rows().get(i).terms())
                .flatMapToInt(terms -> IntStream.range(0, terms.size()).map(terms::variable))
                .distinct()
                .sorted()
                .toArray();
        List<Row> rows = new ArrayList<>();
        kept.forEach((i, interval) -> rows.add(new Row(
                whole.rows().get(i).name(),
                renumbered(whole.rows().get(i).terms(), j -> Arrays.binarySearch(positions, j)),
                interval)));
        return new Submodel(
                Model.of(
                        Arrays.stream(positions)
                                .mapToObj(whole.variables()::get)
                                .toList(),
                        rows,
                        Origin.CODE),
                positions);
    }

    private static Terms renumbered(Terms terms, IntUnaryOperator number) {
        return Terms.of(
                IntStream.range(0, terms.size())
                        .map(terms::variable)
                        .map(number)
                        .toArray(),
                IntStream.range(0, terms.size()).mapToObj(terms::coefficient).toArray(Rational[]::new),
                terms.size());
    }

    /** Returns a proof that this has no solution as one about the whole model. */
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
