package org.ellcert.verify.internal.write;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.kernel.rules.OptimumRule;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.proof.Constraint;

/** The sections of a VIPR file that state the problem, where every finite side and bound is a constraint. */
final class ViprText {
    private record Named(String name, Constraint constraint) {}

    private static final BigInteger[] FIVES =
            IntStream.range(0, 64).mapToObj(BigInteger.valueOf(5)::pow).toArray(BigInteger[]::new);

    private final Model model;
    private final Writer out;

    /** The file's number for each variable, or −1 for one that is left out. */
    private final int[] numbers;

    private final List<Named> constraints = new ArrayList<>();
    private final Map<Inequality, Integer> positions = new HashMap<>();
    private final WritableNames constraintNames = new WritableNames(List.of(), WritableNames::word);
    private final int boundCount;

    /** Takes the variables and the sides of rows to write. */
    ViprText(Model model, Writer out, IntPredicate variables, Predicate<Inequality> sides) {
        this.model = model;
        this.out = out;
        numbers = new int[model.variables().size()];
        for (int j = 0, count = 0; j < numbers.length; j++) {
            Variable variable = model.variables().get(j);
            numbers[j] = variables.test(j) ? count++ : -1;
            if (numbers[j] >= 0) {
                add(
                        Inequality.Kind.VARIABLE,
                        new Row(variable.name(), Terms.unit(j), variable.bounds()),
                        bound -> true);
            }
        }
        boundCount = constraints.size();
        model.rows().forEach(row -> add(Inequality.Kind.ROW, row, sides));
        if (constraints.isEmpty()) {
            // viprchk needs one.
            constraints.add(
                    new Named("always", new Constraint(Objective.NONE.terms(), Constraint.AT_LEAST, Rational.ZERO)));
        }
    }

    private void add(Inequality.Kind kind, Row row, Predicate<Inequality> wanted) {
        boolean suffixed = kind == Inequality.Kind.VARIABLE
                || (row.sides().lower() != null && row.sides().upper() != null);
        for (Side side : Side.values()) {
            Inequality inequality = new Inequality(kind, row.name(), side);
            if (row.sides().side(side) != null && wanted.test(inequality)) {
                positions.put(inequality, constraints.size());
                constraints.add(new Named(
                        constraintNames.fresh(suffixed ? row.name() + "_" + side : row.name()),
                        Constraint.of(row, side)));
            }
        }
    }

    int constraintCount() {
        return constraints.size();
    }

    int position(Inequality inequality) {
        return requireNonNull(positions.get(inequality));
    }

    /** Writes the sections before the claim (VAR, INT, OBJ and CON), with or without the model's integrality. */
    void problem(Objective objective, boolean integer) throws IOException {
        if (objective.constant().signum() != 0) {
            out.write("% the objective without its constant, " + objective.constant() + "\n");
        }
        List<String> leftOut = integer ? Relaxations.beyondIntegers(model) : model.relaxations();
        if (!leftOut.isEmpty()) {
            out.write("% the relaxation without these conditions: " + String.join(", ", leftOut) + "\n");
        }
        List<String> names = ViprWriter.names(model);
        int[] kept =
                IntStream.range(0, numbers.length).filter(j -> numbers[j] >= 0).toArray();
        out.write("VER 1.0\nVAR " + kept.length + "\n");
        for (int j : kept) {
            out.write(names.get(j) + "\n");
        }
        int[] integers = Arrays.stream(kept)
                .filter(j -> integer && model.variables().get(j).integer())
                .toArray();
        out.write("INT " + integers.length + "\n");
        for (int j : integers) {
            out.write(numbers[j] + "\n");
        }
        out.write("OBJ " + (objective.isMaximized() ? "max" : "min") + "\n");
        terms(objective.terms());
        out.write("\nCON " + constraints.size() + " " + boundCount + "\n");
        for (Named named : constraints) {
            Checkpoint.poll();
            start(named.name, named.constraint);
            terms(named.constraint.terms());
            out.write('\n');
        }
    }

    /** Writes a constraint's name, sense and right-hand side. */
    void start(String name, Constraint constraint) throws IOException {
        out.write(name + (constraint.sense() == Constraint.AT_LEAST ? " G " : " L ") + number(constraint.side()) + " ");
    }

    void terms(Terms terms) throws IOException {
        out.write(Integer.toString(terms.size()));
        for (int k = 0; k < terms.size(); k++) {
            out.write(" " + numbers[terms.variable(k)] + " " + number(terms.coefficient(k)));
        }
    }

    /** Writes a claim about the objective with its solution. VIPR has no constant, so the ends are written without it. */
    void range(Objective objective, Optional<Rational> lower, Optional<Rational> upper, PointCertificate point)
            throws IOException {
        Map<Integer, Rational> values = new TreeMap<>();
        point.point()
                .forEach((name, value) ->
                        values.put(numbers[model.variableIndex(name).orElseThrow()], value));
        Function<Rational, String> end = value -> number(value.subtract(objective.constant()));
        out.write("RTP range " + lower.map(end).orElse("-inf") + " "
                + upper.map(end).orElse("inf") + "\nSOL 1\npoint ");
        vector(values);
        out.write('\n');
    }

    /** Claims only that the point is a solution, with its value. */
    void solution(Objective objective, PointCertificate point) throws IOException {
        Optional<Rational> value =
                Optional.of(objective.terms().size() == 0 ? objective.constant() : OptimumRule.value(model, point));
        range(
                objective,
                value.filter(end -> objective.isMaximized()),
                value.filter(end -> !objective.isMaximized()),
                point);
        out.write("DER 0\n");
    }

    void vector(Map<Integer, Rational> entries) throws IOException {
        entries.values().removeIf(value -> value.signum() == 0);
        out.write(Integer.toString(entries.size()));
        for (Map.Entry<Integer, Rational> entry : entries.entrySet()) {
            Checkpoint.poll();
            out.write(" " + entry.getKey() + " " + number(entry.getValue()));
        }
    }

    /** viprchk compares fractions as they stand, so they must be in lowest terms. */
    static String number(Rational value) {
        BigInteger top = value.numerator();
        BigInteger bottom = value.denominator();
        // Most are decimals, whose only common factors are 2 and 5. Finding those is many times faster than a gcd.
        int twos = top.signum() == 0 ? 0 : Math.min(top.getLowestSetBit(), bottom.getLowestSetBit());
        boolean decimal = top.signum() != 0
                && bottom.getLowestSetBit() < FIVES.length
                && bottom.shiftRight(bottom.getLowestSetBit()).equals(FIVES[bottom.getLowestSetBit()]);
        int fives = 0;
        while (decimal
                && fives < bottom.getLowestSetBit()
                && top.mod(FIVES[fives + 1]).signum() == 0) {
            fives++;
        }
        BigInteger common = decimal ? FIVES[fives].shiftLeft(twos) : top.gcd(bottom);
        return digits(top.divide(common)) + (common.equals(bottom) ? "" : "/" + digits(bottom.divide(common)));
    }

    private static String digits(BigInteger value) {
        return value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
    }
}
