package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;
import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.List;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;

/** What {@code esolver -O} writes: a status, and at an optimum four blocks of fractions with the zeros left out. */
final class QsoptFile {
    private QsoptFile() {}

    static boolean opens(String line) {
        return line.matches("status = [A-Z_]+");
    }

    static Statement read(Notes notes) throws InputException {
        Lines lines = notes.lines;
        notes.claims.writtenWith(ObjectiveClaims.Habit.CONSTANT);
        String words = nextLine(lines, "its status").substring("status = ".length());
        Status status = notes.status(words);
        if (status != Status.OPTIMAL) {
            return status == Status.INFEASIBLE ? notes.pointOrStatus(false) : new Statement.NoClaim(words);
        }
        for (String line = nextLine(lines, "'VARS:'"); !line.equals("VARS:"); line = nextLine(lines, "'VARS:'")) {
            if (line.startsWith("Value =")) {
                notes.claims.value(notes.point.pair(line)[1]);
            } else if (line.startsWith("status ")) {
                notes.status(line.substring("status ".length()));
            }
        }
        while (!nextLine(lines, "'REDUCED COST:'").equals("REDUCED COST:")) {
            notes.point.addLine(lines.text());
        }
        notes.listing.zeroReducedCosts();
        List<Listing.Cell> duals = new ArrayList<>();
        for (String block = ""; lines.next(); ) {
            String line = lines.text().strip();
            String[] pair = notes.point.pair(line);
            if (line.equals("PI:")) {
                notes.listing.duals(duals);
            }
            if (line.endsWith(":")) {
                block = line;
            } else if (block.isEmpty()) {
                notes.point.addReducedCost(pair[0], pair[1]);
            } else if (block.equals("PI:")) {
                duals.add(new Listing.Cell(pair[0], pair[1]));
            } else if (block.equals("SLACK:")) {
                notes.listing.slack(pair[0], pair[1]);
            } else {
                notes.unchecked("the block " + quote(block));
            }
        }
        return notes.point.point();
    }
}
