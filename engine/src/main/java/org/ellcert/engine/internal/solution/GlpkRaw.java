package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isCount;
import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;
import static org.ellcert.engine.internal.solution.AnswerReader.words;
import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * What {@code glpsol -w} writes, for the simplex, interior-point and integer solvers. It has no names: columns are
 * numbered in order of first appearance, as the model's variables are. HiGHS imitates it, but has its true status only
 * in the comment, and stops after the heading when it has no values. CBC's {@code -gsolution} imitates the layout of
 * releases before 4.57.
 */
final class GlpkRaw {
    private static final String SUMMARY = "s (bas|ipt|mip) [0-9]{1,9} [0-9]{1,9} [a-z] .*";
    private static final String STATUS = "c Status:";

    /** The interior-point solver has one status for a primal and for a dual that is infeasible. */
    static final Statement PRIMAL_OR_DUAL = new Statement.NoClaim("no feasible primal/dual solution");

    private final Notes notes;
    private final Lines lines;
    private final List<Entries.Column> columns = new ArrayList<>();
    private final List<NamelessRows.Line> rows = new ArrayList<>();

    private GlpkRaw(Notes notes) {
        this.notes = notes;
        lines = notes.lines;
        notes.claims.writtenWith(ObjectiveClaims.Habit.CONSTANT);
    }

    static boolean opens(String line) {
        return line.startsWith("c Problem:") || line.startsWith(STATUS) || line.matches(SUMMARY);
    }

    static Statement read(Notes notes) throws InputException {
        return new GlpkRaw(notes).read();
    }

    private Statement read() throws InputException {
        notes.printedAs(Printing.RAW);
        String comment = "";
        List<String> commentedValues = new ArrayList<>();
        String summary = nextLine(lines, "its status");
        for (; summary.startsWith("c"); summary = nextLine(lines, "its status")) {
            comment = summary.startsWith(STATUS) ? summary.substring(STATUS.length()) : comment;
            GlpkReport.objective(summary.substring(1)).ifPresent(commentedValues::add);
            if (lines.peek(0) == null && !comment.isEmpty() && Status.of(comment) != Status.OPTIMAL) {
                notes.status(comment);
                return notes.pointOrStatus(false);
            }
        }
        if (!summary.matches(SUMMARY)) {
            throw lines.error("expected a line such as 's bas ROWS COLUMNS f f OBJECTIVE'");
        }
        String[] head = words(summary);
        notes.requireColumns(Integer.parseInt(head[3]));
        if (head[1].equals("ipt") && head[4].equals("n") && Status.of(comment) != Status.OPTIMAL) {
            return PRIMAL_OR_DUAL;
        }
        notes.status(comment);
        Status status = notes.status(inWords(head, comment));
        notes.claims.value(head[head.length - 1], Printing.RAW);
        commentedValues.forEach(this::requireSameValue);
        boolean vouched = head[4].equals("f") || head[4].equals("o") || status == Status.OPTIMAL;
        if (lines.peek(0) != null || vouched) {
            readValues();
            takeValues(vouched);
        }
        return notes.pointOrStatus(vouched);
    }

    /** Returns the status that the letters of the summary spell. */
    private static String inWords(String[] head, String comment) {
        String dual = head[1].equals("bas") ? head[5] : "";
        return switch (head[4]) {
            case "o" -> "OPTIMAL";
            case "f" -> dual.equals("f") ? "OPTIMAL" : dual.equals("n") ? "UNBOUNDED" : "FEASIBLE";
            case "n" -> "INFEASIBLE (FINAL)";
            case "i" -> comment.isEmpty() ? "INFEASIBLE (INTERMEDIATE)" : comment;
            case "u" -> comment.isEmpty() ? "UNDEFINED" : comment;
            default -> head[4];
        };
    }

    /** The comment repeats the objective value with fewer digits. */
    private void requireSameValue(String commented) {
        Optional<Rational> repeated = Listing.parse(commented);
        notes.claims.stated().ifPresent(stated -> {
            if (repeated.filter(value -> value.subtract(stated.value())
                                    .abs()
                                    .compareTo(GlpkReport.OBJECTIVE_DIGITS
                                            .uncertainty(value)
                                            .add(stated.rounding()))
                            <= 0)
                    .isEmpty()) {
                notes.obstacle("it states two objective values, " + Abridged.number(stated.value()) + " and "
                        + quote(commented));
            }
        });
    }

