package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isCount;
import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;
import static org.ellcert.engine.internal.solution.AnswerReader.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.text.Lines;

/** What Clp and CBC write for {@code -solution}: a status, then lines of index, name, value and dual value. */
final class ClpFile {
    private record Entry(int index, String name, String value, String dual, int line) {}

    private ClpFile() {}

    static Statement read(Lines lines, Entries point) throws InputException {
        point.printedAs(Printing.COIN);
        String heading = nextLine(lines, "its status");
        String status = heading.substring(0, heading.indexOf(" - objective value"));
        List<Entry> entries = new ArrayList<>();
        while (lines.next()) {
            entries.add(entry(lines));
        }
        Model model = point.model();
        int first = firstColumn(entries, model);
        entries.subList(0, first).forEach(row -> point.claims.dual(row.name, row.dual));
        point.claims.status(status);
        point.statesObjective(heading.substring(status.length() + " - objective value".length()));
        for (Entry entry : entries.subList(first, entries.size())) {
            point.add(entry.name, entry.value, entry.line);
        }
        if (!status.startsWith("Optimal")) {
            return status.equals("Infeasible") || status.equals("Integer infeasible")
                    ? new Statement.Claim(Verdict.INFEASIBLE)
                    : new Statement.NoClaim(status);
        }
        List<Variable> continuous = model.variables().stream()
                .filter(variable -> !variable.integer())
                .toList();
        if (!continuous.isEmpty()
                && continuous.stream().noneMatch(variable -> point.values().containsKey(variable.name()))) {
            point.doubt(
                    "it lists no continuous variable, as after -printingOptions integer, so it may hold just a part of "
                            + "the point; use -printingOptions normal");
        }
        return point.point();
    }

    /**
     * Returns the position of the first entry that is a column, since rows may be listed first. The index normally
     * restarts there. If omitted zero columns hide the restart, the names decide.
     */
    private static int firstColumn(List<Entry> entries, Model model) {
        for (int k = 1; k < entries.size(); k++) {
            if (entries.get(k).index <= entries.get(k - 1).index) {
                return k;
            }
        }
        int first = 0;
        for (int k = 0; k < entries.size(); k++) {
            Entry entry = entries.get(k);
            OptionalInt row = model.rowIndex(entry.name);
            OptionalInt column = model.variableIndex(entry.name);
            boolean onlyRow = column.isEmpty()
                    ? row.isPresent()
                            || (entry.index < model.rows().size() && entry.name.matches("(cons|R0*)" + entry.index))
                    : row.orElse(-1) == entry.index && column.getAsInt() != entry.index;
            if (onlyRow) {
                first = k + 1;
            } else if (row.isEmpty()) {
                break;
            }
        }
        return first;
    }

    private static Entry entry(Lines lines) throws InputException {
        String[] fields = words(lines.text().replaceFirst("^\\s*\\*\\*", ""));
        if (fields.length < 4 || !isCount(fields[0])) {
            throw lines.error("expected an index, a name, a value and a dual value");
        }
        String name = String.join(" ", Arrays.asList(fields).subList(1, fields.length - 2));
        return new Entry(
                Integer.parseInt(fields[0]),
                name,
                fields[fields.length - 2],
                fields[fields.length - 1],
                lines.number());
    }
}
