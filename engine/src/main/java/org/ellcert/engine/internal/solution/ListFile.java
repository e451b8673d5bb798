package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isNumber;
import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;

/**
 * Plain pairs of a name and a value, with the comments and status lines that Gurobi, MIPLIB and SCIP put around them;
 * or just the values, in the model's order.
 */
final class ListFile {
    private static final String SCIP_COST = "(obj:";

    private static final Pattern STATUS = Pattern.compile(
            "(?i)#?\\s*\"?(?:(?:solution|model|solver)[ _])?(?:status|termination[ _]condition)\"?\\s*[:=,;\\t]\\s*\"?(.*?)\"?[,;\\s]*");

    private static final Pattern OBJECTIVE =
            Pattern.compile("(?i)=obj=(.*)|#?\\s*objective value\\s*[:=](.*)|#\\s*obj(?:ective)?\\s*[:=]\\s*(\\S+)");

    private final Notes notes;
    private final Lines lines;
    private final Entries entries;
    private final List<Entries.Column> nameless = new ArrayList<>();
    private Optional<String> objective = Optional.empty();
    private boolean fromScip;
    private boolean hasStatus;
    private boolean withoutSolution;

    private ListFile(Notes notes, Entries entries) {
        this.notes = notes;
        this.entries = entries;
        lines = notes.lines;
    }

    static Statement read(Notes notes, Entries entries, boolean asRay) throws InputException {
        ListFile file = new ListFile(notes, entries);
        while (notes.lines.next()) {
            file.take(notes.lines.text().strip(), asRay);
        }
        return asRay && !entries.values().isEmpty() ? new Statement.Ray(entries.values()) : file.conclude();
    }

    private void take(String line, boolean asRay) throws InputException {
        boolean scip = line.contains(SCIP_COST) && line.endsWith(")");
        String text = scip ? line.substring(0, line.lastIndexOf(SCIP_COST)) : line;
        String[] pair = entries.pair(text);
        // A name may start with the mark of a comment.
        boolean entry = entries.knows(pair[0]) && (isNumber(pair[1]) || !line.startsWith("#"));
        if (scip) {
            notes.printedAs(Printing.SCIP);
            notes.unchecked("its copy of the costs");
            fromScip = true;
        }
        if (!entry && scip && AddedVariables.isScips(pair[0])) {
            notes.leaveOut(lines.number(), "SCIP", pair[0]);
        } else if (!asRay
                && pair[0].isEmpty()
                && isNumber(line)
                && entries.values().isEmpty()) {
            nameless.add(new Entries.Column(nameless.size(), "", line, "", lines.number()));
        } else if (entry || !isRemark(line)) {
            boolean mayBeTable =
                    !(entry && isNumber(pair[1])) && !scip && entries.values().isEmpty();
            if (mayBeTable && TableFile.startsHere(lines, entries)) {
                TableFile.read(notes, entries);
            } else {
                entries.addLine(text);
            }
        }
    }

    /** Takes the line as a status, if it has that form. */
    static boolean takeStatus(String line, Notes notes) throws InputException {
        Matcher status = STATUS.matcher(line.strip());
        if (status.matches()) {
            notes.status(status.group(1));
        }
        return status.matches();
    }

    private boolean isRemark(String line) throws InputException {
        Matcher value = OBJECTIVE.matcher(line);
        if (line.equalsIgnoreCase("=infeas=")) {
            notes.status("infeasible");
            hasStatus = true;
        } else if (line.equalsIgnoreCase("no solution available")) {
            withoutSolution = true;
        } else if (value.matches()) {
            String text = Stream.of(value.group(1), value.group(2), value.group(3))
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining())
                    .strip();
            objective
                    .filter(earlier -> !Listing.parse(earlier).equals(Listing.parse(text)))
                    .ifPresent(earlier -> notes.obstacle(
                            "it states two objective values, " + quote(earlier) + " and " + quote(text)));
            objective = Optional.of(text);
        } else if (takeStatus(line, notes)) {
            hasStatus = true;
        } else {
            return line.startsWith("#");
        }
        return true;
    }

    private Statement conclude() throws InputException {
        if (!nameless.isEmpty()) {
            if (!entries.values().isEmpty()) {
                throw new InputException(
                        lines.source(), nameless.get(0).line(), "expected a name and a value, as on the other lines");
            }
            notes.requireColumns(nameless.size());
            entries.addColumns(nameless);
        }
        if (objective.isPresent() && fromScip) {
            notes.claims.value(objective.get(), Printing.SCIP);
        } else {
            objective.ifPresent(notes.claims::value);
        }
        // With an objective value, a list that is empty is the point 0.
        boolean hasPoint = !entries.values().isEmpty() || notes.claims.stated().isPresent();
        if (!hasPoint && !hasStatus && !withoutSolution) {
            throw lines.error("the file has no values");
        }
        return withoutSolution && !hasStatus
                ? new Statement.NoClaim("no solution available")
                : notes.pointOrStatus(hasPoint && !withoutSolution);
    }
}
