package org.ellcert.cli.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.cli.report.Page;

/** A titled table that a terminal and a page can both show. */
record Table(String title, String note, List<String> header, List<List<String>> rows) {
    /** Returns aligned lines, which are Markdown too. */
    List<String> lines() {
        int[] widths = new int[header.size()];
        Arrays.setAll(
                widths,
                k -> Stream.concat(Stream.of(header), rows.stream())
                        .mapToInt(row -> row.get(k).length())
                        .max()
                        .orElseThrow());
        List<String> lines = new ArrayList<>(List.of("", title + ". " + note, "", line(header, widths)));
        lines.add(line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths));
        rows.forEach(row -> lines.add(line(row, widths)));
        return lines;
    }

    private static String line(List<String> cells, int[] widths) {
        return IntStream.range(0, widths.length)
                .mapToObj(k -> " ".repeat(widths[k] - cells.get(k).length()) + cells.get(k))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    void addTo(Page page) {
        page.heading(title).paragraph(note).table(header, rows);
    }
}
