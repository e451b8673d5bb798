package org.ellcert.cli.experiment;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ellcert.cli.report.Page;
import org.ellcert.cli.report.Plot;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.engine.shared.experiment.Cell;
import org.ellcert.engine.shared.experiment.Variant;
import org.ellcert.verify.Verdict;

/** The report of an experiment: its tables, under log-log plots of steps against size. */
final class ExperimentPage {
    private ExperimentPage() {}

    static Page of(Results results) {

        Page page = new Page(
                "The ellipsoid method redux, run again",
                results.isVerified() ? Page.Tone.GOOD : Page.Tone.BAD,
                results.finding());
        page.paragraph(
                "Lines are means of these runs. Rings are the figures of M. J. Todd, \"The ellipsoid method"
                        + " redux\", Tables 1 to 4. Each point is the geometric mean over the values of m that were run for that n.");
        for (Verdict family : Verdict.values()) {
            page.plot("Steps on " + family + " systems", plot(results, family));
        }
        Tables.of(results).forEach(table -> table.addTo(page));
        return page;
    }

    private static Plot plot(Results results, Verdict family) {
        Plot plot = new Plot("n", "steps", Plot.Axes.LOG_LOG);
        Set<Integer> drawn = new HashSet<>();
        for (Variant variant : results.columns()) {
            // The starts differ little, so each table shows its first.
            if (drawn.add(variant.table())) {
                List<Cell> cells = results.cells(variant, family);
                String name = Tables.ALGORITHMS.get(variant.table() - 1) + ", " + JsonLine.spelling(variant.start());
                addOurs(plot, name, variant.table() - 1, byDimension(cells, results::mean));
                plot.add(
                        "Table " + variant.table(),
                        Plot.Style.RINGS,
                        variant.table() - 1,
                        byDimension(cells, results::published));
            }
        }
        List<Cell> sizes = results.cells(Variant.NEWTON, family);
        plot.add("dual simplex (paper)", Plot.Style.DASHED, 4, byDimension(sizes, results.paper()::dualSimplex));
        addOurs(plot, "Newton", 5, byDimension(sizes, results::mean));
        return plot;
    }

    private static void addOurs(Plot plot, String name, int colour, SortedMap<Double, Double> points) {
        plot.add(name, points.size() > 1 ? Plot.Style.LINE : Plot.Style.POINTS, colour, points);
    }

    private static SortedMap<Double, Double> byDimension(List<Cell> cells, ToDoubleFunction<Cell> steps) {
        SortedMap<Double, Double> means = cells.stream()
                .filter(cell -> steps.applyAsDouble(cell) > 0)
                .collect(Collectors.groupingBy(
                        cell -> (double) cell.n(),
                        TreeMap::new,
                        Collectors.averagingDouble(cell -> Math.log(steps.applyAsDouble(cell)))));
        means.replaceAll((n, log) -> Math.exp(log));
        return means;
    }
}
