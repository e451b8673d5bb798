package org.ellcert.engine.internal.solution;

import static java.util.Objects.requireNonNull;
import static org.ellcert.engine.internal.solution.AnswerReader.isCount;
import static org.ellcert.engine.internal.solution.AnswerReader.isNumber;
import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;
import static org.ellcert.engine.internal.solution.AnswerReader.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.shared.text.Lines;

/**
 * Reads what {@code glpsol -w} and {@code glpsol -o} write, for the simplex, interior-point and integer solvers. HiGHS
 * imitates both formats, but stops after the heading when it has no values.
 */
final class GlpkFiles {
    private static final String SUMMARY = "s (bas|ipt|mip) [0-9]{1,9} [0-9]{1,9} [a-z] .*";

    private static final Set<String> WITH_POINT =
            Set.of("OPTIMAL", "FEASIBLE", "UNBOUNDED", "INTEGER OPTIMAL", "INTEGER NON-OPTIMAL");
    private static final Set<String> WITHOUT_SOLUTION = Set.of("INFEASIBLE (FINAL)", "INTEGER EMPTY");

    /** The interior-point solver has one status for a primal and for a dual that is infeasible. */
    private static final Statement PRIMAL_OR_DUAL = new Statement.NoClaim("no feasible primal/dual solution");

    /** How closely a row's activity in the file must match the model's for the two to be the same row. */
    private static final double SAME_ACTIVITY = 1e-6;

    // In the report's tables, a name fills these bytes. A longer one pushes the rest to the next line.
    private static final int NAME_START = 7;
    private static final int NAME_END = 19;

    private static final String STATUS = "\\*|B|N[LUFS]";

    private GlpkFiles() {}

    static boolean opensRaw(String line) {
        return line.startsWith("c Problem:") || line.matches(SUMMARY);
    }

    /** This form has no names: columns are numbered in order of first appearance, as the model's variables are. */
    static Statement readRaw(Lines lines, Entries point) throws InputException {
        point.printedAs(Printing.RAW);
        String status = "";
        String summary = nextLine(lines, "its status");
        while (summary.startsWith("c")) {
            status = summary.startsWith("c Status:")
                    ? summary.substring("c Status:".length()).strip()
                    : status;
            if (lines.peek(0) == null && !status.isEmpty() && !WITH_POINT.contains(status)) {
                point.claims.status(status);
                return withoutValues(status);
            }
            summary = nextLine(lines, "its status");
        }
        if (!summary.matches(SUMMARY)) {
            throw lines.error("expected a line such as 's bas ROWS COLUMNS f f OBJECTIVE'");
        }
        String[] head = words(summary);
        point.requireColumns(head[3]);
        boolean solved = head[4].equals("f") || head[4].equals("o");
        point.claims.status(
                head[4].equals("o")
                        ? "optimal"
                        : !head[1].equals("bas") || !solved
                                ? ""
                                : head[5].equals("f") ? "optimal" : head[5].equals("n") ? "unbounded" : "");
        point.statesObjective(head[head.length - 1]);
        if (lines.peek(0) != null || solved) {
            readValues(lines, point, head[1].equals("bas") ? 3 : 2);
        }
        if (solved) {
            return point.point();
        }
        if (head[4].equals("n")) {
            return head[1].equals("ipt") ? PRIMAL_OR_DUAL : new Statement.Claim(Verdict.INFEASIBLE);
        }
        return withoutValues(
                !status.isEmpty() ? status : head[4].equals("i") ? "INFEASIBLE (INTERMEDIATE)" : "UNDEFINED");
    }

    private static Statement withoutValues(String status) {
        return WITHOUT_SOLUTION.contains(status)
                ? new Statement.Claim(Verdict.INFEASIBLE)
                : new Statement.NoClaim(status);
    }

