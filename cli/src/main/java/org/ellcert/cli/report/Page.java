package org.ellcert.cli.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ellcert.verify.shared.text.OutputFile;

/** One HTML file that needs nothing else, with its finding on top. Every string given to it is shown as text. */
public final class Page {
    private static final String PLOTTER = "/META-INF/resources/webjars/uplot/1.6.30/";

    /** The colour of the finding. */
    public enum Tone {
        GOOD,
        BAD,
        NEUTRAL
    }

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private boolean inFigures;
    private boolean hasPlots;
    private boolean hasSearch;

    /** Starts a page; the title says what was looked at, and the finding what came of it. */
    public Page(String title, Tone tone, String finding) {
        this.title = title;
        body.append("<header class=\"" + tone.name().toLowerCase(Locale.ROOT) + "\">" + Html.element("p", title)
                + Html.element("h1", finding) + "</header>\n");
    }

    public Page heading(String text) {
        return add(Html.element("h2", text), false);
    }

    public Page paragraph(String text) {
        return add(Html.element("p", text), false);
    }

    /** Adds lines in a fixed-width font. */
    public Page lines(List<String> lines) {
        return add(lines.stream().map(Html::escape).collect(Collectors.joining("\n", "<pre>", "</pre>")), false);
    }

    /** Adds a table under a row of headings. */
    public Page table(List<String> header, List<List<String>> rows) {
        StringBuilder table = new StringBuilder("<div class=\"table\"><table>\n").append(row("th", header));
        rows.forEach(cells -> table.append(row("td", cells)));
        return add(table + "</table></div>", false);
    }

    /** Adds a box that filters the rows of all {@linkplain #fold folds}. */
    public Page search(String prompt) {
        hasSearch = true;
        return add(
                "<p class=\"search\" hidden><input type=\"search\" aria-label=\"" + Html.escape(prompt)
                        + "\" placeholder=\"" + Html.escape(prompt) + "\"> <output></output></p>",
                false);
    }

    /** Adds a table that folds away under a line of its own, and sorts by the column whose header is clicked. */
    public Page fold(String label, String note, boolean open, List<String> header, List<List<String>> rows) {
        add(
                "<details class=\"fold\"" + (open ? " open" : "") + "><summary>" + Html.element("code", label) + " "
                        + Html.element("span", note) + "</summary>",
                false);
        return table(header, rows).add("</details>", false);
    }

    /** Adds two parts that stand side by side where the window is wide enough. */
    public Page sideBySide(Consumer<Page> main, Consumer<Page> aside) {
        main.accept(add("<div class=\"pair\"><main>", false));
        aside.accept(add("</main><aside>", false));
        return add("</aside></div>", false);
    }

    public Page graph(String caption, Graph graph) {
        return add("<figure>" + Html.element("figcaption", caption) + graph.svg() + "</figure>", false);
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream().map(cell -> Html.element(tag, cell)).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    /** Adds a plot, unless it has no points. Figures that follow each other stand side by side. */
    public Page plot(String caption, Plot plot) {
        if (plot.isEmpty()) {
            return this;
        }
        hasPlots = true;
        String data = Html.escape(plot.json());
        return add("<figure data-plot=\"" + data + "\">" + Html.element("figcaption", caption) + "</figure>", true);
    }

    public Page drawing(String caption, Drawing drawing) {
        return add("<figure>" + Html.element("figcaption", caption) + drawing.svg() + "</figure>", true);
    }

    private Page add(String html, boolean figure) {
        if (figure != inFigures) {
            body.append(figure ? "<div class=\"figures\">\n" : "</div>\n");
        }
        inFigures = figure;
        body.append(html).append('\n');
        return this;
    }

    /** Writes the file, whole or not at all. */
    public void write(Path file) throws IOException {
        StringBuilder html = new StringBuilder("""
                <!doctype html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" \
                content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                """);
        html.append(Html.element("title", title)).append("\n<style>\n");
        html.append(hasPlots ? resource(PLOTTER + "dist/uPlot.min.css") : "").append(resource("page.css"));
        html.append("</style>\n").append(body).append(inFigures ? "</div>\n" : "");
        html.append("<footer>Written by ellcert.");
        if (hasPlots) {
            html.append("<details><summary>Plots by uPlot, under the MIT licence.</summary><pre>");
            resource(PLOTTER + "LICENSE").lines().forEach(line -> html.append(Html.escape(line) + "\n"));
            html.append("</pre></details></footer>\n<script>\n").append(resource(PLOTTER + "dist/uPlot.iife.min.js"));
            html.append("</script>\n<script>\n").append(resource("plots.js")).append("</script>\n");
        } else {
            html.append("</footer>\n");
        }
        if (hasSearch) {
            html.append("<script type=\"module\">\n")
                    .append(resource("folds.js"))
                    .append("</script>\n");
        }
        html.append("</html>\n");
        OutputFile.write(file, stream -> stream.write(html.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
