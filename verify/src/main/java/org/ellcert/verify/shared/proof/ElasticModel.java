package org.ellcert.verify.shared.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Sides;

/**
 * The elastic program of a model. Each side with a price gets a nonnegative elastic variable by which it may be
 * violated, and the objective minimises the sum of price × elastic variable. Any repair, with a solution of the mended
 * model, gives a solution of this program at no greater cost. So a lower bound on its optimum holds for all repairs.
 */
public final class ElasticModel {
    private ElasticModel() {}

    /** The model's own variables come first, in their order. */
    public static Model of(Model model, Map<Inequality, Rational> prices) {
        String prefix = "~";
        while (isInUse(model, prefix)) {
            prefix += "~";
        }
        List<Variable> variables =
                new ArrayList<>(Sides.without(model, prices::containsKey).variables());
        List<Row> rows = new ArrayList<>();
        List<Rational> costs = new ArrayList<>();
        for (Part part : parts(model, prices, prefix)) {
            Checkpoint.poll();
            Terms terms = part.row.terms();
            int[] positions = IntStream.range(0, terms.size() + 2)
                    .map(k -> k < terms.size() ? terms.variable(k) : 0)
                    .toArray();
            Rational[] coefficients = IntStream.range(0, positions.length)
                    .mapToObj(k -> k < terms.size() ? terms.coefficient(k) : Rational.ZERO)
                    .toArray(Rational[]::new);
            for (int k = 0; k < part.movable.size(); k++) {
                Inequality side = part.movable.get(k);
                positions[terms.size() + k] = variables.size();
                coefficients[terms.size() + k] = Rational.of(side.side() == Side.LOWER ? 1 : -1);
                variables.add(new Variable(prefix + costs.size(), Interval.NONNEGATIVE));
                costs.add(requireNonNull(prices.get(side)));
            }
            rows.add(new Row(part.row.name(), Terms.of(positions, coefficients, positions.length), part.row.sides()));
        }
        Terms objective = Terms.of(
                IntStream.range(model.variables().size(), variables.size()).toArray(),
                costs.toArray(new Rational[0]),
                costs.size());
        return Model.of(variables, rows, Origin.CODE).withObjective(Objective.minimize(objective, Rational.ZERO));
    }

    private static boolean isInUse(Model model, String prefix) {
        return Stream.concat(
                        model.variables().stream().map(Variable::name),
                        model.rows().stream().map(Row::name))
                .anyMatch(name -> name.startsWith(prefix));
    }

    /** A row of the elastic model, before it gets a variable for each of its sides that can move. */
    private record Part(Row row, List<Inequality> movable) {}

    private static List<Part> parts(Model model, Map<Inequality, Rational> prices, String prefix) {
        List<Part> parts = new ArrayList<>();
        for (Row row : model.rows()) {
            add(parts, row, side -> Inequality.ofRow(row.name(), side), prices, prefix);
        }
        for (int j = 0; j < model.variables().size(); j++) {
            Variable variable = model.variables().get(j);
            Interval movable = Interval.FREE;
            for (Side side : Side.values()) {
                movable = prices.containsKey(Inequality.ofVariable(variable.name(), side))
                        ? movable.with(side, variable.bounds().side(side))
                        : movable;
            }
            if (!movable.equals(Interval.FREE)) {
                add(
                        parts,
                        new Row(prefix + parts.size(), Terms.unit(j), movable),
                        side -> Inequality.ofVariable(variable.name(), side),
                        prices,
                        prefix);
            }
        }
        return parts;
    }

    /**
     * A row whose lower side exceeds its upper side becomes two rows. As one row it would stay infeasible, because
     * elastic variables only shift its activity.
     */
    private static void add(
            List<Part> parts,
            Row row,
            Function<Side, Inequality> named,
            Map<Inequality, Rational> prices,
            String prefix) {
        Interval sides = row.sides();
        if (Sides.areCrossed(sides)) {
            add(parts, new Row(row.name(), row.terms(), sides.with(Side.UPPER, null)), named, prices, prefix);
            add(
                    parts,
                    new Row(prefix + parts.size(), row.terms(), sides.with(Side.LOWER, null)),
                    named,
                    prices,
                    prefix);
        } else {
            parts.add(new Part(
                    row,
                    Stream.of(Side.values())
                            .filter(side -> sides.side(side) != null)
                            .map(named)
                            .filter(prices::containsKey)
                            .toList()));
        }
    }
}
