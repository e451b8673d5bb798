package org.ellcert.cli.experiment;

import static org.ellcert.cli.experiment.Results.fixed;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.engine.Start;
import org.ellcert.engine.shared.experiment.Cell;
import org.ellcert.engine.shared.experiment.Plan;
import org.ellcert.engine.shared.experiment.PowerLaw;
import org.ellcert.engine.shared.experiment.Sample;
import org.ellcert.engine.shared.experiment.Trial;
import org.ellcert.engine.shared.experiment.Variant;
import org.ellcert.verify.Verdict;

/** The tables of an experiment. */
final class Tables {
    static final List<String> ALGORITHMS =
            List.of("SEA", "SEA with Burrell and Todd's bound", "SEA without decrease steps", "OEA");

    private final Results results;

    private Tables(Results results) {
        this.results = results;
    }

    static List<Table> of(Results results) {
        Tables tables = new Tables(results);
        return Stream.concat(
                        IntStream.rangeClosed(1, ALGORITHMS.size()).mapToObj(tables::steps),
                        Stream.of(tables.powerLaws(), tables.boxes(), tables.reliability()))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private Table steps(int table) {
        List<Variant> columns = new ArrayList<>(results.columns());
        columns.removeIf(variant -> variant.table() != table);
        List<Cell> sizes = columns.isEmpty() ? List.of() : results.cells(columns.get(0));
        Variant unit = Variant.of(table, Start.FREUND_VERA).withUnitCentre();
        if (!results.cells(unit).isEmpty()) {
            columns.add(unit);
        }
        List<String> header = new ArrayList<>(List.of("n", "m", "family", "runs"));
        columns.forEach(
                variant -> header.add(JsonLine.spelling(variant.start()) + (variant.unitCentre() ? ", unit y0" : "")));
        header.addAll(table == 1 ? List.of("Newton", "dual simplex") : List.of("Newton"));
        List<List<String>> rows = new ArrayList<>();
        for (Cell size : sizes) {
            int runs = results.sample(size).trials().size();
            List<String> row = new ArrayList<>(List.of("" + size.n(), "" + size.m(), "" + size.family(), "" + runs));
            columns.forEach(variant -> row.add(beside(size.with(variant))));
            row.add(fixed(results.mean(size.with(Variant.NEWTON)), 1));
            if (table == 1) {
                row.add("(" + fixed(results.paper().dualSimplex(size), 0) + ")");
            }
            rows.add(row);
        }
        String note = "Mean step counts, with the paper's in brackets. A * marks a mean that is more than 25% "
                + (table == ALGORITHMS.size() ? "above" : "above or below") + " the paper's.";
        return new Table("Table " + table + ": " + ALGORITHMS.get(table - 1), note, header, rows);
    }

    private String beside(Cell cell) {
        if (!results.samples().containsKey(cell)) {
            return "";
        }
        String published = fixed(results.published(cell), 0);
        return (results.isOutOfRange(cell) ? "*" : "") + fixed(results.mean(cell), 0) + " ("
                + (published.isEmpty() ? "failed" : published) + ")";
    }

    private Table powerLaws() {
        List<List<String>> rows = new ArrayList<>();
        for (Variant variant : results.columns()) {
            addLaws(rows, variant.table() + ", " + JsonLine.spelling(variant.start()), variant);
        }
        addLaws(rows, "Newton", Variant.NEWTON);
        return new Table(
                "Power laws",
                "Fitted to the cells above as the paper does: in m for feasible systems, in n for infeasible ones.",
                List.of("table, start", "feasible", "the paper's", "infeasible", "the paper's"),
                rows);
    }

    private void addLaws(List<List<String>> rows, String name, Variant variant) {
        List<String> row = new ArrayList<>(List.of(name));
        for (Verdict family : Verdict.values()) {
            List<Cell> cells = results.cells(variant, family);
            row.add(law(cells, family, results::mean));
            row.add(law(cells, family, results::published));
        }
        if (!row.get(1).isEmpty() || !row.get(3).isEmpty()) {
            rows.add(row);
        }
    }

    private static String law(List<Cell> cells, Verdict family, ToDoubleFunction<Cell> steps) {
        List<Cell> known =
                cells.stream().filter(cell -> steps.applyAsDouble(cell) > 0).toList();
        boolean feasible = family == Verdict.FEASIBLE;
        double[] sizes = known.stream()
                .mapToDouble(cell -> feasible ? cell.m() : cell.n())
                .toArray();
        return PowerLaw.fit(sizes, known.stream().mapToDouble(steps).toArray())
                .map(law ->
                        String.format(Locale.ROOT, "%.3g %s^%.2f", law.factor(), feasible ? "m" : "n", law.exponent()))
                .orElse("");
    }

    private Table boxes() {
        Variant usual = Variant.of(1, Start.BIG_M);
        Variant smaller = usual.withBigM(Plan.OTHER_BOXES.get(0));
        Variant larger = usual.withBigM(Plan.OTHER_BOXES.get(1));
        List<List<String>> rows = new ArrayList<>();
        for (Verdict family : Verdict.values()) {
            List<Cell> cells = results.cells(smaller, family);
            if (!cells.isEmpty()) {
                String published = family == Verdict.FEASIBLE ? "1.06 for both" : "within 3%";
                rows.add(List.of("" + family, ratios(cells, smaller, usual), ratios(cells, usual, larger), published));
            }
        }
        return new Table(
                "The effect of M",
                "SEA's steps from the big-M start, as the geometric mean and the range of the cells' ratios.",
                List.of("family", "M = 1e4 over 1e3", "M = 1e5 over 1e4", "the paper's"),
                rows);
    }

    private String ratios(List<Cell> cells, Variant from, Variant to) {
        DoubleSummaryStatistics logs = cells.stream()
                .mapToDouble(cell -> Math.log(results.mean(cell.with(to)) / results.mean(cell.with(from))))
                .summaryStatistics();
        return fixed(Math.exp(logs.getAverage()), 2) + " (" + fixed(Math.exp(logs.getMin()), 2) + " to "
                + fixed(Math.exp(logs.getMax()), 2) + ")";
    }

    private Table reliability() {
        List<List<String>> rows = new ArrayList<>();
        results.samples().forEach((cell, sample) -> {
            if (!results.remark(cell).isEmpty()) {
                String name = "table " + cell.variant().table() + ", " + cell.n() + " x " + cell.m();
                rows.add(counts(name, results.remark(cell), sample));
            }
        });
        rows.add(counts("all cells", "", results.all()));
        return new Table(
                "Verdicts",
                "The cells for which the paper reports failures all have infeasible systems and the Freund-Vera start.",
                List.of("cell", "in the paper", "runs", "verified", "wrong in doubles", "exact without pivots"),
                rows);
    }

    private static List<String> counts(String name, String remark, Sample sample) {
        return List.of(
                name,
                remark,
                "" + sample.trials().size(),
                "" + sample.count(Trial::verified),
                "" + sample.count(Trial::mistaken),
                "" + sample.count(Trial::sufficed));
    }
}
