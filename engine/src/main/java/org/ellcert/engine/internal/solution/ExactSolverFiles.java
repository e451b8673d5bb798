package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;

import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/** The files of SoPlex and QSopt_ex: blocks of names and values under headings, with zeros left out. */
final class ExactSolverFiles {
    private static final String HEADING_END = " (name, value):";

    private ExactSolverFiles() {}

    static boolean opensSoplex(String line) {
        return line.endsWith(HEADING_END) || line.matches("No (primal|dual) .* available\\.");
    }

    /**
     * Reads a file of SoPlex, which has no status. A valid ray may be followed by "No dual solution available", and
     * still counts.
     */
    static Statement readSoplex(Lines lines, Entries point, Entries ray) throws InputException {
        Statement answer = new Statement.NoClaim("no primal solution and no dual ray");
        while (lines.next()) {
            String heading = lines.text().strip();
            if (!opensSoplex(heading)) {
                throw lines.error("expected a heading such as 'Primal solution" + HEADING_END + "'");
            }
            if (heading.startsWith("Primal solution")) {
                readBlock(lines, point);
                answer = new Statement.Point(point.values());
            } else if (heading.startsWith("Dual ray")) {
                readBlock(lines, ray);
                answer = new Statement.Ray(ray.values());
            } else if (heading.startsWith("Primal ray")) {
                Entries direction = new Entries(point.model(), lines, Inequality.Kind.VARIABLE);
                readBlock(lines, direction);
                point.claims.ray(direction.values());
            } else if (heading.startsWith("Dual solution")) {
                // SoPlex writes one only at an optimum.
                point.claims.claim(ObjectiveClaims.Kind.OPTIMAL);
                while (!nextLine(lines, "the end of a block").startsWith("All other ")) {
                    point.addDual(lines.text());
                }
            } else if (heading.endsWith(HEADING_END)) {
                readBlock(lines, null);
            }
        }
        return answer;
    }

    /**
     * Reads a block of values. If a block appears twice, in floating point and then in fractions, the second counts.
     */
    private static void readBlock(Lines lines, @Nullable Entries entries) throws InputException {
        if (entries != null) {
            entries.values().clear();
        }
        while (!nextLine(lines, "the end of a block").startsWith("All other ")) {
            if (entries != null) {
                entries.addLine(lines.text());
            }
        }
    }

    static Statement readQsopt(Lines lines, Entries point) throws InputException {
        String status = nextLine(lines, "its status").substring("status = ".length());
        point.claims.status(status);
        if (!status.equals("OPTIMAL")) {
            return status.equals("INFEASIBLE")
                    ? new Statement.Claim(Verdict.INFEASIBLE)
                    : new Statement.NoClaim(status);
        }
        while (!nextLine(lines, "'VARS:'").equals("VARS:")) {
            if (lines.text().strip().startsWith("Value =")) {
                point.statesObjective(point.pair(lines.text())[1]);
            }
        }
        while (!nextLine(lines, "'REDUCED COST:'").equals("REDUCED COST:")) {
            point.addLine(lines.text());
        }
        for (boolean inDuals = false; lines.next(); ) {
            String line = lines.text().strip();
            if (line.endsWith(":")) {
                inDuals = line.equals("PI:");
            } else if (inDuals) {
                point.addDual(line);
            }
        }
        return new Statement.Point(point.values());
    }
}
