package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isNumber;
import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;
import static org.ellcert.engine.internal.solution.AnswerReader.words;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/** HiGHS's own solution styles: raw and sparse, pretty, and old raw. Its other two imitate {@link GlpkFiles}. */
final class HighsFiles {
    private static final String COLUMNS = "# Columns ";

    /** Index, basis status, bounds, and then the value, the dual value, the type and the name, as far as there are any. */
    private static final Pattern PRETTY_LINE = Pattern.compile("\\s*[0-9]+\\s+(?:[A-Z]{2}\\s+)?\\S+\\s+\\S+\\s+(.*)");

    private HighsFiles() {}

    static Statement readRaw(Lines lines, Entries point) throws InputException {
        point.printedAs(Printing.RAW);
        nextLine(lines, "the model status");
        String status = nextLine(lines, "the model status");
        if (!nextLine(lines, "the primal values").equals("# Primal solution values")) {
            throw lines.error("expected '# Primal solution values'");
        }
        String primal = nextLine(lines, "the primal values");
        if (!primal.equals("None")) {
            readColumns(lines, point);
        }
        for (int block = 0; lines.next(); ) {
            String line = lines.text().strip();
            if (line.matches("# (Dual solution values|Rows [0-9]+|Columns [0-9]+|Basis)")) {
                block = line.startsWith("# Dual")
                        ? 1
                        : line.equals("# Basis") ? 0 : block == 1 && line.startsWith("# Rows") ? 2 : block;
            } else if (block == 2) {
                point.addDual(line);
            }
        }
        return answer(status, primal.equals("Feasible") || (status.equals("Optimal") && !primal.equals("None")), point);
    }

    private static Statement answer(String status, boolean hasPoint, Entries point) {
        point.claims.status(status);
        if (status.equals("Infeasible")) {
            return new Statement.Claim(Verdict.INFEASIBLE);
        }
        if (hasPoint) {
            return point.point();
        }
        return status.equals("Optimal") || status.equals("Unbounded")
                ? new Statement.Claim(Verdict.FEASIBLE)
                : new Statement.NoClaim(status);
    }

    /** A negative count marks the sparse style, whose lines end in the column's index. */
    private static void readColumns(Lines lines, Entries point) throws InputException {
        String heading = nextLine(lines, "the columns");
        if (heading.startsWith("Objective")) {
            point.statesObjective(heading.substring("Objective".length()));
            heading = nextLine(lines, "the columns");
        }
        if (!heading.matches(COLUMNS + "-?[0-9]{1,9}")) {
            throw lines.error("expected '# Columns' and their number");
        }
        int count = Integer.parseInt(heading.substring(COLUMNS.length()));
        for (int k = 0; k < Math.abs(count); k++) {
            String line = nextLine(lines, "its last column");
            point.addLine(count < 0 ? line.replaceFirst("\\s[0-9]+$", "") : line);
        }
    }

    static boolean opensPretty(String first, @Nullable String second) {
        return first.equals("Columns") && second != null && second.strip().startsWith("Index Status");
    }

    static Statement readPretty(Lines lines, Entries point) throws InputException {
        point.printedAs(Printing.REPORT);
        nextLine(lines, "its columns");
        boolean typed = nextLine(lines, "its columns").contains("Type");
        int position = 0;
        for (; !nextLine(lines, "its rows").equals("Rows"); position++) {
            Matcher line = PRETTY_LINE.matcher(lines.text());
            if (!line.matches()) {
                throw lines.error("expected a column's index, bounds, value and name");
            }
            prettyColumn(line.group(1), typed, point);
        }
        point.requireColumns(Integer.toString(position));
        while (lines.next()) {
            if (lines.text().startsWith("Model status:")) {
                String status = lines.text().substring("Model status:".length()).strip();
                if (lines.next() && lines.text().startsWith("Objective value:")) {
                    point.statesObjective(lines.text().substring("Objective value:".length()));
                }
                return answer(
                        status, status.equals("Optimal") && !point.values().isEmpty(), point);
            }
            Matcher row = PRETTY_LINE.matcher(lines.text());
            String[] cells = row.matches() ? words(row.group(1)) : new String[0];
            if (cells.length == 3 && isNumber(cells[1])) {
                point.claims.dual(cells[2], cells[1]);
            }
        }
        throw lines.error("the file ends before 'Model status': it is truncated");
    }

    /** Without a solution the cells of the values are blank, and a name may itself be a number. */
    private static void prettyColumn(String cells, boolean typed, Entries point) throws InputException {
        List<String> words = Arrays.asList(words(cells));
        int numbers = 0;
        while (numbers < Math.min(2, words.size() - 1) && isNumber(words.get(numbers))) {
            numbers++;
        }
        if (numbers > 0) {
            point.add(
                    String.join(
                            " ", words.subList(Math.min(numbers + (typed ? 1 : 0), words.size() - 1), words.size())),
                    words.get(0));
        }
    }

    static boolean opensOldRaw(String line) {
        return line.matches("[0-9]{1,9} [0-9]{1,9} : Number of columns and rows .*");
    }

    /** This style has neither names nor a status, and an infeasible run writes its last iterate in the same way. */
    static Statement readOldRaw(Lines lines, Entries point) throws InputException {
        point.printedAs(Printing.RAW);
        point.requireColumns(words(nextLine(lines, "its sizes"))[0]);
        if (!nextLine(lines, "its contents").startsWith("T")) {
            return new Statement.NoClaim("HiGHS's old raw style, with no primal solution");
        }
        while (!nextLine(lines, "its columns").equals("Columns")) {
            // Skip the lines that say whether the file has dual values and a basis.
        }
        for (int j = 0; j < point.model().variables().size(); j++) {
            point.addAt(j, words(nextLine(lines, "its last column"))[0]);
        }
        point.warn(
                1,
                "HiGHS's old raw style (-1) has no status, so its values are taken as a claimed solution; "
                        + "write_solution_style 0 has one");
        return point.point();
    }
}
