package org.ellcert.verify.shared.text;

import java.util.regex.Pattern;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.Printable;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a CSV file writes decimal points or decimal commas. The usual mark is a comma in a file separated by
 * semicolons, and a point otherwise. The other mark is accepted only if some cell shows that it cannot be a thousands
 * separator, as it could be in {@code 1,234}.
 */
public final class DecimalMarks {
    private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}");

    private final Lines lines;
    private final byte usual;
    private byte mark;
    private int markLine;
    private boolean proved;
    private @Nullable InputException doubt;

    public DecimalMarks(Lines lines, char separator) {
        this.lines = lines;
        this.usual = (byte) (separator == ';' ? ',' : '.');
    }

    /** Checks the mark of a number on the current line, and turns a comma into a point. */
    public void normalise(int start, int end) throws InputException {
        byte[] text = lines.bytes();
        int found = -1;
        for (int at = start; at < end; at++) {
            if (text[at] == '.' || text[at] == ',') {
                if (found >= 0) {
                    throw lines.error(Printable.quote(text, start, end)
                            + " is not a number; save the file without thousands separators");
                }
                found = at;
            }
        }
        if (found >= 0) {
            note(text[found], start, end);
            text[found] = '.';
        }
    }

    private void note(byte found, int start, int end) throws InputException {
        if (mark == 0) {
            mark = found;
            markLine = lines.number();
        }
        if (found != mark) {
            throw lines.error(Printable.quote(lines.bytes(), start, end) + " has a different decimal mark from line "
                    + markLine + "; use one mark throughout, and no thousands separators");
        }
        proved = proved
                || found == usual
                || !MAY_BE_THOUSANDS.matcher(lines.text(start, end)).matches();
        if (!proved && doubt == null) {
            doubt = lines.error(Printable.quote(lines.bytes(), start, end)
                    + " may have a decimal mark or a thousands separator; write decimals with '" + (char) usual
                    + "' in this file, and no thousands separators");
        }
    }

    public void finish() throws InputException {
        if (!proved && doubt != null) {
            throw doubt;
        }
    }
}
