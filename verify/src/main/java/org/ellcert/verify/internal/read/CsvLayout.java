package org.ellcert.verify.internal.read;

import static org.ellcert.verify.internal.text.Printable.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.io.InputException;

/**
 * What the top of a CSV file says about the rest: the first inequality shows the separator and the width, and the line
 * above it may be a header.
 */
record CsvLayout(char separator, boolean namedRows, List<String> variables) {
    /** Commas come late, since they may be decimal marks. */
    private static final String SEPARATORS = "\t;|, ";

    private static final int MOST_TITLE_LINES = 100;
    private static final Set<String> ROW_HEADINGS =
            Set.of("", "name", "names", "row", "rows", "row name", "constraint", "constraints", "label", "id", "index");
    private static final Set<String> SENSE_HEADINGS =
            Set.of("", "sense", "sign", "op", "operator", "relation", "type", "dir", "direction");
    private static final Set<String> SIDE_HEADINGS = Set.of("rhs", "b", "u", "bound", "limit");

    private record Above(byte[] text, int line) {
        CsvCells cells(char separator) {
            return new CsvCells(text, 0, text.length, separator);
        }
    }

    /** Reads up to the first inequality, and leaves that line to be read again. */
    static CsvLayout read(ModelDraft draft) throws InputException {
        Lines lines = draft.lines;
        List<Above> above = new ArrayList<>();
        while (above.size() < MOST_TITLE_LINES && lines.next()) {
            Above line = new Above(Arrays.copyOfRange(lines.bytes(), lines.start(), lines.end()), lines.number());
            for (int k = 0; k < SEPARATORS.length(); k++) {
                char separator = SEPARATORS.charAt(k);
                CsvCells cells = line.cells(separator);
                if (cells.looksLikeInequality() && (separator != ' ' || isBlankSeparated(cells))) {
                    lines.repeat();
                    return of(draft, above, cells, separator);
                }
            }
            above.add(line);
        }
        throw lines.error(
                "no inequality found in this file, read as CSV; a line holds perhaps a name, then coefficients, perhaps a sense, "
                        + "and last the right-hand side");
    }

    /** A title such as {@code Plan 2 2024}, or a broken {@code a, 1, 2,}, is no matrix cut at blanks. */
    private static boolean isBlankSeparated(CsvCells cells) {
        for (int cell = 0; cell < cells.count(); cell++) {
            if (cells.text(cell).contains(",")) {
                return false;
            }
        }
        return cells.looksNumeric(0) || cells.hasSense();
    }

    private static CsvLayout of(ModelDraft draft, List<Above> above, CsvCells first, char separator)
            throws InputException {
        above.removeIf(line -> line.cells(separator).count() == 0);
        for (Above line : above) {
            if (line.text[0] != '#' && !line.cells(separator).isWellQuoted()) {
                throw new InputException(draft.lines.source(), line.line, CsvCells.BAD_QUOTES);
            }
        }
        int beforeSense = first.count() - (first.hasSense() ? 2 : 1);
        boolean named = !first.looksNumeric(0) && !first.isEmpty(0);
        List<String> names = new ArrayList<>();
        if (!above.isEmpty() && isHeader(above.get(above.size() - 1), separator, beforeSense - (named ? 1 : 0))) {
            Above line = above.remove(above.size() - 1);
            CsvCells header = line.cells(separator);
            boolean senseLeftEmpty = first.isEmpty(beforeSense - 1)
                    && header.count() >= beforeSense
                    && SENSE_HEADINGS.contains(header.word(beforeSense - 1));
            beforeSense -= senseLeftEmpty ? 1 : 0;
            named |= beforeSense > 1 && header.count() >= beforeSense && ROW_HEADINGS.contains(header.word(0));
            names = headings(
                    draft.lines.source(), line.line, header, named, beforeSense - (named ? 1 : 0), first.hasSense());
        }
        for (Above title : above) {
            checkTitle(draft, title, title.cells(separator), first.count());
        }
        for (int j = names.size(); j < beforeSense - (named ? 1 : 0); j++) {
            names.add("x" + (j + 1));
        }
        return new CsvLayout(separator, named, names);
    }

    private static boolean isHeader(Above line, char separator, int width) {
        CsvCells cells = line.cells(separator);
        if (cells.count() == 1 || (line.text[0] == '#' && cells.count() < width)) {
            return width == 1 && !cells.text(0).contains(" ") && !cells.text(0).startsWith("sep=");
        }
        return cells.numericCount() == 0 || SIDE_HEADINGS.contains(cells.word(cells.count() - 1));
    }

    private static List<String> headings(
            String source, int line, CsvCells header, boolean named, int width, boolean hasSense)
            throws InputException {
        boolean headsRows = named
                && header.count() > width
                && (ROW_HEADINGS.contains(header.word(0))
                        || (header.count() >= width + 2 && !SENSE_HEADINGS.contains(header.word(width))));
        int first = headsRows ? 1 : 0;
        int extra = header.count() - first - width;
        if (extra < 0
                || extra > 2
                || (extra == 2 && !hasSense && !SENSE_HEADINGS.contains(header.word(first + width)))) {
            throw new InputException(
                    source,
                    line,
                    "the header has " + header.count() + " cells, but the first inequality has " + width
                            + " coefficients");
        }
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int cell = first; cell < first + width; cell++) {
            String name = header.text(cell);
            if (name.equalsIgnoreCase("rhs")) {
                throw new InputException(source, line, "the right-hand side must be the last column");
            }
            if (name.isEmpty() || !seen.add(name)) {
                String fault = name.isEmpty() ? "no name" : "the duplicate variable name " + quote(name);
                throw new InputException(source, line, "column " + (cell + 1) + " of the header has " + fault);
            }
            names.add(name);
        }
        return names;
    }

    /** A damaged first inequality must not pass for a title. */
    private static void checkTitle(ModelDraft draft, Above title, CsvCells cells, int width) throws InputException {
        if (title.text[0] == '#' || (cells.numericCount() == 0 && !cells.hasSense())) {
            return;
        }
        if (cells.count() < width - 1 && !cells.looksNumeric(0)) {
            draft.warnings.add(Rule.TITLE, title.line, "this line holds a number, but is taken as a title");
            return;
        }
        String fault = "expected coefficients and a right-hand side";
        for (int cell = cells.count() - 1; cell >= 0; cell--) {
            if (!cells.looksNumeric(cell) && !cells.isEmpty(cell) && cells.sense(cell) == null) {
                fault = quote(cells.text(cell)) + " is not a number";
                break;
            }
        }
        throw new InputException(draft.lines.source(), title.line, fault);
    }
}
