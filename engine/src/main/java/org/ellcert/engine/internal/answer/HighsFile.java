package org.ellcert.engine.internal.answer;

import static org.ellcert.engine.internal.answer.AnswerReader.nextLine;

import org.ellcert.engine.Answer;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.io.InputException;

/** HiGHS's raw and sparse solution styles. */
final class HighsFile {
    private static final String COLUMNS = "# Columns ";

    private HighsFile() {}

    static Answer read(Lines lines, Entries point) throws InputException {
        nextLine(lines, "the model status");
        String status = nextLine(lines, "the model status");
        if (!nextLine(lines, "the primal values").equals("# Primal solution values")) {
            throw lines.error("expected '# Primal solution values'");
        }
        String primal = nextLine(lines, "the primal values");
        if (!primal.equals("None")) {
            readColumns(lines, point);
        }
        if (status.equals("Infeasible")) {
            return new Answer.Claim(Verdict.INFEASIBLE);
        }
        if (primal.equals("Feasible") || (status.equals("Optimal") && !primal.equals("None"))) {
            return new Answer.Point(point.values());
        }
        return status.equals("Optimal") || status.equals("Unbounded")
                ? new Answer.Claim(Verdict.FEASIBLE)
                : new Answer.NoClaim(status);
    }

    /** A negative count marks the sparse style, whose lines end in the column's index. */
    private static void readColumns(Lines lines, Entries point) throws InputException {
        String heading = nextLine(lines, "the columns");
        if (heading.startsWith("Objective")) {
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
}
