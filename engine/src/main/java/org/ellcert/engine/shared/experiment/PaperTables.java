package org.ellcert.engine.shared.experiment;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ellcert.engine.Start;
import org.ellcert.verify.Verdict;

/** The figures that the paper reports. */
public final class PaperTables {
    private static final int FIRST_FIGURE = 4;

    /**
     * One figure.
     *
     * @param mean absent where runs ended for numerical reasons
     * @param remark what the paper marks the cell for, or empty
     */
    public record Figure(OptionalDouble mean, String remark) {}

    private final Map<Cell, Figure> figures = new LinkedHashMap<>();
    private final Map<Cell, Double> dualSimplex = new HashMap<>();

    public PaperTables() {
        try (InputStream stream = requireNonNull(PaperTables.class.getResourceAsStream("todd-tables.csv"))) {
            new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> add(line.split(",", -1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(String[] fields) {
        Verdict family = Verdict.valueOf(fields[3].toUpperCase(Locale.ROOT));
        Cell size = new Cell(Variant.NEWTON, Integer.parseInt(fields[1]), Integer.parseInt(fields[2]), family);
        List<Start> starts = List.of(Start.BIG_M, Start.FREUND_VERA, Start.TWO_PHASE);
        for (int k = 0; k < starts.size(); k++) {
            String text = fields[FIRST_FIGURE + k];
            if (!text.isEmpty()) {
                figures.put(size.with(Variant.of(Integer.parseInt(fields[0]), starts.get(k))), figure(text));
            }
        }
        String last = fields[FIRST_FIGURE + starts.size()];
        if (!last.isEmpty()) {
            dualSimplex.put(size, Double.parseDouble(last));
        }
    }

    private static Figure figure(String text) {
        return text.equals("x")
                ? new Figure(OptionalDouble.empty(), "numerical failure")
                : new Figure(
                        OptionalDouble.of(Double.parseDouble(text.replace("!", ""))),
                        text.endsWith("!") ? "false feasible" : "");
    }

    /** Returns the paper's cells, by table, size and family. */
    public List<Cell> cells() {
        return List.copyOf(figures.keySet());
    }

    /** Returns the figure that a cell is compared with, whichever y₀ it was run on. */
    public Optional<Figure> figure(Cell cell) {
        Variant variant = cell.variant();
        return Optional.ofNullable(figures.get(
                cell.with(Variant.of(variant.table(), variant.start()).withBigM(variant.bigM()))));
    }

    /** Returns the mean pivots of MATLAB's dual simplex on a cell's size and family. */
    public double dualSimplex(Cell cell) {
        return requireNonNull(dualSimplex.get(cell.with(Variant.NEWTON)));
    }
}
