package org.ellcert.cli.text;

import java.util.ArrayList;
import java.util.List;

/** Tables and lists for the terminal. */
public final class Layout {
    /** The number of entries after which a list of variables or inequalities is cut short. */
    static final int MOST_ENTRIES = 12;

    private Layout() {}

    /** Returns a table's rows, indented, with their cells lined up. */
    public static List<String> columns(List<List<String>> table, String gap) {
        int[] widths = new int[table.isEmpty() ? 0 : table.get(0).size()];
        for (List<String> row : table) {
            for (int k = 0; k < widths.length; k++) {
                widths[k] = Math.max(widths[k], row.get(k).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : table) {
            StringBuilder line = new StringBuilder("  ");
            for (int k = 0; k < widths.length; k++) {
                line.append(row.get(k))
                        .append(" ".repeat(widths[k] - row.get(k).length()))
                        .append(gap);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    /** Returns a table under its caption, and says how many of {@code count} entries the table leaves out. */
    static List<String> listed(String caption, List<List<String>> table, int count) {
        List<String> lines = new ArrayList<>(List.of(caption));
        lines.addAll(columns(table, " "));
        if (count > table.size()) {
            lines.add("  ... and " + (count - table.size()) + " more");
        }
        return lines;
    }
}
