package org.ellcert.cli.conflict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.cli.command.NamePattern;

/**
 * A name cut into its stem and its indices. These are the fields between brackets, as in {@code x[3,7]}; in a name without
 * brackets they are the runs of digits, as in {@code c_17}.
 *
 * @param stem the text before, between and after the indices
 */
record IndexedName(List<String> stem, List<String> indices) {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final int MOST_LISTED = 3;
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,18})");

    static IndexedName of(String name) {
        boolean bracketed = name.chars().anyMatch(character -> OPENING.indexOf(character) >= 0);
        List<String> stem = new ArrayList<>();
        List<String> indices = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean inIndex = false;
        for (int at = 0; at < name.length(); at++) {
            char character = name.charAt(at);
            depth = Math.max(0, depth - (CLOSING.indexOf(character) >= 0 ? 1 : 0));
            boolean index =
                    bracketed ? depth > 1 || (depth == 1 && character != ',') : character >= '0' && character <= '9';
            depth += OPENING.indexOf(character) >= 0 ? 1 : 0;
            if (index != inIndex) {
                (inIndex ? indices : stem).add(name.substring(start, at));
                start = at;
                inIndex = index;
            }
        }
        (inIndex ? indices : stem).add(name.substring(start));
        if (inIndex) {
            stem.add("");
        }
        return new IndexedName(stem, indices);
    }

    /** Returns one name for several of the same stem, such as {@code balance(bus0..bus9,h{3,7..9})}. */
    static String summary(List<String> names) {
        List<IndexedName> cut = names.stream().map(IndexedName::of).toList();
        return cut.get(0)
                .with(k -> range(
                        cut.stream().map(name -> name.indices.get(k)).distinct().toList()));
    }

    /** Returns a {@link NamePattern} that matches every name of this stem. */
    String pattern() {
        return with(k -> "*");
    }

    private String with(IntFunction<String> index) {
        StringBuilder text = new StringBuilder(stem.get(0));
        for (int k = 0; k < indices.size(); k++) {
            text.append(index.apply(k)).append(stem.get(k + 1));
        }
        return text.toString();
    }

    /** Two dots stand only for a run without gaps. What cannot be listed in brief becomes a star. */
    private static String range(List<String> values) {
        if (values.size() == 1) {
            return values.get(0);
        }
        Set<String> prefixes = new HashSet<>();
        NavigableMap<Long, String> numbers = new TreeMap<>();
        for (String value : values) {
            Matcher numbered = NUMBERED.matcher(value);
            if (numbered.matches()) {
                prefixes.add(numbered.group(1));
                numbers.put(Long.parseLong(numbered.group(2)), numbered.group(2));
            }
        }
        if (prefixes.size() != 1 || numbers.size() != values.size()) {
            return values.size() <= MOST_LISTED ? "{" + String.join(",", values) + "}" : "*";
        }
        String prefix = prefixes.iterator().next();
        if (numbers.lastKey() - numbers.firstKey() == numbers.size() - 1) {
            return prefix + numbers.firstEntry().getValue() + ".." + prefix
                    + numbers.lastEntry().getValue();
        }
        List<String> runs = new ArrayList<>();
        numbers.forEach((number, digits) -> {
            if (!numbers.containsKey(number - 1)) {
                runs.add(digits);
            } else if (!numbers.containsKey(number + 1)) {
                runs.set(runs.size() - 1, runs.get(runs.size() - 1) + ".." + digits);
            }
        });
        return prefix + (runs.size() <= MOST_LISTED ? "{" + String.join(",", runs) + "}" : "*");
    }
}