    private void readValues() throws InputException {
        int count = notes.columnsInOrder().size();
        for (String line = nextLine(lines, "'e o f'"); !line.startsWith("e"); line = nextLine(lines, "'e o f'")) {
            List<String> fields = new ArrayList<>(List.of(words(line)));
            if (fields.get(0).equals("c")) {
                continue;
            }
            // HiGHS leaves out the letter if it has no basis.
            if (fields.size() > 3 && fields.get(2).matches("[a-z]")) {
                fields.remove(2);
                notes.unchecked(Notes.BASIS);
            }
            int position = fields.size() > 2 && isCount(fields.get(1)) ? Integer.parseInt(fields.get(1)) : 0;
            String dual = fields.size() > 3 ? fields.get(3) : "";
            if (fields.get(0).equals("j") && position >= 1 && position <= count) {
                columns.add(new Entries.Column(position - 1, "", fields.get(2), dual, lines.number()));
            } else if (fields.get(0).equals("i") && position >= 1) {
                rows.add(new NamelessRows.Line(fields.get(2), dual));
            } else {
                throw lines.error("expected 'i' and a row, or 'j' and a column from 1 to " + count + ", and its value");
            }
        }
        if (columns.size() < count) {
            throw lines.error("only " + columns.size() + " of the " + count + " columns have a value");
        }
    }

    private void takeValues(boolean vouched) throws InputException {
        notes.point.addColumns(columns);
        if (vouched) {
            NamelessRows.match(rows, notes);
        }
    }

    /** Two counts on a line could also be a variable that is named by a number, and its value. */
    static boolean opensOld(String first, @Nullable String second, Entries point) {
        return first.matches("[0-9]{1,9} [0-9]{1,9}")
                && second != null
                && second.strip().matches(point.knows(words(first)[0]) ? "[1-5] [1-5] \\S+" : "[1-5] ([1-5] )?\\S+");
    }

    static Statement readOld(Notes notes) throws InputException {
        return new GlpkRaw(notes).readOld();
    }

    /** The statuses are GLPK's codes: 1 undefined, 2 feasible, 3 infeasible so far, 4 no solution, 5 optimal. */
    private Statement readOld() throws InputException {
        notes.printedAs(Printing.REPORT);
        String[] sizes = words(nextLine(lines, "its sizes"));
        notes.requireColumns(Integer.parseInt(sizes[1]));
        String[] head = words(nextLine(lines, "its status"));
        boolean basic = head.length == 3;
        Status status = notes.status(
                switch (head[0] + (basic && head[0].equals("2") ? head[1] : "")) {
                    case "5", "22" -> "OPTIMAL";
                    case "24" -> "UNBOUNDED";
                    case "4" -> "INFEASIBLE (FINAL)";
                    default -> head[0].equals("2") ? "FEASIBLE" : "UNDEFINED";
                });
        notes.claims.writtenWith(ObjectiveClaims.Habit.SIGN);
        notes.claims.value(head[head.length - 1], Printing.REPORT);
        int rowCount = Integer.parseInt(sizes[0]);
        for (int k = 0; k < rowCount + notes.columnsInOrder().size(); k++) {
            String[] fields = words(nextLine(lines, "its last column"));
            int at = basic && fields.length > 1 ? 1 : 0;
            String dual = fields.length > at + 1 ? fields[at + 1] : "";
            if (k >= rowCount) {
                columns.add(new Entries.Column(k - rowCount, "", fields[at], dual, lines.number()));
            } else {
                // CBC puts the objective first, with the weight 1.0 in the place of a dual value.
                rows.add(new NamelessRows.Line(fields[at], k == 0 && dual.equals("1.0") ? "0" : dual));
            }
        }
        if (basic) {
            notes.unchecked(Notes.BASIS);
        }
        takeValues(status.impliesSolution());
        return notes.pointOrStatus(status.impliesSolution());
    }
}
