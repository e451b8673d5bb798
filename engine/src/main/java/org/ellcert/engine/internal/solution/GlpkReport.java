package org.ellcert.engine.internal.solution;

import static java.util.Objects.requireNonNullElse;
import static org.ellcert.engine.internal.solution.AnswerReader.isCount;
import static org.ellcert.engine.internal.solution.AnswerReader.isNumber;
import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;
import static org.ellcert.engine.internal.solution.AnswerReader.words;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;

/** What {@code glpsol -o} writes. HiGHS imitates it, but stops after the heading when it has no values. */
final class GlpkReport {
    /** The objective value in a heading has more digits than the tables. */
    static final Printing OBJECTIVE_DIGITS = Printing.ofObjective(10, 12);

    private static final Pattern OBJECTIVE =
            Pattern.compile("\\s*Objective:\\s*(?:(.*?)\\s+=\\s*)?([^\\s=]*)\\s*(?:\\(M(?:IN|AX)imum\\).*)?");

    private static final String BASIS_STATUS = "\\*|B|N[LUFS]";

    // In a table, a name fills these bytes. A longer one pushes the rest to the next line.
    private static final int NAME_START = 7;
    private static final int NAME_END = 19;

    /** The two bounds end 28 characters after the activity, and a marginal 42. */
    private static final int BEYOND_BOUNDS = 35;

    /** The basis status or a star for an integer, the activity, and the rest. */
    private static final Pattern CELLS = Pattern.compile("\\s*(?:(" + BASIS_STATUS + ")\\s+)?(\\S+)(.*)");

    private final Notes notes;
    private final Lines lines;
    private String objectiveName = "";

    private GlpkReport(Notes notes) {
        this.notes = notes;
        lines = notes.lines;
    }

    /** Returns the value, if this is the heading's line about the objective. */
    static Optional<String> objective(String line) {
        Matcher objective = OBJECTIVE.matcher(line);
        return objective.matches() ? Optional.of(objective.group(2)) : Optional.empty();
    }

    static Statement read(Notes notes) throws InputException {
        notes.printedAs(Printing.REPORT);
        notes.listsEveryVariable();
        notes.claims.writtenWith(ObjectiveClaims.Habit.CONSTANT);
        return new GlpkReport(notes).read();
    }

    private Statement read() throws InputException {
        Status status = Status.STOPPED;
        String line = nextLine(lines, "its columns");
        for (; !line.matches("No\\. +Column name.*"); line = nextLine(lines, "its columns")) {
            Matcher objective = OBJECTIVE.matcher(line);
            if (line.startsWith("Status:")) {
                status = notes.status(line.substring("Status:".length()));
            } else if (objective.matches()) {
                objectiveName = requireNonNullElse(objective.group(1), "");
                notes.claims.value(objective.group(2), OBJECTIVE_DIGITS);
            } else if (line.startsWith("Objective:")) {
                throw lines.error("expected the objective's name, '=' and its value");
            } else if (line.matches("No\\. +Row name.*")) {
                takeRows(table(notes.listing::knowsRow));
            }
            boolean inHeading = line.startsWith("Status:") || line.startsWith("Objective:");
            if (inHeading && lines.peek(0) == null && status != Status.OPTIMAL && status != Status.FEASIBLE) {
                return notes.pointOrStatus(false);
            }
        }
        notes.point.addColumns(table(notes.point::knows));
        notes.unchecked(Notes.BOUNDS);
        // Only the interior-point solver has marginals and no basis.
        boolean interior = line.contains("Marginal") && !line.contains(" St ");
        return interior && status == Status.INFEASIBLE
                ? GlpkRaw.PRIMAL_OR_DUAL
                : notes.pointOrStatus(status.impliesSolution() || status == Status.UNREAD);
    }

    private void takeRows(List<Entries.Column> rows) {
        List<Listing.Cell> duals = new ArrayList<>();
        for (Entries.Column row : rows) {
            if (row.name().equals(objectiveName) && !notes.listing.knowsRow(objectiveName)) {
                notes.listing.objectiveRow(row.value(), row.reducedCost());
            } else {
                notes.listing.activity(row.name(), row.value());
                duals.add(new Listing.Cell(row.name(), row.reducedCost()));
            }
        }
        if (!duals.isEmpty() && duals.stream().noneMatch(cell -> cell.number().isEmpty())) {
            notes.listing.duals(duals);
        }
    }

    /** Reads the table below the current line, which is its heading. */
    private List<Entries.Column> table(Predicate<String> known) throws InputException {
        boolean hasMarginals = lines.text().contains("Marginal");
        nextLine(lines, "its columns");
        List<Entries.Column> table = new ArrayList<>();
        while (isCount(words(nextLine(lines, "'End of output'"))[0])) {
            table.add(entry(table.size(), known, hasMarginals));
        }
        lines.repeat();
        return table;
    }

    private Entries.Column entry(int position, Predicate<String> known, boolean hasMarginals) throws InputException {
        int line = lines.number();
        String[] fields = words(lines.text());
        String name = fields.length > 1 ? fields[1] : "";
        String rest;
        if (fields.length == 2
                && lines.end() - lines.start() <= NAME_START + name.getBytes(StandardCharsets.UTF_8).length) {
            nextLine(lines, "a value");
            rest = lines.text();
        } else if (fields.length > 2
                && known.test(name)
                && (fields[2].matches(BASIS_STATUS) || isNumber(fields[2]))
                && !known.test(name + " " + fields[2])) {
            rest = lines.text(
                    lines.wordEnd(lines.skipBlanks(lines.wordEnd(lines.skipBlanks(lines.start())))), lines.end());
        } else if (lines.end() - lines.start() > NAME_END) {
            name = lines.text(lines.start() + NAME_START, lines.start() + NAME_END)
                    .strip();
            rest = lines.text(lines.start() + NAME_END, lines.end());
        } else {
            throw lines.error("expected a number, a name and a value");
        }
        Matcher cells = CELLS.matcher(rest);
        if (!cells.matches()) {
            throw lines.error("expected a number, a name and a value");
        }
        String basis = requireNonNullElse(cells.group(1), "*");
        if (!basis.equals("*")) {
            notes.unchecked(Notes.BASIS);
        }
        return new Entries.Column(
                position, name, cells.group(2), hasMarginals ? marginal(basis, cells.group(3)) : "", line);
    }

    /** The cell is blank for a basic variable, whose marginal is zero, and for all if the solver has none. */
    private static String marginal(String basis, String afterActivity) {
        if (afterActivity.endsWith("< eps")) {
            return "0";
        }
        if (afterActivity.length() > BEYOND_BOUNDS) {
            return afterActivity.substring(afterActivity.lastIndexOf(' ') + 1);
        }
        return basis.equals("B") ? "0" : "";
    }
}
