package org.ellcert.verify.internal.read;

import java.util.Locale;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.shared.text.Lines;

/** Tells a model's format from its first line, for standard input and for names without a known extension. */
public final class Formats {
    private Formats() {}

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
