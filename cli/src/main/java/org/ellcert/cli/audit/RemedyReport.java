package org.ellcert.cli.audit;

import static java.util.Objects.requireNonNull;
import static org.ellcert.verify.shared.model.Abridged.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.cli.report.Page;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.Remedies;
import org.ellcert.engine.Remedies.BigM;
import org.ellcert.engine.Remedies.Rescaling;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;

/** What {@code audit} advises the user to change in the model. */
record RemedyReport(Model model, Remedies remedies, List<AnswerAudit.Cause> causes) {

    /** From here on, an integrality tolerance of 10⁻⁶ still lets a whole unit through. */
    private static final Rational STILL_BIG = Rational.of(1_000_000);

    private static final int MOST_ON_SCREEN = 6;
    private static final int MOST_ON_A_PAGE = 100;
    private static final int MOST_NAMES = 3;

    List<String> lines() {
        return lines(MOST_ON_SCREEN, MOST_NAMES);
    }

    Page addTo(Page page) {
        List<String> lines = lines(MOST_ON_A_PAGE, MOST_ON_A_PAGE);
        if (!lines.isEmpty()) {
            page.heading("What to change");
            lines.forEach(line -> page.paragraph(line.strip()));
        }
        return page;
    }

    private List<String> lines(int mostLines, int mostNames) {
        List<String> lines = new ArrayList<>();
        List<BigM> leaks = remedies.bigM().stream().filter(BigM::leaked).toList();
        if (!leaks.isEmpty() && !causes.contains(AnswerAudit.Cause.BIG_M_LEAK)) {
            lines.add("This looks like a big-M leak in " + rowNames(leaks, mostNames) + ": a nearly integral value of "
                    + leaks.get(0).variables().get(0)
                    + " would hide the violation, and the solver may have rounded it before printing.");
        }
        Map<Optional<Rational>, List<BigM>> byScope = grouped(
                remedies.bigM().stream().filter(one -> one.enough().isPresent()).toList(), BigM::cutoff);
        byScope.forEach((cutoff, rows) -> {
            lines.add("Remedy, proved for " + scope(cutoff) + ":");
            lines.addAll(firstOf(sizes(rows, mostLines, mostNames), mostLines));
        });
        grouped(remedies.bigM().stream().filter(one -> one.enough().isEmpty()).toList(), BigM::whyNone)
                .forEach((why, rows) -> lines.add(
                        "No smaller M is proved for " + rowNames(rows, mostNames) + ": " + why.orElseThrow() + "."));
        remedies.rescaling().ifPresent(hint -> {
            lines.add("A likely cause is bad scaling. This is a hint, not a proof: in the units below, the model's"
                    + " numbers span " + hint.decadesAfter() + " orders of magnitude instead of "
                    + hint.decadesBefore() + ".");
            lines.addAll(firstOf(units(hint, mostNames), mostLines));
        });
        return lines;
    }

    private String scope(Optional<Rational> cutoff) {
        return cutoff.map(value -> "the solutions that are as good as a verified one (objective "
                        + (model.objective().isMaximized() ? ">= " : "<= ") + number(value)
                        + "), so the optimum stays")
                .orElse("all solutions");
    }

    /** Returns a line for each M. If they are too many, the first line gives one that is enough for all the rows. */
    private List<String> sizes(List<BigM> rows, int mostLines, int mostNames) {
        List<String> lines = new ArrayList<>();
        grouped(rows, this::change)
                .forEach((change, same) ->
                        lines.add("  " + change.get(0) + " in " + rowNames(same, mostNames) + change.get(1) + "."));
        if (lines.size() > mostLines) {
            Rational most = rows.stream()
                    .map(one -> one.enough().orElseThrow())
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            lines.add(0, "  None of these " + rows.size() + " rows needs an M above " + number(most) + ".");
        }
        return lines;
    }

