package org.ellcert.verify.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One warning for each reading rule that applied, naming its first place. */
final class Warnings {
    /** The rules that may surprise. */
    enum Rule {
        NEGATIVE_UPPER,
        SECOND_RHS_SET,
        SECOND_RANGES_SET,
        SECOND_BOUNDS_SET,
        REPEATED_TERM,
        REPEATED_SIDE,
        REPEATED_BOUND,
        MARKER_WITHOUT_BOUNDS,
        RANGE_ON_FREE_ROW,
        SCENARIOS,
        TEXT_AFTER_END,
        TITLE,
        EMPTY_CELL,
        STRICT_SENSE,
        FREE_AFTER_BOUND,
        UPPER_BOUND_ALONE,
        UNUSED_COLUMN,
        REPEATED_ROW_NAME,
        TWO_ROWS_ON_A_LINE,
        KEYWORD_AS_LABEL,
        UNKNOWN_KEYWORD,
        NAME_LIKE_AN_EXPRESSION,
        EXPONENT_OR_NAME,
        D_AS_NAME,
        DOUBTFUL_COMMENT,
        COMMENT_MARK_AS_NAME,
        LATE_BINARIES,
        FIRST_COLUMN,
        SIDE_AS_VARIABLE,
        SIDE_COLUMNS,
        MISSING_SENSE,
        TOTAL_ROW,
        TOTAL_COLUMN,
        MARKER_WITH_LOWER_BOUND,
        NEGATIVE_RANGE,
        OBJECTIVE_RIGHT_SIDE,
        SENSE_IN_A_COMMENT,
        CONSTANT_IN_A_COMMENT,
        SCALE_IN_A_COMMENT
    }

    private record Warning(int line, String text, String advice, int count) implements Comparable<Warning> {
        @Override
        public int compareTo(Warning other) {
            return Integer.compare(line, other.line);
        }
    }

    private final Map<Rule, Warning> warnings = new EnumMap<>(Rule.class);

    void add(Rule rule, int line, String text) {
        add(rule, line, text, "");
    }

    /** The advice ends the message, after the count. */
    void add(Rule rule, int line, String text, String advice) {
        Warning known = warnings.get(rule);
        int count = known == null ? 1 : known.count + 1;
        warnings.put(
                rule,
                known == null || line < known.line
                        ? new Warning(line, text, advice, count)
                        : new Warning(known.line, known.text, known.advice, count));
    }

    /** Returns whether a rule's warning is about that line. */
    boolean names(Rule rule, int line) {
        Warning known = warnings.get(rule);
        return known != null && known.line == line;
    }

    /** Returns them in the file's order. */
    List<String> messages(String source) {
        List<Warning> sorted = new ArrayList<>(warnings.values());
        Collections.sort(sorted);
        List<String> messages = new ArrayList<>();
        for (Warning warning : sorted) {
            String more = warning.count > 1 ? " (and " + (warning.count - 1) + " more like it)" : "";
            messages.add(source + ":" + warning.line + ": " + warning.text + more + warning.advice);
        }
        return messages;
    }
}
