package org.ellcert.verify.internal.read;

import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;

/** The lines of an LP file that hold only comment: from a backslash to the line's end, or between \* and *\. */
final class LpComments {
    /** A block that runs on for longer is not recognised, and its closing mark is then a syntax error. */
    private static final int LONGEST_BLOCK = 1000;

    private LpComments() {}

    /**
     * Takes the comment that starts at a position of the current line. If it opens a block, moves to the line that closes
     * it. Returns where that line goes on.
     */
    static int skip(ModelDraft draft, int position) throws InputException {
        Lines lines = draft.lines;
        draft.objective.comment(position);
        if (position + 1 >= lines.end() || lines.bytes()[position + 1] != '*') {
            return lines.end();
        }
        String comment = lines.text(position + 2, lines.end());
        int closing = comment.indexOf("*\\");
        if (closing >= 0) {
            if (comment.substring(closing + 2).matches("\\s*[^\\s\\\\].*")) {
                draft.warn(
                        Rule.DOUBTFUL_COMMENT,
                        "a comment runs to the end of its line, so what follows *\\ is not read");
            }
            return lines.end();
        }
        int length = blockLength(lines);
        if (length == 0) {
            return lines.end();
        }
        for (int k = 0; k < length; k++) {
            lines.next();
        }
        int at = lines.start() + 1;
        while (lines.bytes()[at - 1] != '*' || lines.bytes()[at] != '\\') {
            at++;
        }
        return at + 1;
    }

    /**
     * Returns the number of further lines in a block comment, or 0 if this is none. Most solvers have no block
     * comments, so one is recognised only if its closing mark would otherwise be a syntax error.
     */
    private static int blockLength(Lines lines) throws InputException {
        for (int k = 0; k < LONGEST_BLOCK; k++) {
            String line = lines.peek(k);
            if (line == null || line.contains("\\*")) {
                return 0;
            }
            int backslash = line.indexOf('\\');
            if (backslash > 0 && line.charAt(backslash - 1) == '*') {
                return k + 1;
            }
        }
        return 0;
    }
}
