package org.ellcert.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;

/** A pattern for whole names of rows and variables, where {@code *} is any text and {@code ?} is one character. */
public final class NamePattern {
    private final int[] pattern;

    public NamePattern(String text) {
        pattern = text.codePoints().toArray();
    }

    /** Returns an option's pattern. One that matches no name in the model is a usage error. */
    public static NamePattern in(Model model, String option, String text) throws Failure {
        NamePattern pattern = new NamePattern(text);
        if (Stream.concat(
                        model.rows().stream().map(Row::name),
                        model.variables().stream().map(Variable::name))
                .noneMatch(pattern::matches)) {
            throw Failure.usage(
                    option + " '" + text
                            + "' matches no row and no variable. A pattern must match a whole name, with * for any text and ? for one character");
        }
        return pattern;
    }

    /** Returns the test for the sides and bounds whose name any of an option's patterns matches. */
    public static Predicate<Inequality> anyOf(Model model, String option, List<String> texts) throws Failure {
        List<NamePattern> patterns = new ArrayList<>();
        for (String text : texts) {
            patterns.add(in(model, option, text));
        }
        return side -> patterns.stream().anyMatch(pattern -> pattern.matches(side.name()));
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
