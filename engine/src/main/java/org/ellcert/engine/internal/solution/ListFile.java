package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isNumber;
import static org.ellcert.verify.shared.Printable.quote;

import java.util.Locale;
import java.util.regex.Pattern;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;

/** Plain pairs of a name and a value, with the comments and status lines that Gurobi, MIPLIB and SCIP put around them. */
final class ListFile {
    /** The variables that SCIP adds for a quadratic objective, an indicator row and the like, and then prints. */
    private static final Pattern SCIP_OWN =
            Pattern.compile("(quadobjvar|qmatrixvar|nlobjvar|objconstant|indslack_.*|indbin_.*)");

    private static final String SCIP_COST = "(obj:";

    private final Lines lines;
    private final Entries entries;
    private String status = "";
    private boolean hasObjective;
    private boolean skipped;

    private ListFile(Lines lines, Entries entries) {
        this.lines = lines;
        this.entries = entries;
    }

    static Statement read(Lines lines, Entries entries, boolean asRay) throws InputException {
        ListFile file = new ListFile(lines, entries);
        file.readLines();
        if (asRay && !entries.values().isEmpty()) {
            return new Statement.Ray(entries.values());
        }
        if (!file.status.isEmpty()) {
            return file.status.equals("infeasible")
                    ? new Statement.Claim(Verdict.INFEASIBLE)
                    : new Statement.NoClaim(file.status);
        }
        if (entries.values().isEmpty() && !file.hasObjective) {
            throw lines.error("the file has no values");
        }
        return entries.point();
    }

    private void readLines() throws InputException {
        while (lines.next()) {
            String line = lines.text().strip();
            boolean scip = line.contains(SCIP_COST) && line.endsWith(")");
            String text = scip ? line.substring(0, line.lastIndexOf(SCIP_COST)) : line;
            String[] pair = entries.pair(text);
            // A name may start with the mark of a comment.
            boolean entry = entries.knows(pair[0]) && (isNumber(pair[1]) || !line.startsWith("#"));
            if (scip) {
                entries.printedAs(Printing.SCIP);
            }
            if (!entry && scip && SCIP_OWN.matcher(pair[0]).matches()) {
                skipOwnVariable(pair[0]);
            } else if (entry || !isRemark(line)) {
                boolean mayBeTable =
                        !(entry && isNumber(pair[1])) && entries.values().isEmpty();
                if (mayBeTable && TableFile.startsHere(lines, entries)) {
                    TableFile.read(lines, entries);
                } else {
                    entries.addLine(text);
                }
            }
        }
    }

    private void skipOwnVariable(String name) {
        if (!skipped) {
            entries.warn(
                    lines.number(),
                    "the variables that SCIP added to the model, such as " + quote(name) + ", are left out");
        }
        skipped = true;
    }

    private boolean isRemark(String line) {
        String lower = line.toLowerCase(Locale.ROOT);
        if (lower.equals("=infeas=") || lower.equals("solution status: infeasible")) {
            status = "infeasible";
        } else if (lower.equals("no solution available")) {
            status = status.isEmpty() ? line : status;
        } else if (lower.startsWith("=obj=") || lower.matches("(# *)?objective value *[:=].*")) {
            hasObjective = true;
            entries.statesObjective(line.replaceFirst(".*[:=]", ""));
        } else if (lower.startsWith("solution status:")) {
            entries.claims.status(lower.substring("solution status:".length()));
        } else {
            return line.startsWith("#");
        }
        return true;
    }
}
