package org.ellcert.cli.cases;

import static org.ellcert.verify.shared.Printable.quote;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.text.Cells;
import org.ellcert.verify.shared.text.Lines;

/** Reads a CSV table of cases, and checks every line against the model. */
public final class CaseFile {
    private static final List<String> COLUMNS = List.of("case", "name", "lower", "upper", "cost");

    /** A side of this size is infinite, as it is in a model's file. */
    private static final Rational HUGE = Rational.ofDecimal(1, 20);

    private final Lines lines;
    private final Model model;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, List<Case.Change>> cases = new LinkedHashMap<>();

    /** The line of each change, by its case, kind, name and column. */
    private final Map<List<Object>, Integer> seen = new HashMap<>();

    private char separator = ',';

    private CaseFile(Lines lines, Model model) {
        this.lines = lines;
        this.model = model;
    }

    /** Returns the cases in the order of their first lines. */
    public static List<Case> read(InputStream stream, String source, Model model) throws InputException {
        CaseFile file = new CaseFile(new Lines(stream, source), model);
        while (file.lines.next()) {
            if (file.columns.isEmpty() && !file.lines.text().isBlank()) {
                file.header();
            } else {
                file.line();
            }
        }
        if (file.cases.isEmpty()) {
            throw new InputException(source, 0, "there is no case in it");
        }
        return file.cases.entrySet().stream()
                .map(entry -> new Case(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Cells cells() throws InputException {
        Cells cells = new Cells(lines.bytes(), lines.start(), lines.end(), separator);
        if (!cells.isWellQuoted()) {
            throw lines.error(Cells.BAD_QUOTES);
        }
        return cells;
    }

    private void header() throws InputException {
        String text = lines.text();
        separator = text.contains(",") ? ',' : text.contains(";") ? ';' : '\t';
        Cells cells = cells();
        for (int k = 0; k < cells.count(); k++) {
            if (!COLUMNS.contains(cells.word(k))) {
                throw lines.error("unknown column " + quote(cells.text(k))
                        + "; the first line names the columns case and name, and any of lower, upper and cost");
            }
            if (columns.put(cells.word(k), k) != null) {
                throw lines.error("there are two columns named " + cells.word(k));
            }
        }
        if (!columns.containsKey("case") || !columns.containsKey("name") || columns.size() == 2) {
            throw lines.error("the table needs the columns case and name, and one or more of lower, upper and cost");
        }
    }

    private String cell(Cells cells, String column) {
        int k = columns.getOrDefault(column, Integer.MAX_VALUE);
        return k < cells.count() ? cells.text(k) : "";
    }

    private void line() throws InputException {
        Cells cells = cells();
        if (cells.count() == 0) {
            return;
        }
        if (cells.count() > columns.size()) {
            throw lines.error("the line has " + cells.count() + " cells, and the first line has " + columns.size()
                    + "; a name with the separator in it needs quotes");
        }
        String label = cell(cells, "case");
        if (label.isEmpty()) {
            throw lines.error("the line belongs to no case");
        }
        List<Case.Change> changes = cases.computeIfAbsent(label, any -> new ArrayList<>());
        List<String> given = COLUMNS.subList(2, COLUMNS.size()).stream()
                .filter(column -> !cell(cells, column).isEmpty())
                .toList();
        if (given.isEmpty() && cell(cells, "name").isEmpty()) {
            return;
        }
        Inequality target = resolve(cell(cells, "name"));
        for (String column : given) {
            Integer earlier = seen.put(List.of(label, target, column), lines.number());
            if (earlier != null) {
                throw lines.error("case " + quote(label) + " has set " + column + " of " + quote(target.name())
                        + " already, on line " + earlier);
            }
            changes.add(change(target, column, cells));
        }
    }

    /** A name counts as it is written, and only then as a prefix and a name. */
    private Inequality resolve(String name) throws InputException {
        List<Inequality> asWritten = Arrays.stream(Inequality.Kind.values())
                .map(kind -> new Inequality(kind, name, Side.LOWER))
                .filter(side -> model.rowOf(side).isPresent())
                .toList();
        if (asWritten.size() > 1) {
            throw lines.error(quote(name) + " is both a row and a variable; put row: or variable: before it");
        }
        return Stream.concat(
                        asWritten.stream(),
                        Arrays.stream(Inequality.Kind.values())
                                .filter(kind -> name.startsWith(kind + ":"))
                                .map(kind -> new Inequality(kind, name.substring(name.indexOf(':') + 1), Side.LOWER)))
                .filter(side -> model.rowOf(side).isPresent())
                .findFirst()
                .orElseThrow(() -> lines.error("the model has no row and no variable named " + quote(name)));
    }

    private Case.Change change(Inequality target, String column, Cells cells) throws InputException {
        String text = cell(cells, column);
        if (column.equals("cost")) {
            if (target.kind() == Inequality.Kind.ROW) {
                throw lines.error(quote(target.name()) + " is a row, and only a variable has a cost");
            }
            return new Case.Change(target.kind(), target.name(), null, number(text, column));
        }
        Side side = column.equals("lower") ? Side.LOWER : Side.UPPER;
        Rational value = text.matches(side == Side.LOWER ? "(?i)-inf(inity)?" : "(?i)\\+?inf(inity)?")
                ? null
                : number(text, column);
        boolean huge = value != null
                && (side == Side.UPPER ? value : value.negate()).compareTo(HUGE) >= 0
                && !cell(cells, "lower").equals(cell(cells, "upper"));
        return new Case.Change(target.kind(), target.name(), side, huge ? null : value);
    }

    private Rational number(String text, String column) throws InputException {
        try {
            Rational value = Rational.parse(text);
            return model.origin().reading() == NumberReading.DOUBLE
                    ? Rational.from(value.doubleValue(), NumberReading.DOUBLE)
                    : value;
        } catch (IllegalArgumentException e) {
            throw lines.error("in the column " + column + ": " + e.getMessage());
        }
    }
}
