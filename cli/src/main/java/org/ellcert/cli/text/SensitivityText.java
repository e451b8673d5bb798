package org.ellcert.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.verify.Extreme;
import org.ellcert.verify.Ranging;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.model.Abridged;

/** Ranges and slopes, as tables and as JSON. */
public final class SensitivityText {
    private static final int DIGITS = 9;

    private SensitivityText() {}

    /** Returns a table with a line for each variable or row among the sides, which may have no proved bound. */
    public static List<String> ranges(List<Inequality> sides, Function<Inequality, Optional<Extreme>> proved) {
        List<Inequality> subjects = subjects(sides);
        boolean mixed = subjects.stream().anyMatch(side -> side.kind() == Inequality.Kind.ROW);
        List<List<String>> table = new ArrayList<>(List.of(List.of(mixed ? "" : "variable", "least", "greatest")));
        for (Inequality side : subjects) {
            table.add(List.of(
                    (mixed ? side.kind() + " " : "") + side.name(),
                    end(proved.apply(side), "-inf", ">= "),
                    end(proved.apply(upper(side)), "inf", "<= ")));
        }
        List<String> lines = new ArrayList<>(Layout.columns(table, "  "));
        if (!sides.stream()
                .allMatch(side -> proved.apply(side).filter(Extreme::tight).isPresent())) {
            lines.add("A bound with >= or <= holds, but no solution is known to reach it. At ?, nothing is proved.");
        }
        return lines;
    }

    private static List<Inequality> subjects(List<Inequality> sides) {
        return sides.stream()
                .map(side -> new Inequality(side.kind(), side.name(), Side.LOWER))
                .distinct()
                .toList();
    }

    private static Inequality upper(Inequality side) {
        return new Inequality(side.kind(), side.name(), Side.UPPER);
    }

    private static String end(Optional<Extreme> proved, String infinite, String loose) {
        return proved.map(end -> end.value()
                        .map(value -> (end.tight() ? "" : loose) + number(value))
                        .orElse(infinite))
                .orElse("?");
    }

    private static String number(Rational value) {
        return Abridged.marked(value, DIGITS);
    }

    /** Returns the same as JSON. An end about which nothing is proved has no field, since null says that there is no bound. */
    public static List<JsonLine> rangesAsJson(List<Inequality> sides, Function<Inequality, Optional<Extreme>> proved) {
        List<JsonLine> entries = new ArrayList<>();
        for (Inequality lower : subjects(sides)) {
            JsonLine entry = new JsonLine().put(lower.kind().toString(), lower.name());
            for (Inequality side : List.of(lower, upper(lower))) {
                Optional<Extreme> end = proved.apply(side);
                end.ifPresent(
                        known -> entry.put(side.side().toString(), known.value().orElse(null)));
                entry.put(side.side() + "Tight", end.filter(Extreme::tight).isPresent());
            }
            entries.add(entry);
        }
        return entries;
    }

    public static List<String> slopes(List<Ranging> rows, boolean integersFixed) {
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("row", "side", "slope below", "down to", "slope above", "up to", "")));
        for (Ranging row : rows) {
            table.add(List.of(
                    row.row(),
                    number(row.side()),
                    row.below().map(SensitivityText::number).orElse("infeasible"),
                    row.below().isEmpty()
                            ? ""
                            : row.from().map(SensitivityText::number).orElse("-inf"),
                    row.above().map(SensitivityText::number).orElse("infeasible"),
                    row.above().isEmpty()
                            ? ""
                            : row.to().map(SensitivityText::number).orElse("inf"),
                    row.isDegenerate() ? "degenerate" : ""));
        }
        List<String> lines = new ArrayList<>(List.of(
                "How the optimum follows each right-hand side" + (integersFixed ? ", with the integers fixed:" : ":")));
        lines.addAll(Layout.columns(table, "  "));
        if (rows.stream().anyMatch(Ranging::isDegenerate)) {
            lines.add("A degenerate row has no single price: every value between its two slopes is one.");
        }
        return lines;
    }

    public static List<JsonLine> slopesAsJson(List<Ranging> rows) {
        return rows.stream()
                .map(row -> new JsonLine()
                        .put("row", row.row())
                        .put("side", row.side())
                        .put("below", row.below().orElse(null))
                        .put("above", row.above().orElse(null))
                        .put("from", row.from().orElse(null))
                        .put("to", row.to().orElse(null)))
                .toList();
    }
}