    /** Returns what is said before and after the names of the rows. */
    private List<String> change(BigM remedy) {
        Side side = remedy.side().side();
        Interval old = model.rowOf(remedy.side()).orElseThrow().sides();
        Rational value = newSide(remedy).orElseThrow();
        return List.of(
                "M = " + number(remedy.enough().orElseThrow()) + " is enough in place of " + number(remedy.current()),
                (value.equals(old.side(side)) ? "" : "; the right-hand side then becomes " + number(value))
                        + (old.lower() != null && old.upper() != null
                                ? "; this is for the " + side + " side alone, so split the row"
                                : "")
                        + (remedy.enough().orElseThrow().compareTo(STILL_BIG) >= 0
                                ? "; that can still leak, so give the other terms tighter bounds if you can"
                                : ""));
    }

    private static Optional<Rational> newSide(BigM remedy) {
        return remedy.replacement().map(row -> row.sides().side(remedy.side().side()));
    }

    private List<String> units(Rescaling hint, int mostNames) {
        List<String> lines = new ArrayList<>();
        List<String> variables = model.variables().stream().map(Variable::name).toList();
        List<String> rows = model.rows().stream().map(Row::name).toList();
        byPower(hint.variables())
                .forEach((power, names) -> lines.add("  Measure " + some(names, variables, "variable", mostNames)
                        + " in units of 1e" + power + ", so that x = 1e" + power + " x'."));
        byPower(hint.rows()).forEach((power, names) -> lines.add(scaled(some(names, rows, "row", mostNames), power)));
        if (hint.objective() != 0) {
            lines.add(scaled("the objective", hint.objective()));
        }
        return lines;
    }

    private static String scaled(String what, int power) {
        return (power > 0 ? "  Divide " : "  Multiply ") + what + " by 1e" + Math.abs(power) + ".";
    }

    private static Map<Integer, List<String>> byPower(Map<String, Integer> powers) {
        return grouped(List.copyOf(powers.keySet()), name -> requireNonNull(powers.get(name)));
    }

    /** Names some of the model's rows or variables, or the exceptions if those are fewer. */
    private static String some(List<String> names, List<String> all, String kind, int most) {
        Set<String> chosen = Set.copyOf(names);
        List<String> others =
                all.stream().filter(name -> !chosen.contains(name)).toList();
        if (names.size() > MOST_NAMES && others.size() < names.size()) {
            return "all " + kind + "s" + (others.isEmpty() ? "" : " but " + listed(others, most));
        }
        return kind + (names.size() == 1 ? " " : "s ") + listed(names, most);
    }

    private static String rowNames(List<BigM> rows, int most) {
        return listed(rows.stream().map(one -> one.side().name()).toList(), most);
    }

    private static String listed(List<String> names, int most) {
        int shown = Math.min(most, names.size() - 1);
        String last = shown == names.size() - 1 ? names.get(shown) : (names.size() - shown) + " more";
        return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
    }

    private static List<String> firstOf(List<String> lines, int most) {
        return lines.size() <= most + 1
                ? lines
                : Stream.concat(
                                lines.stream().limit(most),
                                Stream.of("  ... and " + (lines.size() - most) + " more, which --json lists."))
                        .toList();
    }

    private static <K, V> Map<K, List<V>> grouped(List<V> values, Function<V, K> key) {
        return values.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    JsonLine addTo(JsonLine line) {
        return line.put("bigM", remedies.bigM().stream().map(RemedyReport::json).toList())
                .put("rescaling", remedies.rescaling().map(RemedyReport::json).orElse(null));
    }

    private static JsonLine json(BigM remedy) {
        return JsonLine.of(remedy.side())
                .put("variables", remedy.variables())
                .put("leaked", remedy.leaked())
                .put("current", remedy.current())
                .put("enough", remedy.enough().orElse(null))
                .put("rightHandSide", newSide(remedy).orElse(null))
                .put("cutoff", remedy.cutoff().orElse(null))
                .put("reason", remedy.whyNone().orElse(null));
    }

    private static JsonLine json(Rescaling hint) {
        return new JsonLine()
                .put("variables", json(hint.variables()))
                .put("rows", json(hint.rows()))
                .put("objective", hint.objective())
                .put("decadesBefore", hint.decadesBefore())
                .put("decadesAfter", hint.decadesAfter());
    }

    private static List<JsonLine> json(Map<String, Integer> powers) {
        return byPower(powers).entrySet().stream()
                .map(group -> new JsonLine().put("power", group.getKey()).put("names", group.getValue()))
                .toList();
    }
}
