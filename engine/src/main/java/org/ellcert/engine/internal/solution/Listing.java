package org.ellcert.engine.internal.solution;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;

/** Collects a file's {@link Figures} as they are written, and then matches its rows with the model's. */
final class Listing {
    /** What solvers call a row that has no name, or one that they cannot keep. */
    private static final Pattern MADE_UP = Pattern.compile("((HiGHS_)?[rR]\\.?|cons|_?[cC])[0-9]+|NoName|");

    /** A number for a row. The name is empty in a format without names. */
    record Cell(String name, String number) {}

    private final Model model;
    private final Names rows;
    private final List<Cell> activities = new ArrayList<>();
    private final List<Cell> slacks = new ArrayList<>();
    private final List<List<Cell>> duals = new ArrayList<>();
    private final Map<String, String> reducedCosts = new LinkedHashMap<>();
    private Optional<String> objectiveRow = Optional.empty();
    private Optional<String> flawOfRows = Optional.empty();
    private Optional<String> flawOfDuals = Optional.empty();
    private final Set<String> strangers = new LinkedHashSet<>();

    Listing(Model model) {
        this.model = model;
        rows = new Names(model, Inequality.Kind.ROW);
    }

    boolean knowsRow(String written) {
        return rows.find(written) >= 0;
    }

    void activity(String row, String number) {
        activities.add(new Cell(row, number));
    }

    void slack(String row, String number) {
        slacks.add(new Cell(row, number));
    }

    /** Takes all the dual values of the file. Rows that are not among them have the value zero. */
    void duals(List<Cell> cells) {
        duals.add(cells);
    }

    /** Takes the objective's line among the rows. */
    void objectiveRow(String activity, String dual) {
        objectiveRow = Optional.of(activity);
        if (!dual.isEmpty() && parse(dual).filter(value -> value.signum() == 0).isEmpty()) {
            flawOfDuals = Optional.of("the row of the objective has the dual value " + quote(dual));
        }
    }

    /** Takes a reduced cost, by the model's name for the variable. */
    void reducedCost(String variable, String number) {
        reducedCosts.put(variable, number);
    }

    /** Starts a list of reduced costs that leaves out the zeros. */
    void zeroReducedCosts() {
        model.variables().forEach(variable -> reducedCosts.put(variable.name(), "0"));
    }

    /** Forgets an earlier solution in the same file. */
    void clear() {
        activities.clear();
        reducedCosts.clear();
        forgetDuals();
    }

    void forgetDuals() {
        duals.clear();
    }

    /**
     * Returns the figures.
     *
     * @param implied the variables that the file lacks; it has another activity for their rows than the model
     * @param unchecked gets what cannot be matched with the model
     */
    Figures figures(Set<String> implied, Consumer<String> unchecked) {
        Consumer<String> rowFlaw = flaw -> flawOfRows = flawOfRows.or(() -> Optional.of(flaw));
        Consumer<String> dualFlaw = flaw -> flawOfDuals = flawOfDuals.or(() -> Optional.of(flaw));
        Map<String, Rational> levels = numbers(matched(activities), "the activity of row ", rowFlaw);
        Map<String, Rational> distances = numbers(matched(slacks), "the slack of row ", rowFlaw);
        for (Row row : implied.isEmpty() ? List.<Row>of() : model.rows()) {
            if (IntStream.range(0, row.terms().size())
                    .anyMatch(k -> implied.contains(
                            model.variables().get(row.terms().variable(k)).name()))) {
                levels.remove(row.name());
                distances.remove(row.name());
            }
        }
        Optional<Rational> objective = objectiveRow.flatMap(Listing::parse);
        if (objectiveRow.isPresent() && objective.isEmpty()) {
            rowFlaw.accept("the activity of the objective is " + quote(objectiveRow.get()));
        }
        List<Map<String, Rational>> readings = new ArrayList<>();
        for (List<Cell> cells : duals) {
            Map<String, String> byRow = matched(cells);
            if (cells.stream().allMatch(cell -> !strangers.contains(cell.name) || isZero(cell.number))) {
                readings.add(numbers(byRow, "the dual value of row ", dualFlaw));
            }
        }
        if (!strangers.isEmpty()) {
            unchecked.accept("the rows that the model lacks, such as "
                    + quote(strangers.iterator().next()));
        }
        if (readings.isEmpty() && !duals.isEmpty()) {
            unchecked.accept("the dual values, since some belong to those rows");
        }
        Map<String, Rational> costs = numbers(reducedCosts, "the reduced cost of ", dualFlaw);
        return new Figures(levels, distances, objective, readings, costs, flawOfRows, flawOfDuals);
    }

    /** Matches by name. A whole list in which the solver made up names is in the model's order. */
    private Map<String, String> matched(List<Cell> cells) {
        boolean inOrder = cells.size() == rows.size()
                && cells.stream().anyMatch(cell -> !knowsRow(cell.name))
                && IntStream.range(0, cells.size())
                        .allMatch(k -> rows.find(cells.get(k).name) == k
                                || MADE_UP.matcher(cells.get(k).name).matches());
        Map<String, String> byRow = new LinkedHashMap<>();
        for (int k = 0; k < cells.size(); k++) {
            int row = inOrder ? k : rows.find(cells.get(k).name);
            if (row < 0 || byRow.put(rows.at(row), cells.get(k).number) != null) {
                strangers.add(cells.get(k).name);
            }
        }
        return byRow;
    }

    private static Map<String, Rational> numbers(Map<String, String> texts, String what, Consumer<String> flaw) {
        Map<String, Rational> values = new LinkedHashMap<>();
        texts.forEach((name, text) -> parse(text)
                // No solver has a number beyond the doubles, in which the gauges weigh these.
                .filter(value -> Double.isFinite(value.estimate()))
                .ifPresentOrElse(
                        value -> values.put(name, value), () -> flaw.accept(what + name + " is " + quote(text))));
        return values;
    }

    static boolean isZero(String number) {
        return parse(number).filter(value -> value.signum() == 0).isPresent();
    }

    static Optional<Rational> parse(String number) {
        try {
            return Optional.of(Rational.parse(number.strip()));
        } catch (NumberFormatException noNumber) {
            return Optional.empty();
        }
    }
}
