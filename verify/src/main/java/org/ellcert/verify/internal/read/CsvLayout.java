package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * What the top of a CSV file says about the rest: the first inequality shows the separator and the width, and the line
 * above it may be a header.
 *
 * @param sides null if each line ends in a right-hand side, perhaps after a sense
 */
record CsvLayout(
        char separator,
        boolean namedRows,
        boolean namesHaveHeading,
        List<String> variables,
        @Nullable CsvSides sides) {
    /**
     * The separators, in the order in which they are tried. The comma comes late, since it may also be a decimal mark.
     */
    private static final String SEPARATORS = "\t;|, ";

    private static final int MOST_TITLE_LINES = 100;

    /** What heads a column of row names or row numbers. pandas calls an index that it read back "Unnamed: 0". */
    private static final Pattern ROW_HEADING = Pattern.compile(
            "#|unnamed: ?[0-9]+|n[or]\\.|n[\u00b0\u00ba]|\u2116|s/n|"
                    + "(rows?|constraints?)?[ _.-]?(names?|label|id|index|idx|number)?|(row|constraint|line)[ _.-]?(no|nr|num|#)\\.?");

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
        int titles = 0;
        while (titles < MOST_TITLE_LINES && lines.next()) {
            Above line = new Above(Arrays.copyOfRange(lines.bytes(), lines.start(), lines.end()), lines.number());
            for (int k = 0; k < SEPARATORS.length(); k++) {
                char separator = SEPARATORS.charAt(k);
                CsvCells cells = line.cells(separator);
                if (!cells.isComment()
                        && cells.looksLikeInequality()
                        && (separator != ' ' || isBlankSeparated(cells))) {
                    lines.repeat();
                    return of(draft, above, cells, separator);
                }
            }
            above.add(line);
            titles += line.cells(',').isComment() ? 0 : 1;
        }
        refuseExtraColumn(draft, above);
        refuseTextAfterSides(draft, above);
        throw lines.error(
                "no inequality found in this file, read as CSV; a line holds perhaps a name, then coefficients, perhaps a sense, "
                        + "and last the right-hand side");
    }

    /**
     * Returns whether a line really is separated by blanks, unlike the title {@code Plan 2 2024} or the damaged line
     * {@code a, 1, 2,}.
     */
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
        refuseExtraColumn(draft, above);
        above.removeIf(line -> line.cells(separator).count() == 0);
        dropComments(draft, above, separator, first.count());
        for (Above line : above) {
            if (!line.cells(separator).isComment() && !line.cells(separator).isWellQuoted()) {
                throw new InputException(draft.lines.source(), line.line, CsvCells.BAD_QUOTES);
            }
        }
        int beforeSense = first.count() - (first.hasSense() ? 2 : 1);
        boolean named = !first.looksNumeric(0) && !first.isEmpty(0);
        boolean headed = false;
        List<String> names = new ArrayList<>();
        CsvSides sides = above.isEmpty() || first.hasSense()
                ? null
                : sides(above.get(above.size() - 1).cells(separator));
        // A header that is shorter than the lines names only the variables.
        if (sides != null && !sides.certain() && sides.width() == first.count() - 1) {
            sides = null;
        }
        if (sides != null) {
            Above line = above.remove(above.size() - 1);
            CsvCells header = line.cells(separator);
            headed = headsRows(header);
            named |= headed;
            names = besideSides(draft, line.line, header, named, sides);
        } else if (!above.isEmpty()
                && isHeader(above.get(above.size() - 1), separator, beforeSense - (named ? 1 : 0))) {
            Above line = above.remove(above.size() - 1);
            CsvCells header = line.cells(separator);
            boolean senseLeftEmpty = first.isEmpty(beforeSense - 1)
                    && header.count() >= beforeSense
                    && SENSE_HEADINGS.contains(header.word(beforeSense - 1));
            beforeSense -= senseLeftEmpty ? 1 : 0;
            headed = beforeSense > 1 && header.count() >= beforeSense && headsRows(header);
            named |= headed;
            names = headings(
                    draft.lines.source(), line.line, header, named, beforeSense - (named ? 1 : 0), first.hasSense());
            CsvDoubts.headings(draft, line.line, names, header.word(header.count() - 1));
        }
        for (Above title : above) {
            checkTitle(draft, title, title.cells(separator), first.count());
        }
        for (int j = names.size(); sides == null && j < beforeSense - (named ? 1 : 0); j++) {
            names.add("x" + (j + 1));
        }
        return new CsvLayout(separator, named, headed, names, sides);
    }

    private static @Nullable CsvSides sides(CsvCells header) {
        boolean hasSense =
                IntStream.range(1, header.count()).anyMatch(cell -> SENSE_HEADINGS.contains(header.word(cell)));
        return hasSense || header.count() < 2 || header.numericCount() == header.count()
                ? null
                : CsvSides.of(header, SIDE_HEADINGS.contains(header.word(header.count() - 1)))
                        .orElse(null);
    }

    /** Returns the variables of a header that has columns for the sides. */
    private static List<String> besideSides(ModelDraft draft, int line, CsvCells header, boolean named, CsvSides sides)
            throws InputException {
        if (named && sides.holdsSide(0)) {
            throw new InputException(draft.lines.source(), line, "the header needs a first cell for the rows' names");
        }
        if (!sides.certain()) {
            draft.warnings.add(
                    Rule.SIDE_COLUMNS,
                    line,
                    "column " + quote(header.text(sides.lower())) + " is read as the lower side of each row"
                            + (sides.upper() < 0 ? "" : ", and " + quote(header.text(sides.upper())) + " as the upper")
                            + "; add a column 'sense' before the right-hand side if that is wrong");
        }
        IntStream cells = IntStream.range(named ? 1 : 0, header.count()).filter(cell -> !sides.holdsSide(cell));
        List<String> names = names(draft.lines.source(), line, header, cells.toArray());
        if (names.isEmpty()) {
            throw new InputException(draft.lines.source(), line, "the header has sides, but no variable");
        }
        CsvDoubts.headings(draft, line, names, "");
        return names;
    }

    /**
     * Drops the comment lines, except one that is the header. NumPy writes its header as a comment, and # is also a
     * common heading for row numbers.
     */
    private static void dropComments(ModelDraft draft, List<Above> above, char separator, int width) {
        boolean headed = above.stream()
                .map(line -> line.cells(separator))
                .anyMatch(cells -> !cells.isComment() && cells.count() > 1);
        for (int k = above.size() - 1; k >= 0; k--) {
            CsvCells cells = above.get(k).cells(separator);
            if (!cells.isComment()) {
                continue;
            }
            boolean fits = cells.count() > 1
                    && cells.count() <= width + 1
                    && cells.count() >= width - 3
                    && cells.numericCount() == 0;
            if (fits && (cells.text(0).equals("#") || !headed)) {
                headed = true;
            } else {
                CsvDoubts.comment(draft, cells, above.remove(k).line);
            }
        }
    }

    /**
     * Names a column that follows the right-hand side. Otherwise the only message would be that no line is an
     * inequality.
     */
    private static void refuseExtraColumn(ModelDraft draft, List<Above> above) throws InputException {
        for (Above line : above) {
            for (char separator : SEPARATORS.replace(" ", "").toCharArray()) {
                CsvCells cells = line.cells(separator);
                for (int cell = 2; cell < cells.count() && !cells.isComment(); cell++) {
                    boolean afterSide = cells.word(cell - 1).equals("rhs")
                            || (cell > 2 && cells.sense(cell - 2) != null && cells.looksNumeric(cell - 1));
                    if (afterSide) {
                        throw new InputException(
                                draft.lines.source(),
                                line.line,
                                "column " + (cell + 1) + ", " + quote(cells.text(cell))
                                        + ", comes after the right-hand side, which must be the last column; delete it");
                    }
                }
            }
        }
    }

    /** Names the last column of a file that has columns for the sides, but no line that ends in a number. */
    private static void refuseTextAfterSides(ModelDraft draft, List<Above> above) throws InputException {
        for (Above line : above.subList(0, Math.max(0, above.size() - 1))) {
            for (char separator : SEPARATORS.replace(" ", "").toCharArray()) {
                CsvCells header = line.cells(separator);
                CsvSides sides = sides(header);
                int last = header.count() - 1;
                if (sides != null && !sides.holdsSide(last)) {
                    throw new InputException(
                            draft.lines.source(),
                            line.line,
                            "column " + (last + 1) + ", " + quote(header.text(last)) + ", must hold numbers, as must"
                                    + " all but the first; delete it, or put it first if it names the rows");
                }
            }
        }
    }

    private static boolean headsRows(CsvCells header) {
        return ROW_HEADING.matcher(name(header, 0).toLowerCase(Locale.ROOT)).matches();
    }

    /** Returns a cell of the header, without the mark that makes a comment of the line. */
    private static String name(CsvCells header, int cell) {
        return cell == 0 ? header.text(0).replaceFirst("^#\\s+", "") : header.text(cell);
    }

    private static boolean isHeader(Above line, char separator, int width) {
        CsvCells cells = line.cells(separator);
        if (cells.count() == 1 || (cells.isComment() && cells.count() < width)) {
            return width == 1 && !cells.text(0).contains(" ") && !cells.text(0).startsWith("sep=");
        }
        return cells.numericCount() == 0 || SIDE_HEADINGS.contains(cells.word(cells.count() - 1));
    }

    private static List<String> headings(
            String source, int line, CsvCells header, boolean named, int width, boolean hasSense)
            throws InputException {
        boolean headsRows = named
                && header.count() > width
                && (headsRows(header) || (header.count() >= width + 2 && !SENSE_HEADINGS.contains(header.word(width))));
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
        return names(source, line, header, IntStream.range(first, first + width).toArray());
    }

    private static List<String> names(String source, int line, CsvCells header, int[] cells) throws InputException {
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int cell : cells) {
            String name = name(header, cell);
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
        if (cells.isComment() || (cells.numericCount() == 0 && !cells.hasSense())) {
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
