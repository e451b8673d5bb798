package org.ellcert.verify.internal.read;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.kernel.rules.OptimumRule;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;
import org.ellcert.verify.shared.text.Lines;

/**
 * Reads VIPR 1.0 and 1.1. The file's problem becomes a model with free variables and a row for each constraint. Its
 * derivations are read as they are checked, so they can be replayed only once, while the stream is open.
 */
public final class ViprReader {
    /**
     * A file's problem and its proof.
     *
     * @param proof its first steps state the model's rows, so that steps are numbered as the file's constraints are
     * @param warnings complete once the steps have been read
     */
    public record Content(Model model, Proof proof, List<String> warnings) {}

    private static final String CONSTRAINT_NUMBER = "the number of a constraint";

    private final ViprWords words;
    private final String source;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Step> given = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Terms objective = Objective.NONE.terms();

    /** For each variable, the last vector that had it. */
    private long[] seenIn = {};

    private long vectors;

    // The pairs of the last vector or sum.
    private int[] indices = new int[16];
    private Rational[] values = new Rational[16];

    private ViprReader(InputStream stream, String source) throws InputException {
        words = new ViprWords(new Lines(stream, source));
        this.source = source;
    }

    public static Content read(InputStream stream, String source) throws InputException {
        ViprReader reader = new ViprReader(stream, source);
        Model model = reader.problem();
        return new Content(model, reader.claim(model), reader.warnings);
    }

    private Model problem() throws InputException {
        if (!words.advance() || !words.is("VER")) {
            throw words.error("this is not a VIPR file: it does not begin with VER");
        }
        if (!words.next("the version").is("1.0") && !words.is("1.1")) {
            throw words.unexpected("version 1.0 or 1.1");
        }
        variables();
        words.expect("OBJ");
        boolean maximized = words.next("min or max").is("max");
        if (!maximized && !words.is("min")) {
            throw words.unexpected("min or max");
        }
        objective = terms();
        words.expect("CON");
        int count = words.count("the number of constraints");
        words.count("the number of bounds");
        List<Row> rows = new ArrayList<>();
        Set<String> names = new HashSet<>();
        while (rows.size() < count) {
            String label = words.next("a constraint").text();
            int line = words.line();
            Constraint constraint = constraint();
            words.skipMark();
            Row row = new Row(unique(label, names), constraint.terms(), constraint.sides(), line);
            rows.add(row);
            given.add(new Step(
                    label,
                    constraint,
                    new Step.Given(Inequality.ofRow(
                            row.name(), constraint.sense() == Constraint.AT_MOST ? Side.UPPER : Side.LOWER)),
                    Step.KEPT));
        }
        return Model.of(variables, rows, new Origin(source, NumberReading.DECIMAL, List.of(), List.of(), List.of()))
                .withObjective(
                        maximized
                                ? Objective.maximize(objective, Rational.ZERO)
                                : Objective.minimize(objective, Rational.ZERO));
    }

    /** VIPR refers to everything by number, so its names may repeat. No name has a blank. */
    private static String unique(String name, Set<String> taken) {
        String unique = taken.contains(name) ? name + " (number " + taken.size() + ")" : name;
        taken.add(unique);
        return unique;
    }

    private void variables() throws InputException {
        words.expect("VAR");
        Set<String> names = new HashSet<>();
        for (int left = words.count("the number of variables"); left > 0; left--) {
            variables.add(new Variable(unique(words.next("a variable's name").text(), names), Interval.FREE));
        }
        seenIn = new long[variables.size()];
        words.expect("INT");
        for (int left = words.count("the number of integer variables"); left > 0; left--) {
            int j = variable();
            variables.set(j, new Variable(variables.get(j).name(), Interval.FREE, true, 0, 0));
        }
    }

    private int variable() throws InputException {
        return words.next("the number of a variable").integer("the number of a variable", 0, variables.size());
    }

    private Constraint constraint() throws InputException {
        int sense = switch (words.next("G, E or L").text()) {
            case "G" -> Constraint.AT_LEAST;
            case "E" -> Constraint.EQUAL;
            case "L" -> Constraint.AT_MOST;
            default -> throw words.unexpected("G, E or L");
        };
        Rational side = words.next("a right-hand side").number();
        return new Constraint(terms(), sense, side);
    }

    private Terms terms() throws InputException {
        if (words.next("the number of terms").is("OBJ")) {
            return objective;
        }
        int size = words.integer("the number of terms", 0, Integer.MAX_VALUE);
        vectors++;
        for (int k = 0; k < size; k++) {
            int j = variable();
            if (seenIn[j] == vectors) {
                throw words.error("variable " + j + " appears twice in one vector");
            }
            seenIn[j] = vectors;
            pair(k, j);
        }
        return Terms.of(indices, values, size);
    }

