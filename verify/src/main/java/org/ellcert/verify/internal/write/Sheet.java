package org.ellcert.verify.internal.write;

import static org.ellcert.verify.shared.Printable.quote;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ellcert.verify.internal.read.Aliases;
import org.ellcert.verify.internal.read.ModelDraft;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.model.Relaxations;

/** A model fitted to what a format can hold, with one note for each kind of thing that had to change. */
final class Sheet {
    /** The lower side that is written for a free row. Readers take it as −∞. */
    static final Rational NO_SIDE = Rational.ofDecimal(-1, 30);

    /** CBC and SCIP refuse a line of about a thousand bytes, even in a comment. */
    private static final int LONGEST_IN_COMMENT = 160;

    final List<String> variables = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();

    /** Each variable's cost. */
    final Rational[] costs;

    private final WritableNames rowNames;
    private final Predicate<Interval> needsTwoRows;
    private final List<String> omissions = new ArrayList<>();
    private final List<String> renamings = new ArrayList<>();
    private final List<String> splits = new ArrayList<>();

    Sheet(
            Model model,
            UnaryOperator<String> rowSpelling,
            UnaryOperator<String> variableSpelling,
            Predicate<Interval> needsTwoRows) {
        this.needsTwoRows = needsTwoRows;
        costs = new Rational[model.variables().size()];
        Arrays.fill(costs, Rational.ZERO);
        Terms objective = model.objective().terms();
        for (int k = 0; k < objective.size(); k++) {
            costs[objective.variable(k)] = objective.coefficient(k);
        }
        model.objective()
                .whyUnsupported()
                .ifPresent(reason -> omissions.add("the objective is not written, since it is not linear"));
        for (String kind : Relaxations.beyondIntegers(model)) {
            omissions.add("the " + kind + " conditions are not written");
        }
        this.rowNames = new WritableNames(model.rows().stream().map(Row::name).toList(), rowSpelling);
        WritableNames variableNames =
                new WritableNames(model.variables().stream().map(Variable::name).toList(), variableSpelling);
        for (Variable variable : model.variables()) {
            requireWritable(variable.name(), variable.bounds());
            variables.add(noted("variable", variable.name(), variableNames.of(variable.name())));
        }
        for (Row row : model.rows()) {
            Checkpoint.poll();
            requireWritable(row.name(), row.sides());
            add(new Row(noted("row", row.name(), rowNames.of(row.name())), row.terms(), row.sides()));
        }
    }

    /** Returns the names that differ from those in the model, which must be the one that this sheet was made of. */
    Aliases aliases(Model model) {
        Aliases aliases = new Aliases(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (int j = 0; j < variables.size(); j++) {
            String name = model.variables().get(j).name();
            if (!name.equals(variables.get(j))) {
                aliases.variables().put(name, variables.get(j));
            }
        }
        Iterator<Row> written = rows.iterator();
        for (Row row : model.rows()) {
            for (int part = needsTwoRows.test(row.sides()) ? 2 : 1; part > 0; part--) {
                Row next = written.next();
                Stream.of(Side.values())
                        .filter(side ->
                                next.sides().side(side) != null && !next.name().equals(row.name()))
                        .forEach(side -> aliases.sides().put(Inequality.ofRow(row.name(), side), next.name()));
            }
        }
        return aliases;
    }

    /** Adds a row under the name it has. */
    void add(Row row) {
        if (needsTwoRows.test(row.sides())) {
            String second = freshRowName(row.name() + "_upper");
            splits.add("the upper side of row '" + row.name() + "' is written as the row '" + second + "'");
            rows.add(new Row(row.name(), row.terms(), row.sides().with(Side.UPPER, null)));
            rows.add(new Row(second, row.terms(), row.sides().with(Side.LOWER, null)));
        } else {
            rows.add(row);
        }
    }

    static boolean isRange(Interval sides) {
        return sides.lower() != null && sides.upper() != null && !sides.isPoint();
    }

    /** Returns a row's right-hand side: its lower side if that is finite, else its upper side, else {@link #NO_SIDE}. */
    static Rational rightSide(Interval sides) {
        Rational upper = sides.upper();
        Rational lower = sides.lower();
        return lower != null ? lower : upper != null ? upper : NO_SIDE;
    }

    static boolean isAtMost(Interval sides) {
        return sides.lower() == null && sides.upper() != null;
    }

    String freshRowName(String wish) {
        return rowNames.fresh(wish);
    }

    private String noted(String kind, String name, String written) {
        if (!written.equals(name)) {
            String shown = Printable.of(name);
            shown = shown.length() > LONGEST_IN_COMMENT ? shown.substring(0, LONGEST_IN_COMMENT) + "..." : shown;
            renamings.add(kind + " '" + shown + "' is written as '" + written + "'");
        }
        return written;
    }

    private static void requireWritable(String name, Interval sides) {
        for (Side side : Side.values()) {
            Rational value = sides.side(side);
            boolean outward = value != null && value.signum() == (side == Side.UPPER ? 1 : -1);
            if (value != null && outward && !sides.isPoint() && value.abs().compareTo(ModelDraft.HUGE) >= 0) {
                throw new IllegalArgumentException("the " + side + " side of " + quote(name) + " is "
                        + Abridged.number(value) + ", and a model file cannot hold a side of 1e20 or more in size,"
                        + " which is read as infinite; rescale the model");
            }
        }
    }

    /** Returns one note for each kind of change. */
    List<String> notes() {
        List<String> notes = new ArrayList<>(omissions);
        summary(renamings, "name is changed", "names are changed").ifPresent(notes::add);
        summary(splits, "row is split", "rows are split").ifPresent(notes::add);
        return notes;
    }

    /** Returns the first of some changes of one kind, with a count of the others. */
    static Optional<String> summary(List<String> changes, String one, String several) {
        int more = changes.size() - 1;
        return changes.stream()
                .findFirst()
                .map(first -> more == 0
                        ? first
                        : first + ", and " + more + " more " + (more == 1 ? one : several) + " to suit the format");
    }

    /** Lists every change in comments. */
    void writeChanges(String mark, Writer out) throws IOException {
        for (List<String> changes : List.of(omissions, renamings, splits)) {
            for (String change : changes) {
                out.write(mark + " " + change + "\n");
            }
        }
    }
}
