package org.ellcert.engine.internal.solution;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality.Kind;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.text.Lines;

/** The values that an answer file gives to a model's variables, or to its rows. */
final class Entries {
    private static final String AMBIGUOUS = "";

    final ObjectiveClaims claims;
    private final Model model;
    private final Lines lines;
    private final Kind kind;
    private final Map<String, Rational> values = new LinkedHashMap<>();

    /** Solvers drop the blanks from a fixed-MPS name, or turn them into underscores. */
    private final Map<String, String> respelled = new HashMap<>();

    private Optional<Printing> printing = Optional.empty();
    private Optional<String> doubt = Optional.empty();
    private Optional<String> hint = Optional.empty();
    private final List<String> warnings = new ArrayList<>();

    Entries(Model model, Lines lines, Kind kind) {
        this.model = model;
        this.claims = new ObjectiveClaims(model);
        this.lines = lines;
        this.kind = kind;
        List<String> names = kind == Kind.ROW
                ? model.rows().stream().map(Row::name).toList()
                : model.variables().stream().map(Variable::name).toList();
        for (String name : names) {
            if (name.contains(" ")) {
                respelled.merge(name.replace(" ", ""), name, (first, second) -> AMBIGUOUS);
                respelled.merge(name.replace(' ', '_'), name, (first, second) -> AMBIGUOUS);
            }
        }
    }

    /** Takes the current line as a name and then a value, with blanks, = or a comma between them. */
    void addLine(String text) throws InputException {
        String[] pair = pair(text);
        if (pair[0].isEmpty() || pair[1].isEmpty()) {
            throw lines.error("expected a name and a value, but found " + quote(text.strip()));
        }
        add(pair[0], pair[1]);
    }

    /** Splits a line into a name and a value. */
    String[] pair(String text) {
        String line = text.strip();
        int cut = line.length();
        while (cut > 0 && " \t=,".indexOf(line.charAt(cut - 1)) < 0) {
            cut--;
        }
        String name = line.substring(0, cut).strip();
        if (!has(kind, name) && (name.endsWith("=") || name.endsWith(",") || name.endsWith(":"))) {
            name = name.substring(0, name.length() - 1).strip();
        }
        return new String[] {name, line.substring(cut)};
    }

    boolean knows(String written) {
        return has(kind, written) || !respelled.getOrDefault(written, AMBIGUOUS).isEmpty();
    }

    /** Gives a value to the variable at a position of the model, for a format without names. */
    void addAt(int position, String number) throws InputException {
        add(model.variables().get(position).name(), number);
        hint = Optional.of(lines.source() + ": this format has no names, so its columns are matched by position; "
                + "the solver must have read the same file, or the variables may be in another order");
    }

    void requireColumns(String count) throws InputException {
        int columns = model.variables().size();
        if (Integer.parseInt(count) != columns) {
            throw lines.error("the solution has " + count + " columns, but the model has " + columns + " variables");
        }
    }

    void add(String written, String number) throws InputException {
        add(written, number, lines.number());
    }

    void add(String written, String number, int line) throws InputException {
        String name = has(kind, written) ? written : respelled.getOrDefault(written, AMBIGUOUS);
        if (!has(kind, name)) {
            Kind other = kind == Kind.ROW ? Kind.VARIABLE : Kind.ROW;
            String hint =
                    has(other, written) ? ", but a " + other + ": a point is over variables, a ray over rows" : "";
            throw new InputException(lines.source(), line, "the model has no " + kind + " " + quote(written) + hint);
        }
        try {
            if (values.put(name, value(number)) != null) {
                throw new InputException(lines.source(), line, quote(written) + " has a value already");
            }
        } catch (NumberFormatException e) {
            throw new InputException(lines.source(), line, "" + e.getMessage());
        }
    }

    private Rational value(String number) {
        Rational value = Rational.parse(number);
        return model.origin().reading() == NumberReading.DECIMAL || number.contains("/")
                ? value
                : Rational.from(value.doubleValue(), NumberReading.DOUBLE);
    }

    private boolean has(Kind wanted, String name) {
        return (wanted == Kind.ROW ? model.rowIndex(name) : model.variableIndex(name)).isPresent();
    }

    Map<String, Rational> values() {
        return values;
    }

    Model model() {
        return model;
    }

    Statement point() {
        return new Statement.Point(values);
    }

    void printedAs(Printing format) {
        printing = Optional.of(format);
    }

    void statesObjective(String number) {
        claims.value(number, printing);
    }

    /** Takes a line of a row and its dual value. */
    void addDual(String text) {
        String[] pair = pair(text);
        claims.dual(pair[0], pair[1]);
    }

    /** Notes why these values may not be the solver's point. */
    void doubt(String reason) {
        doubt = Optional.of(lines.source() + ": " + reason);
    }

    void warn(int line, String text) {
        warnings.add(lines.source() + ":" + line + ": " + text);
    }

    Reading reading(Statement answer) {
        return new Reading(answer, printing, doubt, hint, List.copyOf(warnings), claims);
    }
}