    /** Reads the value for an index. The arrays grow with what the file has, and not with what it announces. */
    private void pair(int k, int index) throws InputException {
        if (k == indices.length) {
            indices = Arrays.copyOf(indices, 2 * k);
            values = Arrays.copyOf(values, 2 * k);
        }
        indices[k] = index;
        values[k] = words.next("a number").number();
    }

    private Proof claim(Model model) throws InputException {
        words.expect("RTP");
        boolean infeasible = words.next("infeas or range").is("infeas");
        if (!infeasible && !words.is("range")) {
            throw words.unexpected("infeas or range");
        }
        Optional<Rational> lower =
                infeasible || words.next("the lower bound").is("-inf") ? Optional.empty() : Optional.of(words.number());
        Optional<Rational> upper = infeasible || words.next("the upper bound").is("inf") || words.is("+inf")
                ? Optional.empty()
                : Optional.of(words.number());
        words.expect("SOL");
        List<PointCertificate> points = new ArrayList<>();
        for (int left = words.count("the number of solutions"); left > 0; left--) {
            words.next("a solution");
            Terms entries = terms();
            Map<String, Rational> point = new LinkedHashMap<>();
            for (int k = 0; k < entries.size(); k++) {
                point.put(variables.get(entries.variable(k)).name(), entries.coefficient(k));
            }
            points.add(new PointCertificate(point));
        }
        Function<PointCertificate, Rational> value = point -> OptimumRule.value(model, point);
        points.sort(Comparator.comparing(
                value, model.objective().isMaximized() ? Comparator.reverseOrder() : Comparator.naturalOrder()));
        return infeasible
                ? new Proof(IntegerVerdict.INFEASIBLE, points, Optional.empty(), lower, upper, this::replay)
                : Proof.range(points, lower, upper, this::replay);
    }

    private void replay(Model own, Consumer<Step> checker) {
        given.forEach(checker);
        try {
            words.expect("DER");
            for (int left = words.count("the number of derivations"); left > 0; left--) {
                checker.accept(derivation());
            }
            if (words.advance()) {
                warnings.add(source + ":" + words.line()
                        + ": the text after the last derivation that DER announces is not part of the proof");
            }
        } catch (InputException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Step derivation() throws InputException {
        String label = words.next("a derivation").text();
        Constraint constraint = constraint();
        words.expect("{");
        Step.Reason reason = switch (words.next("a reason").text()) {
            case "asm" -> closed(new Step.Assumption());
            case "sol" -> closed(new Step.Cutoff());
            case "uns" -> closed(new Step.Join(reference(), reference(), reference(), reference()));
            case "lin" -> words.next("the number of weights").is("incomplete") ? incomplete() : closed(sum(false));
            case "rnd" -> {
                words.next("the number of weights");
                yield closed(sum(true));
            }
            default -> throw words.unexpected("asm, lin, rnd, uns or sol");
        };
        int lastUse = words.next("the last use").integer("the last use, or -1", Step.KEPT, Integer.MAX_VALUE);
        words.skipMark();
        return new Step(label, constraint, reason, lastUse);
    }

    private Step.Reason closed(Step.Reason reason) throws InputException {
        words.expect("}");
        return reason;
    }

    /** Whether the number is that of an earlier constraint is for the checker to say. */
    private int reference() throws InputException {
        return words.next(CONSTRAINT_NUMBER).integer(CONSTRAINT_NUMBER, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    private Step.Reason incomplete() throws InputException {
        IntStream.Builder active = IntStream.builder();
        while (!words.next("}").is("}")) {
            active.add(words.integer(CONSTRAINT_NUMBER, Integer.MIN_VALUE, Integer.MAX_VALUE));
        }
        return new Step.Incomplete(active.build().toArray());
    }

    private Step.Reason sum(boolean rounded) throws InputException {
        int[] bounds = words.is("weak") ? bounds() : null;
        int size = words.integer("the number of weights", 0, Integer.MAX_VALUE);
        for (int k = 0; k < size; k++) {
            pair(k, reference());
        }
        return new Step.Sum(Arrays.copyOf(indices, size), Arrays.copyOf(values, size), bounds, rounded);
    }

    /** A listed bound repeats the side, the variable and the value of its constraint. Only the constraint counts. */
    private int[] bounds() throws InputException {
        words.expect("{");
        IntStream.Builder bounds = IntStream.builder();
        for (int left = words.count("the number of bounds"); left > 0; left--) {
            if (!words.next("L or U").is("L") && !words.is("U")) {
                throw words.unexpected("L or U");
            }
            variable();
            bounds.add(reference());
            words.next("a bound").number();
        }
        words.expect("}");
        words.next("the number of weights");
        return bounds.build().toArray();
    }
}
