package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isNumber;
import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;
import static org.ellcert.engine.internal.solution.AnswerReader.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/** HiGHS's pretty solution style: a table of columns, one of rows, and then the status. */
final class HighsPretty {
    /** Index, basis status, bounds, and then the value, the dual value, the type and the name, as far as there are any. */
    private static final Pattern LINE = Pattern.compile("\\s*([0-9]{1,9})\\s+([A-Z]{2}\\s+)?\\S+\\s+\\S+(.*)");

    private static final String STATUS = "Model status:";
    private static final String OBJECTIVE = "Objective value:";

    private HighsPretty() {}

    static boolean opens(String first, @Nullable String second) {
        return first.equals("Columns") && second != null && second.strip().startsWith("Index Status");
    }

    static Statement read(Notes notes) throws InputException {
        Lines lines = notes.lines;
        notes.printedAs(Printing.REPORT);
        nextLine(lines, "its columns");
        String heading = nextLine(lines, "its columns");
        boolean named = heading.endsWith("Name");
        List<Entries.Column> columns = new ArrayList<>();
        while (!nextLine(lines, "its rows").equals("Rows")) {
            columns.add(line(notes, heading.contains("Type"), named));
        }
        if (named) {
            notes.listsEveryVariable();
        } else {
            notes.requireColumns(columns.size());
        }
        columns.removeIf(column -> column.value().isEmpty());
        notes.point.addColumns(columns);
        List<Listing.Cell> duals = new ArrayList<>();
        while (!nextLine(lines, "'Model status'").startsWith(STATUS)) {
            if (lines.text().strip().startsWith("Index Status")) {
                named = lines.text().endsWith("Name");
                continue;
            }
            Entries.Column row = line(notes, false, named);
            if (!row.value().isEmpty()) {
                notes.listing.activity(row.name(), row.value());
            }
            if (!row.reducedCost().isEmpty()) {
                duals.add(new Listing.Cell(row.name(), row.reducedCost()));
            }
        }
        if (!duals.isEmpty()) {
            notes.listing.duals(duals);
        }
        Status status = notes.status(lines.text().strip().substring(STATUS.length()));
        if (lines.next() && lines.text().startsWith(OBJECTIVE)) {
            notes.claims.value(lines.text().substring(OBJECTIVE.length()), Printing.RAW);
        }
        notes.unchecked(Notes.BOUNDS);
        return notes.pointOrStatus((status == Status.OPTIMAL || status == Status.UNREAD) && !columns.isEmpty());
    }

    /** Without a solution the cells of the values are blank, and a name may itself be a number. */
    private static Entries.Column line(Notes notes, boolean typed, boolean named) throws InputException {
        Matcher line = LINE.matcher(notes.lines.text());
        if (!line.matches()) {
            throw notes.lines.error("expected an index, bounds, a value and a name");
        }
        if (line.group(2) != null) {
            notes.unchecked(Notes.BASIS);
        }
        List<String> cells = Arrays.asList(words(line.group(3)));
        int last = cells.size() - (named ? 1 : 0);
        int numbers = 0;
        while (numbers < Math.min(2, last)
                && (isNumber(cells.get(numbers)) || cells.get(numbers).matches("-?(nan|inf)"))) {
            numbers++;
        }
        return new Entries.Column(
                Integer.parseInt(line.group(1)),
                named ? String.join(" ", cells.subList(Math.min(numbers + (typed ? 1 : 0), last), cells.size())) : "",
                numbers > 0 ? cells.get(0) : "",
                numbers > 1 ? cells.get(1) : "",
                notes.lines.number());
    }
}
