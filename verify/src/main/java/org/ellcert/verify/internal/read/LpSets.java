package org.ellcert.verify.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/** The lines of an SOS section, such as {@code name: S2:: x:1 y:2}. A set may go on over several lines. */
final class LpSets {
    private static final Pattern HEADING = Pattern.compile("(?:(\\S+?)\\s*:\\s*)?[sS]([1-9])\\s*::");
    private static final Pattern MEMBER = Pattern.compile("(\\S+)\\s*:\\s*([-+]?[0-9.][-+0-9.eE]*)(?![^\\s,])");
    private static final Pattern LABEL = Pattern.compile("(\\S+)\\s*:");
    private static final Pattern WORD = Pattern.compile("[^\\s,]+");
    private static final Pattern GAP = Pattern.compile("[\\s,]*");

    private final ModelDraft draft;
    private @Nullable SetDraft set;
    private String rest = "";
    private int position;

    LpSets(ModelDraft draft) {
        this.draft = draft;
    }

    /** The keywords SOS1 and SOS2 give the type of sets that state none. */
    void line(String text, String keyword) throws InputException {
        rest = text;
        position = 0;
        for (take(GAP); position < rest.length(); take(GAP)) {
            Matcher found = take(HEADING);
            if (found != null) {
                set = draft.addSet(Objects.requireNonNullElse(found.group(1), ""), Integer.parseInt(found.group(2)));
            } else if ((found = take(MEMBER)) != null) {
                add(draft.variable(found.group(1)), weight(found.group(2)));
            } else if (keyword.matches(".*[12]") && (found = take(LABEL)) != null) {
                set = draft.addSet(found.group(1), keyword.endsWith("1") ? 1 : 2);
            } else {
                add(draft.findVariable(requireNonNull(take(WORD)).group()), null);
            }
        }
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(rest).region(position, rest.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    private Rational weight(String text) throws InputException {
        try {
            return Rational.parse(text);
        } catch (NumberFormatException e) {
            throw draft.lines.error("" + e.getMessage());
        }
    }

    private void add(@Nullable VariableDraft variable, @Nullable Rational weight) throws InputException {
        if (set == null || variable == null) {
            throw draft.lines.error("expected a special ordered set, such as 'name: S1:: x:1 y:2'");
        }
        set.add(variable, weight);
    }
}
