package org.ellcert.verify.internal.write;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ellcert.verify.internal.kernel.numerals.NumberParser;
import org.ellcert.verify.internal.read.LpReader;
import org.ellcert.verify.shared.Printable;

/** Unique names that a format can hold. A name that it can hold already never changes. */
final class WritableNames {
    /** Clp refuses more than 100 characters; the rest is room for a suffix. */
    private static final int LONGEST = 90;

    /** CBC keeps a name in 160 bytes. */
    private static final int MOST_BYTES = 150;

    private static final Set<String> HIGHS_SECTIONS = Set.of("NAME", "OBJSENSE", "QSECTION", "QCMATRIX", "CSECTION");

    private static final String LP_PUNCTUATION = "_.(),;#$%&?@{}~!";

    private final UnaryOperator<String> spelling;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    WritableNames(List<String> names, UnaryOperator<String> spelling) {
        this.spelling = spelling;
        for (String name : names) {
            if (spelling.apply(name).equals(name)) {
                taken.add(name);
            }
        }
    }

    /** Returns what to write for one of the model's names. Ask once for each. */
    String of(String name) {
        return spelling.apply(name).equals(name) ? name : fresh(name);
    }

    /** Returns a name like this one that is not in use. */
    String fresh(String wish) {
        String base = spelling.apply(wish);
        String name = base;
        while (!taken.add(name)) {
            name = base + "_" + (lastSuffix.merge(base, 1, Integer::sum) + 1);
        }
        return name;
    }

    /** Spells a name for the formats whose fields are separated by blanks: MPS and VIPR. */
    static String word(String name) {
        String word = replaceOdd(name).replace(' ', '_');
        boolean special = word.isEmpty()
                || "$*%".indexOf(word.charAt(0)) >= 0
                || word.toLowerCase(Locale.ROOT).matches("['\"]marker['\"]");
        return cut(special ? "_" + word : word);
    }

    /** CBC takes a lone sign for part of a number, and whatever starts like a marker for one. */
    static String mpsRowName(String name) {
        String word = word(name);
        boolean special = word.equals("+") || word.equals("-") || word.startsWith("'MARKER'");
        return cutToBytes(special ? "_" + word : word);
    }

    /** HiGHS takes a column with one of these names for the start of a section, even if it is indented. */
    static String mpsColumnName(String name) {
        return HIGHS_SECTIONS.contains(name.toUpperCase(Locale.ROOT)) ? "_" + name : mpsRowName(name);
    }

    static String lpName(String name) {
        StringBuilder spelled = new StringBuilder();
        for (int k = 0; k < name.length(); k++) {
            char character = name.charAt(k) == '[' ? '(' : name.charAt(k) == ']' ? ')' : name.charAt(k);
            boolean allowed = character < 0x80
                    && (Character.isLetterOrDigit(character) || LP_PUNCTUATION.indexOf(character) >= 0);
            spelled.append(allowed ? character : '_');
        }
        String word = spelled.toString();
        boolean special = word.isEmpty()
                || word.charAt(0) == '.'
                // HiGHS takes these for the start of a comment, and of a number.
                || word.charAt(0) == ';'
                || word.regionMatches(true, 0, "inf", 0, 3)
                || word.regionMatches(true, 0, "nan", 0, 3)
                || NumberParser.isDigit((byte) word.charAt(0))
                || LpReader.isReserved(word.toLowerCase(Locale.ROOT));
        return cut(special ? "_" + word : word);
    }

    /** A cell that starts with a letter is neither a number nor, to a spreadsheet, a formula. */
    static String csvName(String name) {
        String cell = replaceOdd(name).strip();
        boolean plain = !cell.isEmpty()
                && (Character.isLetter(cell.charAt(0)) || cell.charAt(0) == '_')
                && !cell.toLowerCase(Locale.ROOT).matches("nan|inf|infinity|rhs");
        return plain ? cell : "_" + cell;
    }

    /** Replaces the characters that a reader would drop or take for something else. */
    private static String replaceOdd(String name) {
        StringBuilder spelled = new StringBuilder();
        for (int k = 0; k < name.length(); k++) {
            char character = name.charAt(k);
            boolean odd = Printable.isControl(character)
                    || character == '\u2212'
                    || (character != ' ' && Character.isSpaceChar(character));
            spelled.append(odd ? '_' : character);
        }
        return spelled.toString();
    }

    private static String cutToBytes(String name) {
        String cut = cut(name);
        while (cut.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            cut = cut.substring(0, cut.offsetByCodePoints(cut.length(), -1));
        }
        return cut;
    }

    private static String cut(String name) {
        return name.codePointCount(0, name.length()) > LONGEST
                ? name.substring(0, name.offsetByCodePoints(0, LONGEST))
                : name;
    }
}
