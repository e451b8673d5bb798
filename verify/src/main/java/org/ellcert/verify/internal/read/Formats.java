package org.ellcert.verify.internal.read;

import java.util.Locale;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.shared.text.Lines;

/** Tells a model's format from its first line, for standard input and for names without a known extension. */
public final class Formats {
    // How much of a file is looked at for the signs of another format.
    private static final int TOP_CHARACTERS = 4096;
    private static final int TOP_LINES = 100;

    private Formats() {}

    /** Returns the top of a file from its current line on, and stays on that line. */
    public static String top(Lines lines) throws InputException {
        StringBuilder top =
                new StringBuilder(lines.text(lines.start(), Math.min(lines.end(), lines.start() + TOP_CHARACTERS)));
        // A binary .nl file is text only at its start.
        boolean binary = top.length() > 1 && top.charAt(0) == 'b' && ForeignFormat.NL.shows(top.toString());
        for (int k = 0; !binary && k < TOP_LINES && top.length() < TOP_CHARACTERS; k++) {
            String line = lines.peek(k);
            if (line == null) {
                break;
            }
            top.append('\n').append(line, 0, Math.min(line.length(), TOP_CHARACTERS));
        }
        return top.toString();
    }

    public static ModelFormat ofFirstLine(Lines lines) {
        int start = lines.skipBlanks(lines.start());
        String word = lines.text(start, lines.wordEnd(start));
        boolean cells = lines.text().contains(",") || lines.text().contains(";");
        if (word.startsWith("\\")
                || opensLpSolve(lines.text().strip())
                || (!cells && LpSections.isKeyword(word.toLowerCase(Locale.ROOT)))) {
            return ModelFormat.LP;
        }
        boolean tabbedHeader = word.equals("name") && lines.text().split("\t", -1).length > 2;
        return MpsReader.opensWith(word.toUpperCase(Locale.ROOT)) && !tabbedHeader ? ModelFormat.MPS : ModelFormat.CSV;
    }

    /** Returns whether a first line is in lp_solve's own format, with C comments and a colon after the sense. */
    static boolean opensLpSolve(String line) {
        return line.matches("(?i)(/[*/]|(max|min)(imi[sz]e)?\\s*:).*");
    }
}
