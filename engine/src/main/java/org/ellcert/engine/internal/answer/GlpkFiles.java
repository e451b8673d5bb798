package org.ellcert.engine.internal.answer;

import static org.ellcert.engine.internal.answer.AnswerReader.isCount;
import static org.ellcert.engine.internal.answer.AnswerReader.nextLine;
import static org.ellcert.engine.internal.answer.AnswerReader.words;

import java.util.Set;
import org.ellcert.engine.Answer;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;

/** What {@code glpsol -w} and {@code glpsol -o} write, for the simplex, interior-point and integer solvers. */
final class GlpkFiles {
    private static final String SUMMARY = "s (bas|ipt|mip) [0-9]{1,9} [0-9]{1,9} [a-z] .*";

    private static final Set<String> WITH_POINT =
            Set.of("OPTIMAL", "FEASIBLE", "UNBOUNDED", "INTEGER OPTIMAL", "INTEGER NON-OPTIMAL");
    private static final Set<String> WITHOUT_SOLUTION = Set.of("INFEASIBLE (FINAL)", "INTEGER EMPTY");

    // In the report's tables, a name fills these columns. A longer one pushes the rest to the next line.
    private static final int NAME_START = 7;
    private static final int NAME_END = 19;

    private GlpkFiles() {}

    static boolean opensRaw(String line) {
        return line.startsWith("c Problem:") || line.matches(SUMMARY);
    }

    /** This form has no names: columns are numbered in order of first appearance, as the model's variables are. */
    static Answer readRaw(Model model, Lines lines, Entries point) throws InputException {
        String summary = nextLine(lines, "its status");
        while (summary.startsWith("c")) {
            summary = nextLine(lines, "its status");
        }
        if (!summary.matches(SUMMARY)) {
            throw lines.error("expected a line such as 's bas ROWS COLUMNS f f OBJECTIVE'");
        }
        String[] head = words(summary);
        int columns = model.variables().size();
        if (Integer.parseInt(head[3]) != columns) {
            throw lines.error("the solution has " + head[3] + " columns, but the model has " + columns + " variables");
        }
        int valueAt = head[1].equals("bas") ? 3 : 2;
        for (String line = summary; !line.startsWith("e"); line = nextLine(lines, "'e o f'")) {
            String[] fields = words(line);
            if (fields[0].equals("j")) {
                int position = fields.length > valueAt && isCount(fields[1]) ? Integer.parseInt(fields[1]) : 0;
                if (position < 1 || position > columns) {
                    throw lines.error("expected a column from 1 to " + columns + ", and its value");
                }
                point.add(model.variables().get(position - 1).name(), fields[valueAt]);
            } else if (!Set.of("s", "i", "c").contains(fields[0])) {
                throw lines.error("expected a line that starts with i, j or e");
            }
        }
        if (point.values().size() < columns) {
            throw lines.error("only " + point.values().size() + " of the " + columns + " columns have a value");
        }
        return switch (head[4]) {
            case "f", "o" -> new Answer.Point(point.values());
            case "n" -> new Answer.Claim(Verdict.INFEASIBLE);
            default -> new Answer.NoClaim(head[4].equals("i") ? "INFEASIBLE (INTERMEDIATE)" : "UNDEFINED");
        };
    }

    static Answer readReport(Lines lines, Entries point) throws InputException {
        String status = "";
        for (String line = ""; !line.contains("Column name"); line = nextLine(lines, "its columns")) {
            status = line.startsWith("Status:")
                    ? line.substring("Status:".length()).strip()
                    : status;
        }
        nextLine(lines, "its columns");
        while (isCount(words(nextLine(lines, "'End of output'"))[0])) {
            column(lines, point);
        }
        if (WITH_POINT.contains(status)) {
            return new Answer.Point(point.values());
        }
        return WITHOUT_SOLUTION.contains(status) ? new Answer.Claim(Verdict.INFEASIBLE) : new Answer.NoClaim(status);
    }

    private static void column(Lines lines, Entries point) throws InputException {
        String line = lines.text();
        String[] fields = words(line);
        if (fields.length == 2) {
            String rest = nextLine(lines, "a column's value");
            point.add(fields[1], activity(rest), lines.number() - 1);
        } else if (line.length() > NAME_END) {
            point.add(line.substring(NAME_START, NAME_END).strip(), activity(line.substring(NAME_END)));
        } else {
            throw lines.error("expected a column's number, name and value");
        }
    }

    /** A basis status, or a star for an integer, may come first. */
    private static String activity(String cells) {
        String[] fields = words(cells);
        return fields.length > 1 && fields[0].matches("\\*|B|N[LUFS]") ? fields[1] : fields[0];
    }
}
