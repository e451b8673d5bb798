package org.ellcert.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;

/** A pattern for whole names of rows and variables, where {@code *} is any text and {@code ?} is one character. */
public final class NamePattern {
    private final int[] pattern;

    private final Set<Inequality.Kind> kinds;

    public NamePattern(String text) {
        this(text, EnumSet.allOf(Inequality.Kind.class));
    }

    private NamePattern(String text, Set<Inequality.Kind> kinds) {
        pattern = text.codePoints().toArray();
        this.kinds = kinds;
    }

    /**
     * Returns an option's pattern. If it matches nothing as written, a leading {@code row:} or {@code variable:} restricts
     * the rest to that kind. One that still matches nothing is a usage error.
     */
    public static NamePattern in(Model model, String option, String text) throws Failure {
        Stream<NamePattern> restricted = Arrays.stream(Inequality.Kind.values())
                .filter(kind -> text.startsWith(kind + ":"))
                .map(kind -> new NamePattern(text.substring(text.indexOf(':') + 1), EnumSet.of(kind)));
        return Stream.concat(Stream.of(new NamePattern(text)), restricted)
                .filter(pattern -> pattern.kinds.stream()
                        .flatMap(kind -> names(model, kind))
                        .anyMatch(pattern::matches))
                .findFirst()
                .orElseThrow(
                        () -> Failure.usage(
                                option + " '" + text
                                        + "' matches no row and no variable. A pattern must match a whole name, with * for any text and ? for one character"));
    }

    private static Stream<String> names(Model model, Inequality.Kind kind) {
        return kind == Inequality.Kind.ROW
                ? model.rows().stream().map(Row::name)
                : model.variables().stream().map(Variable::name);
    }

    /** Returns the test for the sides and bounds that any of an option's patterns matches. */
    public static Predicate<Inequality> anyOf(Model model, String option, List<String> texts) throws Failure {
        List<NamePattern> patterns = new ArrayList<>();
        for (String text : texts) {
            patterns.add(in(model, option, text));
        }
        return side -> patterns.stream().anyMatch(pattern -> pattern.matches(side));
    }

    /** Returns the names of that kind that any of an option's patterns matches, in the model's order. */
    public static List<String> names(Model model, Inequality.Kind kind, String option, List<String> texts)
            throws Failure {
        Predicate<Inequality> chosen = anyOf(model, option, texts);
        return names(model, kind)
                .filter(name -> chosen.test(new Inequality(kind, name, Side.LOWER)))
                .toList();
    }

    public boolean matches(Inequality side) {
        return kinds.contains(side.kind()) && matches(side.name());
    }

    /** Backtracks only to the latest star, so unlike a regular expression this cannot take exponential time. */
    public boolean matches(String name) {
        int place = 0;
        int star = -1;
        int afterStar = 0;
        for (int at = 0; at < name.length(); ) {
            int character = name.codePointAt(at);
            if (place < pattern.length && pattern[place] == '*') {
                star = place++;
                afterStar = at;
            } else if (place < pattern.length && (pattern[place] == '?' || pattern[place] == character)) {
                place++;
                at += Character.charCount(character);
            } else if (star >= 0) {
                place = star + 1;
                afterStar += Character.charCount(name.codePointAt(afterStar));
                at = afterStar;
            } else {
                return false;
            }
        }
        return Arrays.stream(pattern, place, pattern.length).allMatch(rest -> rest == '*');
    }
}
