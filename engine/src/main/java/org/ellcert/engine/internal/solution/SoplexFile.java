package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;
import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.text.Lines;

/** The files of SoPlex: blocks of names and values under headings, with zeros left out, and with no status. */
final class SoplexFile {
    private static final String HEADING_END = " (name, value):";

    private SoplexFile() {}

    static boolean opens(String line) {
        return line.endsWith(HEADING_END) || line.matches("No (primal|dual) .* available\\.");
    }

    /**
     * A valid ray may be followed by "No dual solution available", and still counts. If a block appears twice, in
     * floating point and then in fractions, the second counts.
     */
    static Statement read(Notes notes, Entries ray) throws InputException {
        Lines lines = notes.lines;
        Statement answer = new Statement.NoClaim("no primal solution and no dual ray");
        Set<String> seen = new HashSet<>();
        while (lines.next()) {
            String heading = lines.text().strip();
            if (!opens(heading)) {
                throw lines.error("expected a heading such as 'Primal solution" + HEADING_END + "'");
            }
            if (!heading.endsWith(HEADING_END)) {
                continue;
            }
            String block = heading.substring(0, heading.length() - HEADING_END.length());
            if (!seen.add(block)) {
                notes.unchecked("the earlier of two blocks with the same heading");
            }
            switch (block) {
                case "Primal solution" -> answer = new Statement.Point(values(lines, notes.point));
                case "Dual ray" -> answer = new Statement.Ray(values(lines, ray));
                case "Primal ray" -> notes.claims.ray(values(lines, new Entries(notes, Inequality.Kind.VARIABLE)));
                case "Dual solution" -> {
                    notes.listing.forgetDuals();
                    notes.listing.duals(cells(notes));
                }
                case "Reduced costs" -> {
                    notes.listing.zeroReducedCosts();
                    cells(notes).forEach(cell -> notes.point.addReducedCost(cell.name(), cell.number()));
                }
                default -> {
                    cells(notes);
                    notes.unchecked("the block " + quote(block));
                }
            }
        }
        // SoPlex writes each solution if it is feasible, so it takes both to claim an optimum.
        if (answer instanceof Statement.Point && seen.contains("Dual solution") && !seen.contains("Primal ray")) {
            notes.claims.claim(ObjectiveClaims.Kind.OPTIMAL);
        }
        return answer;
    }

    private static boolean hasEntry(Lines lines) throws InputException {
        return !nextLine(lines, "the end of a block").startsWith("All other ");
    }

    private static Map<String, Rational> values(Lines lines, Entries entries) throws InputException {
        entries.values().clear();
        while (hasEntry(lines)) {
            entries.addLine(lines.text());
        }
        return entries.values();
    }

    private static List<Listing.Cell> cells(Notes notes) throws InputException {
        List<Listing.Cell> cells = new ArrayList<>();
        while (hasEntry(notes.lines)) {
            String[] pair = notes.point.pair(notes.lines.text());
            cells.add(new Listing.Cell(pair[0], pair[1]));
        }
        return cells;
    }
}
