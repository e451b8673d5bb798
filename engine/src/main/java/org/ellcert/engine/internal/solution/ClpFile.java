package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isCount;
import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;
import static org.ellcert.engine.internal.solution.AnswerReader.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.text.Lines;

/** What Clp and CBC write for {@code -solution}: a status, then lines of index, name, value and dual value. */
final class ClpFile {
    /** CBC prints eight decimal places, and Clp eight digits. */
    private static final Printing OBJECTIVE_DIGITS = Printing.ofObjective(8, 8);

    private ClpFile() {}

    static Statement read(Notes notes) throws InputException {
        Lines lines = notes.lines;
        notes.printedAs(Printing.COIN);
        notes.claims.writtenWith(ObjectiveClaims.Habit.SIGN);
        String heading = nextLine(lines, "its status");
        String words = heading.substring(0, heading.indexOf(" - objective value"));
        Status status = notes.status(words);
        notes.claims.value(heading.substring(words.length() + " - objective value".length()), OBJECTIVE_DIGITS);
        List<Entries.Column> entries = new ArrayList<>();
        while (lines.next()) {
            entries.add(entry(lines));
        }
        Model model = notes.model;
        int first = firstColumn(entries, model);
        List<Entries.Column> rows = entries.subList(0, first);
        rows.forEach(row -> notes.listing.activity(row.name(), row.value()));
        if (first > 0) {
            notes.listing.duals(rows.stream()
                    .map(row -> new Listing.Cell(row.name(), row.reducedCost()))
                    .toList());
        }
        notes.point.addColumns(entries.subList(first, entries.size()));
        if (status != Status.OPTIMAL) {
            // Clp's "Unbounded" is a claim about the objective alone.
            return status == Status.INFEASIBLE ? notes.pointOrStatus(false) : new Statement.NoClaim(words);
        }
        List<Variable> continuous = model.variables().stream()
                .filter(variable -> !variable.integer())
                .toList();
        if (!continuous.isEmpty()
                && continuous.stream()
                        .noneMatch(variable -> notes.point.values().containsKey(variable.name()))) {
            notes.doubt(
                    "it lists no continuous variable, as after -printingOptions integer, so it may hold just a part of "
                            + "the point; use -printingOptions normal");
        }
        return notes.point.point();
    }

    /**
     * Returns the position of the first entry that is a column, since rows may be listed first. The index normally
     * restarts there. If omitted zero columns hide the restart, the names decide.
     */
    private static int firstColumn(List<Entries.Column> entries, Model model) {
        for (int k = 1; k < entries.size(); k++) {
            if (entries.get(k).position() <= entries.get(k - 1).position()) {
                return k;
            }
        }
        int first = 0;
        for (int k = 0; k < entries.size(); k++) {
            Entries.Column entry = entries.get(k);
            OptionalInt row = model.rowIndex(entry.name());
            OptionalInt column = model.variableIndex(entry.name());
            boolean onlyRow = column.isEmpty()
                    ? row.isPresent()
                            || (entry.position() < model.rows().size()
                                    && entry.name().matches("(cons|R0*)" + entry.position()))
                    : row.orElse(-1) == entry.position() && column.getAsInt() != entry.position();
            if (onlyRow) {
                first = k + 1;
            } else if (row.isEmpty()) {
                break;
            }
        }
        return first;
    }

    private static Entries.Column entry(Lines lines) throws InputException {
        String[] fields = words(lines.text().replaceFirst("^\\s*\\*\\*", ""));
        if (fields.length < 4 || !isCount(fields[0])) {
            throw lines.error("expected an index, a name, a value and a dual value");
        }
        String name = String.join(" ", Arrays.asList(fields).subList(1, fields.length - 2));
        return new Entries.Column(
                Integer.parseInt(fields[0]),
                name,
                fields[fields.length - 2],
                fields[fields.length - 1],
                lines.number());
    }
}
