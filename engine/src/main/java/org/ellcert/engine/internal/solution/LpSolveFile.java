package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isNumber;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Terms;

/** What {@code lp_solve} prints, from {@code -S1} to {@code -S7}. */
final class LpSolveFile {
    private static final String OBJECTIVE = "Value of objective function:";
    private static final String STATUS = "This problem is ";
    private static final String UNPROVED = "Suboptimal solution|The model is sub-optimal|Timeout";

    private static final Pattern FIRST_LINE = Pattern.compile(
            "(" + OBJECTIVE + "|Actual values of the variables|" + STATUS + "|Model name:|Improved solution|set_XXXX|"
                    + UNPROVED + "|Parse called|Unconstrained row .* ignored).*");

    /** A name, a dual value or reduced cost, and the two ends of its range. */
    private static final Pattern DUAL = Pattern.compile("(.*?)\\s+(\\S+)\\s+\\S+\\s+\\S+");

    private static final double INFINITY = 1e30;

    private enum Block {
        OTHER,
        VARIABLES,
        ROWS,
        DUALS
    }

    private final Notes notes;
    private final List<Listing.Cell> multipliers = new ArrayList<>();
    private Block block = Block.OTHER;
    private String status = "";
    private boolean proved = true;
    private boolean hasPoint;

    private LpSolveFile(Notes notes) {
        this.notes = notes;
    }

    static boolean opens(String line) {
        return FIRST_LINE.matcher(line).matches();
    }

    static Statement read(Notes notes) throws InputException {
        notes.printedAs(Printing.REPORT);
        notes.claims.writtenWith(ObjectiveClaims.Habit.SIGN);
        LpSolveFile file = new LpSolveFile(notes);
        while (notes.lines.next()) {
            String line = notes.lines.text().strip();
            if (opens(line) || line.endsWith(":") || line.startsWith("Dual value")) {
                file.takeHeading(line);
            } else {
                file.takeEntry(line);
            }
        }
        return file.conclude();
    }

    /** Of several solutions, the last is the result. */
    private void takeHeading(String line) {
        block = Block.OTHER;
        proved &= !line.matches("(" + UNPROVED + ").*");
        if (line.startsWith(OBJECTIVE)) {
            String value = line.substring(OBJECTIVE.length());
            notes.claims.value(value, Printing.ofObjective(6, 8));
            status = proved ? "optimal" : "suboptimal";
        } else if (line.startsWith(STATUS)) {
            status = line.substring(STATUS.length());
            hasPoint = false;
        } else if (line.startsWith("Actual values of the variables")) {
            notes.point.values().clear();
            notes.listing.clear();
            multipliers.clear();
            hasPoint = true;
            block = Block.VARIABLES;
        } else if (line.startsWith("Actual values of the constraints")) {
            block = Block.ROWS;
        } else if (line.startsWith("Dual value")) {
            block = Block.DUALS;
        }
        if (line.startsWith("Objective function limits") || block == Block.DUALS) {
            notes.unchecked("the ranges of the sensitivity analysis");
        }
    }

    private void takeEntry(String line) throws InputException {
        Matcher dual = DUAL.matcher(line);
        String[] pair = notes.point.pair(line);
        if (block == Block.VARIABLES
                && (isNumber(pair[1])
                        || notes.point.values().size() < notes.model.variables().size())) {
            notes.point.addLine(line);
        } else if (block == Block.ROWS && (isNumber(pair[1]) || notes.listing.knowsRow(pair[0]))) {
            notes.listing.activity(pair[0], pair[1]);
        } else if (block == Block.DUALS && dual.matches() && isNumber(dual.group(2))) {
            multipliers.add(new Listing.Cell(dual.group(1), dual.group(2)));
        }
    }

    private Statement conclude() throws InputException {
        int variables = notes.model.variables().size();
        if (multipliers.size() >= variables && !multipliers.isEmpty()) {
            // The rows come first.
            int rows = multipliers.size() - variables;
            notes.listing.duals(multipliers.subList(0, rows));
            multipliers
                    .subList(rows, multipliers.size())
                    .forEach(cell -> notes.point.addReducedCost(cell.name(), cell.number()));
        } else if (!multipliers.isEmpty()) {
            notes.unchecked("the dual values");
        }
        // A variable that nothing limits is put at 1e30, and the run still counts as a success.
        Terms costs = notes.model.objective().terms();
        boolean infinite = IntStream.range(0, costs.size())
                .filter(k -> costs.coefficient(k).signum() != 0)
                .mapToObj(k -> notes.point
                        .values()
                        .get(notes.model.variables().get(costs.variable(k)).name()))
                .anyMatch(value -> value != null && Math.abs(value.estimate()) >= INFINITY);
        infinite |= notes.claims
                .stated()
                .filter(stated -> Math.abs(stated.value().estimate()) >= INFINITY)
                .isPresent();
        status = infinite && status.equals("optimal") ? "unbounded" : status;
        boolean unbounded = notes.status(status) == Status.UNBOUNDED;
        if (hasPoint && notes.point.values().size() < variables) {
            // lp_solve lists every variable, unless it was told to leave out the zeros.
            notes.warn(notes.lines.number(), "not every variable is listed; the others are taken as 0");
        }
        return unbounded ? new Statement.NoClaim(status) : notes.pointOrStatus(hasPoint);
    }
}
