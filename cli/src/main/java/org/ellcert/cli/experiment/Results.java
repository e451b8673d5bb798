package org.ellcert.cli.experiment;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.shared.experiment.Cell;
import org.ellcert.engine.shared.experiment.PaperTables;
import org.ellcert.engine.shared.experiment.Sample;
import org.ellcert.engine.shared.experiment.Trial;
import org.ellcert.engine.shared.experiment.Variant;
import org.ellcert.verify.Verdict;

/** An experiment's samples beside the paper's figures. */
record Results(Map<Cell, Sample> samples, PaperTables paper) {
    /** A mean counts as reproduced within this share of the paper's. */
    private static final double RANGE = 0.25;

    /** Returns the cells that were run with a variant. */
    List<Cell> cells(Variant variant) {
        return samples.keySet().stream()
                .filter(cell -> cell.variant().equals(variant))
                .toList();
    }

    List<Cell> cells(Variant variant, Verdict family) {
        return cells(variant).stream().filter(cell -> cell.family() == family).toList();
    }

    /** Returns the columns of the paper that were run, in order. */
    List<Variant> columns() {
        return samples.keySet().stream()
                .map(Cell::variant)
                .filter(variant -> variant.table() > 0 && variant.equals(Variant.of(variant.table(), variant.start())))
                .distinct()
                .sorted(Comparator.comparing(Variant::table).thenComparing(Variant::start))
                .toList();
    }

    Sample sample(Cell cell) {
        return requireNonNull(samples.get(cell));
    }

    double mean(Cell cell) {
        return sample(cell).mean();
    }

    /** Returns the paper's mean, or NaN if it has none. */
    double published(Cell cell) {
        return paper.figure(cell)
                .map(figure -> figure.mean().orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    String remark(Cell cell) {
        return paper.figure(cell).map(PaperTables.Figure::remark).orElse("");
    }

    /** SEA should match the paper; OEA, where the paper leaves more open, should not be worse. */
    boolean isOutOfRange(Cell cell) {
        double ratio = mean(cell) / published(cell);
        return ratio > 1 + RANGE
                || (ratio < 1 - RANGE && cell.variant().options().method() == Method.SEA);
    }

    /** Returns all runs as one sample. */
    Sample all() {
        return new Sample(samples.values().stream()
                .flatMap(sample -> sample.trials().stream())
                .toList());
    }

    boolean isVerified() {
        return all().count(Trial::verified) == all().trials().size();
    }

    /** Returns one sentence on the whole experiment. */
    String finding() {
        List<Cell> compared = columns().stream()
                .flatMap(variant -> cells(variant).stream())
                .filter(cell -> !Double.isNaN(published(cell)))
                .toList();
        long outside = compared.stream().filter(this::isOutOfRange).count();
        return all().count(Trial::verified) + " of " + all().trials().size()
                + " runs ended in the expected verdict, with a verified proof; " + (compared.size() - outside) + " of "
                + compared.size() + " cells are within range of the paper";
    }

    /** Returns a line for each cell, under a header. No field can need quoting. */
    String csv() {
        List<Map<String, Object>> lines =
                samples.keySet().stream().map(this::fields).toList();
        return Stream.concat(Stream.of(lines.get(0).keySet()), lines.stream().map(Map::values))
                .map(line -> line.stream().map(String::valueOf).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Returns what is known of a cell, with an empty string for what does not apply. */
    Map<String, Object> fields(Cell cell) {
        Variant variant = cell.variant();
        Options options = variant.options();
        Sample sample = sample(cell);
        boolean newton = variant.equals(Variant.NEWTON);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("table", newton ? "" : variant.table());
        fields.put("method", JsonLine.spelling(options.method()));
        fields.put("bound", newton ? "" : JsonLine.spelling(options.lowerBound()));
        fields.put("decrease", newton ? "" : options.decreaseSteps() ? "yes" : "no");
        fields.put("start", newton ? "" : JsonLine.spelling(variant.start()));
        fields.put("n", cell.n());
        fields.put("m", cell.m());
        fields.put("family", cell.family());
        fields.put("mean_iterations", new BigDecimal(fixed(sample.mean(), 1)));
        fields.put("standard_error", new BigDecimal(fixed(sample.standardError(), 1)));
        fields.put("paper_mean_iterations", Double.isNaN(published(cell)) ? "" : published(cell));
        fields.put("paper_remark", remark(cell));
        fields.put("big_m", variant.bigM() > 0 ? (long) variant.bigM() : "");
        fields.put("y0_scale", variant.unitCentre() ? 1 : 100);
        fields.put("instances", sample.trials().size());
        fields.put("verified", sample.count(Trial::verified));
        fields.put("wrong_in_doubles", sample.count(Trial::mistaken));
        fields.put("candidate_sufficed", sample.count(Trial::sufficed));
        return fields;
    }

    static String fixed(double value, int places) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
