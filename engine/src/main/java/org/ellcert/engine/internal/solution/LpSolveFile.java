package org.ellcert.engine.internal.solution;

import java.util.regex.Pattern;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;

/** What {@code lp_solve} prints, from {@code -S1} to {@code -S7}. */
final class LpSolveFile {
    private static final String OBJECTIVE = "Value of objective function:";

    private static final Pattern FIRST_LINE = Pattern.compile(
            "(" + OBJECTIVE + "|Actual values of the variables|This problem is |Model name:|Improved solution|set_XXXX"
                    + "|Suboptimal solution|The model is sub-optimal|Timeout|Parse called).*");

    private LpSolveFile() {}

    static boolean opens(String line) {
        return FIRST_LINE.matcher(line).matches();
    }

    /** Of several solutions, the last is the result. */
    static Statement read(Lines lines, Entries point) throws InputException {
        point.printedAs(Printing.REPORT);
        Statement answer = new Statement.NoClaim("no solution and no status");
        boolean inValues = false;
        boolean proved = true;
        while (lines.next()) {
            String line = lines.text().strip();
            proved &= !line.matches("(Suboptimal solution|The model is sub-optimal|Timeout).*");
            if (line.startsWith(OBJECTIVE)) {
                point.statesObjective(line.substring(OBJECTIVE.length()));
                point.claims.claim(proved ? ObjectiveClaims.Kind.OPTIMAL : ObjectiveClaims.Kind.NONE);
            }
            if (line.startsWith("Actual values of the variables")) {
                point.values().clear();
                inValues = true;
            } else if (inValues && (line.endsWith(":") || opens(line))) {
                inValues = false;
                answer = partial(lines, point);
            } else if (inValues) {
                point.addLine(line);
                if (point.values().size() == point.model().variables().size()) {
                    inValues = false;
                    answer = point.point();
                }
            } else if (line.equals("This problem is infeasible")) {
                answer = new Statement.Claim(Verdict.INFEASIBLE);
            } else if (line.startsWith("This problem is ")) {
                answer = new Statement.NoClaim(line.substring("This problem is ".length()));
                point.claims.status(line.substring("This problem is ".length()));
            } else if (line.startsWith(OBJECTIVE) && !(answer instanceof Statement.Point)) {
                answer = new Statement.Claim(Verdict.FEASIBLE);
            }
        }
        return inValues ? partial(lines, point) : answer;
    }

    /** lp_solve lists every variable, unless it was told to leave out the zeros. */
    private static Statement partial(Lines lines, Entries point) {
        point.warn(lines.number(), "not every variable is listed; the others are taken as 0");
        return point.point();
    }
}