    private static void readValues(Lines lines, Entries point, int valueAt) throws InputException {
        int columns = point.model().variables().size();
        List<String> activities = new ArrayList<>();
        List<String> duals = new ArrayList<>();
        for (String line = nextLine(lines, "'e o f'"); !line.startsWith("e"); line = nextLine(lines, "'e o f'")) {
            String[] fields = words(line);
            if (fields[0].equals("j")) {
                int position = fields.length > valueAt && isCount(fields[1]) ? Integer.parseInt(fields[1]) : 0;
                if (position < 1 || position > columns) {
                    throw lines.error("expected a column from 1 to " + columns + ", and its value");
                }
                point.addAt(position - 1, fields[valueAt]);
            } else if (fields[0].equals("i")) {
                activities.add(fields.length > valueAt ? fields[valueAt] : "");
                duals.add(fields.length > valueAt + 1 ? fields[valueAt + 1] : "");
            } else if (!fields[0].equals("c")) {
                throw lines.error("expected a line that starts with i, j or e");
            }
        }
        point.claims.dualsByPosition(duals);
        if (point.values().size() < columns) {
            throw lines.error("only " + point.values().size() + " of the " + columns + " columns have a value");
        }
        if (activities.size() != point.model().rows().size() && !holdsEveryRow(activities, point)) {
            point.doubt(
                    "its rows differ from the model's, so the solver read another file, such as a MathProg model, and "
                            + "its columns, which are matched by position, may be in another order; glpsol -o writes names");
        }
    }

    /**
     * Returns whether the model's row activities at the point appear in the file in the same order. The file may have
     * further rows, such as the objective.
     */
    private static boolean holdsEveryRow(List<String> activities, Entries point) {
        Model model = point.model();
        Iterator<String> written = activities.iterator();
        for (Row row : model.rows()) {
            double sum = 0;
            double size = 1;
            for (int k = 0; k < row.terms().size(); k++) {
                Rational value = point.values()
                        .get(model.variables().get(row.terms().variable(k)).name());
                double term = row.terms().coefficient(k).estimate()
                        * requireNonNull(value).estimate();
                sum += term;
                size += Math.abs(term);
            }
            boolean found = false;
            while (!found && written.hasNext()) {
                String text = written.next();
                found = text.matches("[-+]?[0-9]+(\\.[0-9]*)?(e[-+]?[0-9]+)?")
                        && Math.abs(Double.parseDouble(text) - sum) <= SAME_ACTIVITY * size;
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }

    static Statement readReport(Lines lines, Entries point) throws InputException {
        point.printedAs(Printing.REPORT);
        String status = "";
        String line = "";
        GlpkHeading heading = new GlpkHeading(point);
        while (!line.matches("No\\. +Column name.*")) {
            boolean inHeading = line.startsWith("Status:") || line.startsWith("Objective:");
            if (inHeading && lines.peek(0) == null && (status.equals("UNBOUNDED") || !WITH_POINT.contains(status))) {
                return withoutValues(status);
            }
            line = nextLine(lines, "its columns");
            heading.take(lines.text());
            status = line.startsWith("Status:")
                    ? line.substring("Status:".length()).strip()
                    : status;
        }
        nextLine(lines, "its columns");
        while (isCount(words(nextLine(lines, "'End of output'"))[0])) {
            column(lines, point);
        }
        if (WITH_POINT.contains(status)) {
            return point.point();
        }
        // Only the interior-point solver has marginals and no basis.
        boolean interior = line.contains("Marginal") && !line.contains(" St ");
        return interior && status.equals("INFEASIBLE (FINAL)") ? PRIMAL_OR_DUAL : withoutValues(status);
    }

    private static void column(Lines lines, Entries point) throws InputException {
        String line = lines.text();
        String[] fields = words(line);
        if (fields.length == 2) {
            String rest = nextLine(lines, "a column's value");
            point.add(fields[1], activity(rest), lines.number() - 1);
        } else if (fields.length > 2
                && point.knows(fields[1])
                && (fields[2].matches(STATUS) || isNumber(fields[2]))
                && !point.knows(fields[1] + " " + fields[2])) {
            point.add(fields[1], activity(String.join(" ", Arrays.asList(fields).subList(2, fields.length))));
        } else if (lines.end() - lines.start() > NAME_END) {
            int end = lines.start() + NAME_END;
            point.add(lines.text(lines.start() + NAME_START, end).strip(), activity(lines.text(end, lines.end())));
        } else {
            throw lines.error("expected a column's number, name and value");
        }
    }

    /** A basis status, or a star for an integer, may come first. */
    private static String activity(String cells) {
        String[] fields = words(cells);
        return fields.length > 1 && fields[0].matches(STATUS) ? fields[1] : fields[0];
    }
}
