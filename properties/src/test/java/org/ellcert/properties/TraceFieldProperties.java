package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Start;
import org.ellcert.verify.Finding;
import org.ellcert.verify.audit.TraceAudit;
import org.ellcert.verify.io.InputException;

/** One field of an honest trace is changed by more than rounding, and the audit must notice. */
class TraceFieldProperties {
    /** These describe the run, and no finding rests on them. See docs/audit-traces.md for both lists. */
    private static final Set<String> DESCRIPTIVE = Set.of(
            "method",
            "start",
            "bound",
            "extent",
            "logPsi",
            "primalStep",
            "dualStep",
            "closing.end",
            "closing.pivots",
            "closing.decidedBy");

    /** These are checked for what soundness needs, so a change is unnoticed when it gives another sound run. */
    private static final Set<String> FREE_IN_PART = Set.of(
            "scale",
            "events.system",
            "events.box",
            "events.side",
            "events.lower",
            "events.upper",
            "closing.point",
            "multipliers.index",
            "multipliers.value",
            "dual.index");

    /** A change that may pass costs a whole audit, so it is made in only one trace in this many. */
    private static final int SAMPLING = 10;

    private static final Pattern TOKEN = Pattern.compile("\"(\\w+)\":|\"([\\w/-]+)\"|(-?[0-9][0-9.Ee+-]*)|(true)|[{}]");
    private static final List<List<String>> WORDS = List.of(
            List.of("feasible", "infeasible"),
                    List.of("increase", "accelerated", "oblivious", "decrease", "drop", "collapse", "newton"),
            List.of("ellipsoid", "pivots", "presolve"), List.of("big-m", "freund-vera", "phase-one", "phase-two"),
            List.of("start", "refactor"), List.of("Infinity", "-Infinity"));

    /** A value in the text, and the path of its field, such as {@code before.f}. */
    private record Place(String field, int start, int end) {}

    /** A trace in which one value of a field has been replaced. */
    private record Change(String field, String value, String trace) {}

    /** The fields that are free in part, and in which a change has been noticed. */
    private final Set<String> noticedInPart = new HashSet<>();

    private int traces;

    @Provide
    Arbitrary<ProvedSystem> systems() {
        return Systems.wellPosed().filter(system -> system.model().variables().size() > 1);
    }

    @Provide
    Arbitrary<Options> options() {
        Options sea = Options.defaults().withMethod(Method.SEA);
        return Arbitraries.of(
                Options.defaults().withMethod(Method.NEWTON),
                sea,
                sea.withMethod(Method.OEA),
                sea.withStart(Start.TWO_PHASE),
                sea.withStart(Start.FREUND_VERA));
    }

    @Property(tries = 150)
    void aChangedFieldIsNoticed(
            @ForAll("systems") ProvedSystem system, @ForAll("options") Options options, @ForAll Random random) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Ellcert.certify(system.model(), options.withTrace(out));
        String honest = out.toString(StandardCharsets.UTF_8);
        Assume.that(honest.lines().count() > 2 && honest.lines().count() < 40);
        assertThat(passes(system, honest)).isTrue();
        Map<String, List<Place>> fields =
                places(honest).stream().collect(Collectors.groupingBy(Place::field, TreeMap::new, Collectors.toList()));
        boolean sampled = traces++ % SAMPLING == 0;
        List<Change> changes = fields.values().stream()
                .map(places -> change(honest, places.get(random.nextInt(places.size())), random))
                .filter(change ->
                        sampled || !(DESCRIPTIVE.contains(change.field) || noticedInPart.contains(change.field)))
                .toList();
        List<Boolean> noticed = changes.parallelStream()
                .map(change -> !passes(system, change.trace))
                .toList();
        for (int k = 0; k < changes.size(); k++) {
            judge(changes.get(k), noticed.get(k));
        }
    }

    private void judge(Change change, boolean noticed) {
        if (FREE_IN_PART.contains(change.field)) {
            Statistics.label(change.field)
                    .collect(noticed)
                    .coverage(coverage -> coverage.check(true).count(count -> count > 0));
            if (noticed) {
                noticedInPart.add(change.field);
            }
        } else {
            assertThat(noticed || DESCRIPTIVE.contains(change.field))
                    .as("%s changed to %s", change.field, change.value)
                    .isTrue();
        }
    }

    private static Change change(String trace, Place place, Random random) {
        String value = changed(place.field, trace.substring(place.start, place.end), random);
        return new Change(place.field, value, trace.substring(0, place.start) + value + trace.substring(place.end));
    }

    private static boolean passes(ProvedSystem system, String trace) {
        try {
            InputStream stream = new ByteArrayInputStream(trace.getBytes(StandardCharsets.UTF_8));
            Finding finding = TraceAudit.of(
                            system.model(), stream, "trace", system.proof(), TraceAudit.DEFAULT_TOLERANCE)
                    .finding();
            return finding == Finding.EXACT || finding == Finding.APPROXIMATE;
        } catch (InputException refused) {
            return false;
        }
    }

    private static List<Place> places(String trace) {
        List<Place> places = new ArrayList<>();
        Deque<String> path = new ArrayDeque<>();
        String key = "";
        for (Matcher token = TOKEN.matcher(trace); token.find(); ) {
            if (token.group(1) != null) {
                key = token.group(1);
            } else if (token.group().equals("{")) {
                path.push(path.isEmpty() ? (trace.startsWith("{\"end", token.start()) ? "closing" : "") : key);
            } else if (token.group().equals("}")) {
                key = path.pop();
            } else {
                int quotes = token.group(2) != null ? 1 : 0;
                places.add(new Place(
                        (path.peek().isEmpty() ? "" : path.peek() + ".") + key,
                        token.start() + quotes,
                        token.end() - quotes));
            }
        }
        return places;
    }

    /** Moves a number by a half to a whole of its size, or by 1 if it is less; swaps a word for another of its kind. */
    private static String changed(String field, String value, Random random) {
        if (value.matches("-?[0-9]+")) {
            return Long.toString(Long.parseLong(value) + 1);
        }
        if (value.matches("-?[0-9].*")) {
            double number = Double.parseDouble(value);
            double size = field.matches(".*([wW]eights?|multipliers|slacks|spread|f|Step)") && number != 0
                    ? Math.abs(number)
                    : Math.max(1, Math.abs(number));
            return Double.toString(number + size * (random.nextBoolean() ? 0.5 : -0.5) * (1 + random.nextDouble()));
        }
        List<String> others = WORDS.stream()
                .filter(words -> words.contains(value))
                .flatMap(List::stream)
                .filter(word -> !word.equals(value))
                .toList();
        return others.isEmpty() ? "false" : others.get(random.nextInt(others.size()));
    }
}
