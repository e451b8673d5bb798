package org.ellcert.engine.internal.solution;

import static org.ellcert.engine.internal.solution.AnswerReader.isNumber;
import static org.ellcert.engine.internal.solution.AnswerReader.nextLine;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Cells;
import org.ellcert.verify.shared.text.DecimalMarks;
import org.ellcert.verify.shared.text.Lines;

/** A solution as a spreadsheet saves it: a column of names and one of values, or a line of names above one of values. */
final class TableFile {
    /** Commas come last, since they may be decimal marks. */
    private static final String SEPARATORS = "\t;|,";

    /** Titles and a header may come before the first name. */
    private static final int MOST_LINES_ABOVE = 10;

    private static final Pattern VALUE_HEADING = Pattern.compile(
            "((final|primal|optimal|solution|var)[ _]?)?values?|solution|primal|result|activity|level|multiplier|x|val");

    private final Lines lines;
    private final Notes notes;
    private final Entries entries;
    private final char separator;
    private final DecimalMarks marks;

    private TableFile(Notes notes, Entries entries, char separator) {
        this.notes = notes;
        lines = notes.lines;
        this.entries = entries;
        this.separator = separator;
        this.marks = new DecimalMarks(lines, separator);
    }

    /** Returns whether this line or one soon after it has one of the model's names in a cell. */
    static boolean startsHere(Lines lines, Entries entries) throws InputException {
        return separator(lines, entries) != 0;
    }

    private static char separator(Lines lines, Entries entries) throws InputException {
        for (int k = 0; k <= MOST_LINES_ABOVE; k++) {
            String line = k == 0 ? lines.text() : lines.peek(k - 1);
            for (int s = 0; line != null && s < SEPARATORS.length(); s++) {
                byte[] text = line.getBytes(StandardCharsets.UTF_8);
                Cells cells = new Cells(text, 0, text.length, SEPARATORS.charAt(s));
                boolean cbcHeader = cells.count() == 2
                        && cells.word(0).equals("name")
                        && cells.word(1).equals("solution");
                if (cbcHeader || (cells.count() > 1 && cells.isWellQuoted() && nameCell(cells, entries) >= 0)) {
                    return SEPARATORS.charAt(s);
                }
            }
        }
        return 0;
    }

    private static int nameCell(Cells cells, Entries entries) {
        return IntStream.range(0, cells.count())
                .filter(cell -> entries.knows(cells.text(cell)))
                .findFirst()
                .orElse(-1);
    }

    /** Reads from the current line to the end. */
    static void read(Notes notes, Entries entries) throws InputException {
        TableFile table = new TableFile(notes, entries, separator(notes.lines, entries));
        table.read();
        table.marks.finish();
    }

    private void read() throws InputException {
        List<String> header = List.of();
        for (Cells cells = cells(); !holdsNumber(cells) && !isEntry(cells); cells = cells()) {
            if (ListFile.takeStatus(lines.text(), notes)) {
                nextLine(lines, "its values");
                continue;
            }
            header = cells.count() > 1
                    ? IntStream.range(0, cells.count()).mapToObj(cells::text).toList()
                    : header;
            if (!lines.next()) {
                throw lines.error("the file ends, and no line has a name followed by its value");
            }
        }
        Cells first = cells();
        if (header.equals(List.of("name", "solution"))) {
            // That is how CBC heads its CSV.
            notes.printedAs(Printing.COIN);
            notes.mayBeIterate();
        }
        if (header.size() == 2 && first.count() > 2) {
            readDown(0, 1, 2, 2);
            return;
        }
        int name = nameCell(first, entries);
        if (name < 0
                && header.stream().skip(1).anyMatch(entries::knows)
                && header.size() == first.count()
                && IntStream.range(1, first.count()).allMatch(cell -> isNumber(first.text(cell)))
                && (isNumber(first.text(0)) || first.count() > 2)) {
            readAcross(header, first);
        } else {
            // The first line's name may be one that the model lacks, which is then the error.
            int column = name >= 0 ? name : isNumber(first.text(0)) ? 1 : 0;
            int value = valueCell(header, first, column);
            if (IntStream.range(column + 1, first.count())
                    .anyMatch(cell -> cell != value && isNumber(first.text(cell)))) {
                notes.unchecked("the numbers in the table's other columns");
            }
            readDown(column, value, Math.max(header.size(), first.count()), header.size());
        }
    }

    private Cells cells() throws InputException {
        Cells cells = new Cells(lines.bytes(), lines.start(), lines.end(), separator);
        if (!cells.isWellQuoted()) {
            throw lines.error(Cells.BAD_QUOTES);
        }
        return cells;
    }

    private static boolean holdsNumber(Cells cells) {
        return IntStream.range(1, cells.count()).anyMatch(cell -> isNumber(cells.text(cell)));
    }

    /**
     * Returns whether the line is a variable's entry even though it has no number. Taking such a line for a header
     * would silently make the variable zero.
     */
    private boolean isEntry(Cells cells) {
        int name = nameCell(cells, entries);
        List<String> after =
                IntStream.range(name + 1, cells.count()).mapToObj(cells::text).toList();
        return (name == 0 || (name > 0 && !after.isEmpty()))
                && after.stream().noneMatch(text -> entries.knows(text) || isValueHeading(text));
    }

    private static boolean isValueHeading(String text) {
        return VALUE_HEADING.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    private int valueCell(List<String> header, Cells first, int name) throws InputException {
        for (int cell = name + 1; cell < header.size(); cell++) {
            if (isValueHeading(header.get(cell))) {
                return cell;
            }
        }
        int[] numbers = IntStream.range(name + 1, first.count())
                .filter(cell -> isNumber(first.text(cell)))
                .toArray();
        if (numbers.length != 1) {
            throw lines.error("cannot tell which cell holds the value; give its column the heading 'value'");
        }
        return numbers[0];
    }

    private void readDown(int name, int value, int width, int headings) throws InputException {
        do {
            Cells cells = cells();
            // CBC does not quote a name such as x(1,2).
            int extra = headings == 2 ? Math.max(0, cells.count() - 2) : 0;
            if (cells.count() == 0 || (cells.text(0).startsWith("#") && !entries.knows(cells.text(0)))) {
                continue;
            }
            if (cells.count() <= value || cells.count() > width + extra) {
                throw lines.error(
                        "expected a name in column " + (name + 1) + " and its value in column " + (value + 1));
            }
            add(
                    extra == 0 ? cells.text(name) : lines.text(cells.start(name), cells.end(name + extra)),
                    cells,
                    value + extra);
        } while (lines.next());
    }

    private void readAcross(List<String> names, Cells values) throws InputException {
        // The first cell may be a label, or the index that pandas writes.
        for (int cell = names.get(0).isEmpty() || !isNumber(values.text(0)) ? 1 : 0; cell < names.size(); cell++) {
            add(names.get(cell), values, cell);
        }
        while (lines.next()) {
            if (cells().count() > 0) {
                throw lines.error("expected just one line of values below the line of names");
            }
        }
    }

    private void add(String name, Cells cells, int cell) throws InputException {
        marks.normalise(cells.start(cell), cells.end(cell));
        // CBC marks a value that is out of its bounds with two stars.
        entries.add(entries.knows(name) ? name : name.replaceFirst("^\\*\\* ", ""), cells.text(cell), lines.number());
    }
}
