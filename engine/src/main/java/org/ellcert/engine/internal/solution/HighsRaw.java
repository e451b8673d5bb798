package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isCount;
import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;
import static org.ellcert.engine.internal.solution.AnswerReader.words;
import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;

/** HiGHS's raw, sparse and old raw solution styles. Before release 1.8, a model without names gave lines without them. */
final class HighsRaw {
    private static final Pattern BLOCK = Pattern.compile("# (Columns|Rows) (-?[0-9]{1,9})");

    private final Notes notes;
    private final Lines lines;

    private HighsRaw(Notes notes) {
        this.notes = notes;
        lines = notes.lines;
        notes.printedAs(Printing.RAW);
    }

    static Statement read(Notes notes) throws InputException {
        return new HighsRaw(notes).read();
    }

    private Statement read() throws InputException {
        nextLine(lines, "the model status");
        Status status = notes.status(nextLine(lines, "the model status"));
        if (!nextLine(lines, "the primal values").equals("# Primal solution values")) {
            throw lines.error("expected '# Primal solution values'");
        }
        String primal = validity(status, "primal");
        List<Entries.Column> columns = primal.equals("None") ? List.of() : primalValues();
        if (isNext("# Dual solution values") && !validity(status, "dual").equals("None")) {
            List<Listing.Cell> costs = block("Columns");
            if (costs.size() != columns.size()) {
                notes.unchecked("the reduced costs");
            } else {
                columns = withReducedCosts(columns, costs);
            }
            notes.listing.duals(block("Rows"));
        }
        notes.point.addColumns(columns);
        if (isNext("# Basis")) {
            boolean hasBasis = false;
            while (lines.next()) {
                hasBasis |= lines.text().strip().equals("Valid");
            }
            if (hasBasis) {
                notes.unchecked(Notes.BASIS);
            }
        } else if (lines.next()) {
            notes.unchecked("the file from line " + lines.number() + " on");
        }
        return notes.pointOrStatus(primal.equals("Feasible") || (status == Status.OPTIMAL && !primal.equals("None")));
    }

    private boolean isNext(String heading) throws InputException {
        String next = lines.peek(0);
        return next != null && next.strip().equals(heading) && lines.next();
    }

    private String validity(Status status, String kind) throws InputException {
        String word = nextLine(lines, "the " + kind + " values");
        if (!word.matches("None|Feasible|Infeasible")) {
            throw lines.error("expected 'Feasible', 'Infeasible' or 'None'");
        }
        if (status == Status.OPTIMAL && word.equals("Infeasible")) {
            notes.obstacle("it says 'Optimal', and yet calls its " + kind + " values infeasible");
        }
        return word;
    }

    /** A negative count marks the sparse style, whose lines end in the column's index. */
    private List<Entries.Column> primalValues() throws InputException {
        if (nextLine(lines, "the columns").startsWith("Objective")) {
            notes.claims.value(lines.text().strip().substring("Objective".length()), Printing.RAW);
        } else {
            lines.repeat();
        }
        int count = count("Columns");
        List<Entries.Column> columns = new ArrayList<>();
        for (int k = 0; k < Math.abs(count); k++) {
            String[] pair = notes.point.pair(nextLine(lines, "its last column"));
            int position = k;
            if (count < 0 && isCount(pair[1]) && !pair[0].isEmpty()) {
                position = Integer.parseInt(pair[1]);
                pair = notes.point.pair(pair[0]);
            }
            columns.add(new Entries.Column(position, pair[0], pair[1], "", lines.number()));
        }
        if (count > 0 && columns.get(0).name().isEmpty()) {
            notes.requireColumns(count);
        } else if (count > 0) {
            notes.listsEveryVariable();
        }
        String next = lines.peek(0);
        if (next != null && next.startsWith("# Rows")) {
            block("Rows").forEach(row -> notes.listing.activity(row.name(), row.number()));
        }
        return columns;
    }

    private List<Entries.Column> withReducedCosts(List<Entries.Column> columns, List<Listing.Cell> costs)
            throws InputException {
        List<Entries.Column> both = new ArrayList<>();
        for (Entries.Column column : columns) {
            Listing.Cell cost = costs.get(both.size());
            if (!cost.name().equals(column.name())) {
                throw lines.error("the dual values list " + quote(cost.name()) + " where the primal values have "
                        + quote(column.name()));
            }
            both.add(
                    new Entries.Column(column.position(), column.name(), column.value(), cost.number(), column.line()));
        }
        return both;
    }

    private int count(String kind) throws InputException {
        Matcher heading = BLOCK.matcher(nextLine(lines, "'# " + kind + "'"));
        if (!heading.matches() || !heading.group(1).equals(kind)) {
            throw lines.error("expected '# " + kind + "' and their number");
        }
        return Integer.parseInt(heading.group(2));
    }

    private List<Listing.Cell> block(String kind) throws InputException {
        List<Listing.Cell> cells = new ArrayList<>();
        for (int left = count(kind); left > 0; left--) {
            String[] pair = notes.point.pair(nextLine(lines, "the end of a block"));
            cells.add(new Listing.Cell(pair[0], pair[1]));
        }
        return cells;
    }

    static boolean opensOld(String line) {
        return line.matches("[0-9]{1,9} [0-9]{1,9} : Number of columns and rows .*");
    }

    /** This style has neither names nor a status, and an infeasible run writes its last iterate in the same way. */
    static Statement readOld(Notes notes) throws InputException {
        return new HighsRaw(notes).readOld();
    }

    private Statement readOld() throws InputException {
        String[] sizes = words(nextLine(lines, "its sizes"));
        notes.requireColumns(Integer.parseInt(sizes[0]));
        if (!nextLine(lines, "its contents").startsWith("T")) {
            return new Statement.NoClaim("HiGHS's old raw style, with no primal solution");
        }
        boolean hasDuals = nextLine(lines, "its contents").startsWith("T");
        if (nextLine(lines, "its contents").startsWith("T")) {
            notes.unchecked(Notes.BASIS);
        }
        if (!nextLine(lines, "its columns").equals("Columns")) {
            throw lines.error("expected 'Columns'");
        }
        List<Entries.Column> columns = new ArrayList<>();
        for (int j = 0; j < notes.columnsInOrder().size(); j++) {
            String[] cells = oldLine(hasDuals);
            columns.add(new Entries.Column(j, "", cells[0], hasDuals ? cells[1] : "", lines.number()));
        }
        notes.point.addColumns(columns);
        if (isNext("Rows")) {
            List<Listing.Cell> duals = new ArrayList<>();
            for (int left = Integer.parseInt(sizes[1]); left > 0; left--) {
                String[] cells = oldLine(hasDuals);
                notes.listing.activity("", cells[0]);
                duals.add(new Listing.Cell("", hasDuals ? cells[1] : ""));
            }
            if (hasDuals) {
                notes.listing.duals(duals);
            }
        }
        notes.mayBeIterate();
        notes.warn(
                1,
                "HiGHS's old raw style (-1) has no status, so its values are taken as a claimed solution; "
                        + "write_solution_style 0 has one");
        return notes.point.point();
    }

    private String[] oldLine(boolean hasDuals) throws InputException {
        String[] cells = words(nextLine(lines, "its last value"));
        if (hasDuals && cells.length < 2) {
            throw lines.error("expected a value and a dual value");
        }
        return cells;
    }
}
