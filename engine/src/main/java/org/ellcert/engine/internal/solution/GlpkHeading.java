package org.ellcert.engine.internal.solution;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code glpsol -o} says about the objective, in its heading and its table of rows. */
final class GlpkHeading {
    private static final Pattern OBJECTIVE = Pattern.compile("Objective:.*?(\\S+) \\(M(?:IN|AX)imum\\).*");

    /** The cell of a marginal is this wide, and ends where the word does in the table's heading. */
    private static final int CELL = 13;

    private final Entries point;
    private int marginalStart = -1;
    private String row = "";

    GlpkHeading(Entries point) {
        this.point = point;
    }

    /** Takes each line up to the table of columns. */
    void take(String line) {
        String[] words = AnswerReader.words(line);
        Matcher objective = OBJECTIVE.matcher(line.strip());
        if (words[0].equals("Status:")) {
            point.claims.status(line.strip().substring(words[0].length()));
        } else if (objective.matches()) {
            point.statesObjective(objective.group(1));
        } else if (words[0].equals("No.")) {
            marginalStart = line.contains("Row name") && line.contains("Marginal")
                    ? line.indexOf("Marginal") + "Marginal".length() + 2 - CELL
                    : -1;
        } else if (marginalStart > 0 && !words[0].startsWith("--")) {
            // A long name stands alone, and the cells follow on the next line.
            row = line.length() > 6 && AnswerReader.isCount(line.substring(0, 6).strip()) && words.length > 1
                    ? words[1]
                    : row;
            boolean hasCell = words.length > 2 && line.stripTrailing().length() > marginalStart + CELL / 2;
            if (hasCell) {
                point.claims.dual(row, line.contains("< eps") ? "0" : words[words.length - 1]);
            }
        }
    }
}
