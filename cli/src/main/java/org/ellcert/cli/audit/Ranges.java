package org.ellcert.cli.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ellcert.cli.report.Page;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.Layout;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.model.Abridged;
import org.jspecify.annotations.Nullable;

/** The smallest and the largest of a model's numbers, by kind. A wide range is what makes a model hard for doubles. */
final class Ranges {
    /** From this many orders of magnitude on, a range is too wide for the 16 digits of a double and a solver's tolerances. */
    private static final int MOST_DECADES = 9;

    private record Extreme(Rational size, String place) {}

    private static final class Range {
        @Nullable
        Extreme least;

        @Nullable
        Extreme greatest;

        void add(@Nullable Rational value, Supplier<String> place) {
            if (value != null && value.signum() != 0) {
                Rational size = value.abs();
                least = least == null || size.compareTo(least.size) < 0 ? new Extreme(size, place.get()) : least;
                greatest = greatest == null || size.compareTo(greatest.size) > 0
                        ? new Extreme(size, place.get())
                        : greatest;
            }
        }
    }

    private record Span(String kind, Extreme least, Extreme greatest) {
        long decades() {
            return Math.round(log10(greatest.size) - log10(least.size));
        }
    }

    private final List<Span> spans = new ArrayList<>();

    Ranges(Model model) {
        Range coefficients = new Range();
        Range sides = new Range();
        Range bounds = new Range();
        Range costs = new Range();
        for (Row row : model.rows()) {
            addTerms(model, row.terms(), " in row " + row.name(), coefficients);
            for (Side side : Side.values()) {
                sides.add(row.sides().side(side), () -> "row " + row.name());
            }
        }
        for (Variable variable : model.variables()) {
            for (Side side : Side.values()) {
                bounds.add(variable.bounds().side(side), variable::name);
            }
        }
        addTerms(model, model.objective().terms(), "", costs);
        keep("coefficients", coefficients);
        keep("sides", sides);
        keep("bounds", bounds);
        keep("costs", costs);
    }

    private static void addTerms(Model model, Terms terms, String where, Range range) {
        for (int k = 0; k < terms.size(); k++) {
            Variable variable = model.variables().get(terms.variable(k));
            range.add(terms.coefficient(k), () -> variable.name() + where);
        }
    }

    private void keep(String kind, Range range) {
        if (range.least != null && range.greatest != null) {
            spans.add(new Span(kind, range.least, range.greatest));
        }
    }

    private static double log10(Rational size) {
        double estimate = size.estimate();
        return estimate > 0 && Double.isFinite(estimate)
                ? Math.log10(estimate)
                : (size.numerator().bitLength() - size.denominator().bitLength()) * Math.log10(2);
    }

    private String caption() {
        Optional<Span> widest = spans.stream().max(Comparator.comparingLong(Span::decades));
        return widest.filter(span -> span.decades() >= MOST_DECADES)
                        .map(span -> "The model is badly scaled: its " + span.kind + " span " + span.decades()
                                + " orders of magnitude. ")
                        .orElse("")
                + "The magnitudes of the model's nonzero numbers:";
    }

    /** Returns a table under a row of headings. */
    private List<List<String>> table() {
        List<List<String>> table = new ArrayList<>(List.of(List.of("kind", "least", "at", "greatest", "at")));
        for (Span span : spans) {
            table.add(List.of(
                    span.kind,
                    Abridged.decimal(span.least.size, 3),
                    span.least.place,
                    Abridged.decimal(span.greatest.size, 3),
                    span.greatest.place));
        }
        return table;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(caption()));
        lines.addAll(Layout.columns(table(), "  "));
        return lines;
    }

    Page addTo(Page page) {
        return page.heading("The model's numbers")
                .paragraph(caption())
                .table(table().get(0), table().subList(1, table().size()));
    }

    JsonLine json() {
        JsonLine line = new JsonLine();
        for (Span span : spans) {
            line.put(
                    span.kind,
                    new JsonLine()
                            .put("least", span.least.size)
                            .put("leastAt", span.least.place)
                            .put("greatest", span.greatest.size)
                            .put("greatestAt", span.greatest.place));
        }
        return line;
    }
}
