package org.ellcert.verify.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.verify.model.Side;

/**
 * The columns of a matrix that hold the sides of its rows in place of a sense and a right-hand side, such as
 * {@code min} and {@code max}.
 *
 * @param lower the column of the lower sides
 * @param upper that of the upper sides, or −1
 * @param width the number of columns
 * @param certain whether the headings leave no doubt that these are not variables
 */
record CsvSides(int lower, int upper, int width, boolean certain) {
    private static final Pattern SIDE_WORD = Pattern.compile("(?<![a-z])(?:"
            + "(min|minimum|minimal|lower|low|lo|lb|lhs|least|atleast|left)"
            + "|(max|maximum|maximal|upper|high|hi|up|ub|rhs|most|atmost|right))(?![a-z])");

    /** What may stand beside such a word without making it a variable's name. A unit in brackets may too. */
    private static final Pattern FILLER = Pattern.compile(
            "\\(.*\\)|\\[.*]|row|constraint|at|bound|limit|hand|side|value|level|amount|total|required|allowed|[^a-z0-9]");

    /** Words that name a side only as one of a pair in the last two columns. */
    private static final Pattern WEAK = Pattern.compile("low|lo|left|high|hi|up|right");

    /** A word in brackets may be a unit, as pounds and minutes are. */
    private static final Pattern BRACKETS = Pattern.compile("\\(.*\\)|\\[.*]");

    /**
     * A heading with a word for a side, and what else it says.
     *
     * @param weak whether the word names a side only as one of a pair, or stands only in brackets
     */
    private record Heading(int cell, Side side, String word, String rest, boolean weak) {
        static Optional<Heading> of(String text, int cell) {
            String words = text.replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("(?<=lower|upper|low|up)(?=bound|limit)", " ");
            String outside = BRACKETS.matcher(words).replaceAll(" ");
            boolean bracketed = !SIDE_WORD.matcher(outside).find();
            words = bracketed ? words : outside;
            Matcher word = SIDE_WORD.matcher(words);
            if (!word.find()) {
                return Optional.empty();
            }
            String rest = words.substring(0, word.start()) + words.substring(word.end());
            return Optional.of(new Heading(
                    cell,
                    word.group(1) != null ? Side.LOWER : Side.UPPER,
                    word.group(),
                    FILLER.matcher(rest).replaceAll(""),
                    bracketed || WEAK.matcher(word.group()).matches()));
        }

        boolean isPlain() {
            return rest.isEmpty() && !weak;
        }
    }

    /** Finds them in a header that has no column for a sense. A lone upper side is an ordinary right-hand side. */
    static Optional<CsvSides> of(CsvCells header, boolean endsInRightSide) {
        int last = header.count() - 1;
        List<Heading> headings = new ArrayList<>();
        for (int cell = 0; cell <= last; cell++) {
            Heading.of(header.text(cell), cell).ifPresent(headings::add);
        }
        int count = headings.size();
        if (count >= 2 && headings.get(count - 2).cell == last - 1) {
            Optional<CsvSides> pair = pair(headings.get(count - 2), headings.get(count - 1), header.count());
            if (pair.isPresent()) {
                return pair;
            }
        }
        List<Heading> plain = headings.stream().filter(Heading::isPlain).toList();
        if (plain.size() == 2 && (plain.get(1).cell == last || !endsInRightSide)) {
            return pair(plain.get(0), plain.get(1), header.count());
        }
        Heading end = count > 0 ? headings.get(count - 1) : null;
        return end != null && end.cell == last && end.side == Side.LOWER && !end.weak
                ? Optional.of(new CsvSides(last, -1, header.count(), end.isPlain()))
                : Optional.empty();
    }

    private static Optional<CsvSides> pair(Heading first, Heading second, int width) {
        // Any variable may stand before a right-hand side.
        boolean beforeRightSide = second.word.equals("rhs") && !first.word.equals("lhs");
        if (first.side == second.side
                || !first.rest.equals(second.rest)
                || width < 3
                || (beforeRightSide && first.weak)) {
            return Optional.empty();
        }
        boolean certain = first.isPlain() && second.isPlain() && second.cell == width - 1 && !beforeRightSide;
        return Optional.of(
                first.side == Side.LOWER
                        ? new CsvSides(first.cell, second.cell, width, certain)
                        : new CsvSides(second.cell, first.cell, width, certain));
    }

    /** Returns whether a heading is a word for a side and no more. */
    static boolean namesSide(String heading) {
        return Heading.of(heading, 0).filter(Heading::isPlain).isPresent();
    }

    /** Returns whether a heading that is not read as a lower side may mean one, as {@code Limit (min)} may. */
    static boolean mayNameLowerSide(String heading) {
        return Heading.of(heading, 0)
                .filter(found -> found.side == Side.LOWER && found.weak && !found.word.equals("lb"))
                .isPresent();
    }

    boolean holdsSide(int cell) {
        return cell == lower || cell == upper;
    }
}
