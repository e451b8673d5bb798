package org.ellcert.engine.internal.solution;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.text.Lines;

/** The values that an answer file gives to a model's variables, or to its rows. */
final class Entries {
    /** What solvers call a column that has no name, or one that they cannot keep: a letter and its position. */
    private static final Pattern MADE_UP = Pattern.compile("(?:HiGHS_)?[xcC]0*([0-9]{1,9})");

    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");

    /**
     * A line of a table of columns.
     *
     * @param position in the solver's model, from 0
     * @param name empty in a format without names
     * @param reducedCost empty if the line has none
     */
    record Column(int position, String name, String value, String reducedCost, int line) {}

    private final Model model;
    private final Lines lines;
    private final Inequality.Kind kind;
    private final Names names;
    private final Map<String, Rational> values = new LinkedHashMap<>();
    private final Notes notes;

    Entries(Notes notes, Inequality.Kind kind) {
        this.notes = notes;
        this.kind = kind;
        model = notes.model;
        lines = notes.lines;
        names = new Names(model, kind);
    }

    /** Takes the current line as a name and then a value, with blanks, = or a comma between them. */
    void addLine(String text) throws InputException {
        String[] pair = pair(text);
        if (pair[0].isEmpty() || pair[1].isEmpty()) {
            throw lines.error("expected a name and a value, but found " + quote(text.strip()));
        }
        add(pair[0], pair[1], lines.number());
    }

    /** Splits a line into a name and a value. */
    String[] pair(String text) {
        String line = text.strip();
        int cut = line.length();
        while (cut > 0 && " \t=,".indexOf(line.charAt(cut - 1)) < 0) {
            cut--;
        }
        String name = line.substring(0, cut).strip();
        if (!knows(name) && (name.endsWith("=") || name.endsWith(",") || name.endsWith(":"))) {
            name = name.substring(0, name.length() - 1).strip();
        }
        return new String[] {name, line.substring(cut)};
    }

    boolean knows(String written) {
        return names.find(written) >= 0;
    }

    /** Takes a table of columns by their names. If it has none, or only ones that the solver made up, by position. */
    void addColumns(List<Column> columns) throws InputException {
        boolean byPosition = columns.stream().allMatch(Entries::isNameless)
                && !columns.stream().allMatch(column -> knows(column.name));
        List<String> order = notes.columnsInOrder();
        for (Column column : columns) {
            if (byPosition && column.position >= order.size()) {
                throw new InputException(
                        lines.source(),
                        column.line,
                        "the solution has more columns than the model's " + order.size() + " variables");
            }
            String name = byPosition ? order.get(column.position) : column.name;
            add(name, column.value, column.line);
            if (!column.reducedCost.isEmpty()) {
                addReducedCost(name, column.reducedCost);
            }
        }
        if (byPosition) {
            notes.matchedByPosition();
        }
    }

    private static boolean isNameless(Column column) {
        Matcher madeUp = MADE_UP.matcher(column.name);
        if (!madeUp.matches()) {
            return column.name.isEmpty() || column.name.equals("NoName");
        }
        int ahead = Integer.parseInt(madeUp.group(1)) - column.position;
        return ahead == 0 || ahead == 1;
    }

    void addReducedCost(String written, String number) {
        if (knows(written)) {
            notes.listing.reducedCost(names.at(names.find(written)), number);
        } else {
            notes.unchecked("the reduced costs of variables that the model lacks");
        }
    }

    void add(String written, String number, int line) throws InputException {
        boolean ofVariable = kind == Inequality.Kind.VARIABLE;
        if (!knows(written)) {
            if (ofVariable && AddedVariables.isWriters(written)) {
                notes.leaveOut(line, "a writer", written);
                return;
            }
            Inequality.Kind other = ofVariable ? Inequality.Kind.ROW : Inequality.Kind.VARIABLE;
            boolean ofOther = (ofVariable ? model.rowIndex(written) : model.variableIndex(written)).isPresent();
            String hint = ofOther ? ", but a " + other + ": a point is over variables, a ray over rows" : "";
            throw new InputException(lines.source(), line, "the model has no " + kind + " " + quote(written) + hint);
        }
        String name = names.at(names.find(written));
        boolean infinite = ofVariable && INFINITE.matcher(number).matches();
        if (infinite) {
            notes.infinite(name);
        }
        try {
            if (values.put(name, infinite ? Rational.ZERO : value(number)) != null) {
                throw new InputException(lines.source(), line, quote(written) + " has a value already");
            }
        } catch (NumberFormatException e) {
            throw new InputException(lines.source(), line, "" + e.getMessage());
        }
        notes.shows(number);
    }

    private Rational value(String number) {
        Rational value = Rational.parse(number);
        return model.origin().reading() == NumberReading.DECIMAL || number.contains("/")
                ? value
                : Rational.from(value.doubleValue(), NumberReading.DOUBLE);
    }

    Map<String, Rational> values() {
        return values;
    }

    Statement point() {
        return new Statement.Point(values);
    }
}
