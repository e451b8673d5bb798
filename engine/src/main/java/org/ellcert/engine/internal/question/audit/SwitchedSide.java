package org.ellcert.engine.internal.question.audit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/**
 * A side of a row, read as flow ≤ Σ Mᵢkᵢ. Each kᵢ counts the steps that an integer variable, a <em>switch</em>, has
 * taken from its closed position in the direction that loosens the row. The flow is the other terms, less the side
 * that is left when all switches are closed.
 *
 * <p>If no solution has a flow above M′, then lowering each Mᵢ to M′ loses no solution: the row stays as it is while
 * all kᵢ are zero, and cannot bind otherwise. It gains none either, provided that no kᵢ can be negative.
 */
final class SwitchedSide {

    /** An integer variable is a further switch if its coefficient is at least this share of M. */
    private static final Rational COMPARABLE = Rational.ofDecimal(1, -2);

    private final Model model;
    private final Row row;
    private final Side side;
    private final Rational size;

    /** The closed position of each switch, by its place in the row. */
    private final Map<Integer, Rational> closed = new TreeMap<>();

    private SwitchedSide(Model model, Row row, Side side, Rational size) {
        this.model = model;
        this.row = row;
        this.side = side;
        this.size = size;
    }

    /** Reads a side that a rounded point violates, with the switches closed where that point has them. */
    static SwitchedSide leaking(Model model, Row row, Side side, int culprit, IntFunction<Rational> rounded) {
        int place = IntStream.range(0, row.terms().size())
                .filter(k -> row.terms().variable(k) == culprit)
                .findFirst()
                .orElseThrow();
        SwitchedSide all = new SwitchedSide(
                model, row, side, row.terms().coefficient(place).abs());
        all.largeTerms()
                .forEach(k -> all.closed.put(k, rounded.apply(row.terms().variable(k))));
        if (all.canShrink()) {
            return all;
        }
        SwitchedSide one = new SwitchedSide(model, row, side, all.size);
        one.closed.put(place, rounded.apply(culprit));
        return one;
    }

    /** Reads a one-sided row that has a switch with this M, with the switches closed at their bounds. */
    static Optional<SwitchedSide> sharing(Model model, Row row, Rational size) {
        if ((row.sides().lower() == null) == (row.sides().upper() == null)) {
            return Optional.empty();
        }
        SwitchedSide read = new SwitchedSide(model, row, row.sides().upper() == null ? Side.LOWER : Side.UPPER, size);
        read.largeTerms().forEach(k -> read.tightestValue(k).ifPresent(value -> read.closed.put(k, value)));
        return Optional.of(read)
                .filter(own -> own.closed.size() < row.terms().size()
                        && own.closed.keySet().stream().anyMatch(own::hasSize));
    }

    private IntStream largeTerms() {
        Rational least = size.multiply(COMPARABLE);
        return IntStream.range(0, row.terms().size())
                .filter(k -> variable(k).integer() && coefficient(k).abs().compareTo(least) >= 0);
    }

    private boolean hasSize(int k) {
        return coefficient(k).abs().equals(size);
    }

    private Variable variable(int k) {
        return model.variables().get(row.terms().variable(k));
    }

    private Rational coefficient(int k) {
        return oriented(row.terms().coefficient(k));
    }

    /** Converts between the row's own numbers and those of its side written as ≤. */
    private Rational oriented(Rational value) {
        return side == Side.UPPER ? value : value.negate();
    }

    private Optional<Rational> tightestValue(int k) {
        int sign = coefficient(k).signum();
        return Optional.ofNullable(variable(k).bounds().side(sign > 0 ? Side.UPPER : Side.LOWER))
                .map(bound -> Fractions.whole(bound, -sign));
    }

    Row row() {
        return row;
    }

    Inequality inequality() {
        return Inequality.ofRow(row.name(), side);
    }

    /** Returns M. */
    Rational size() {
        return size;
    }

    List<String> switches() {
        return closed.keySet().stream().map(k -> variable(k).name()).toList();
    }

    /** Adds the flow's coefficients to a sum by variable, and returns its constant. */
    Rational addFlow(Map<Integer, Rational> sum) {
        Rational constant = oriented(requireNonNull(row.sides().side(side))).negate();
        for (int k = 0; k < row.terms().size(); k++) {
            Rational position = closed.get(k);
            if (position == null) {
                sum.merge(row.terms().variable(k), coefficient(k), Rational::add);
            } else {
                constant = constant.add(coefficient(k).multiply(position));
            }
        }
        return constant;
    }

    /** Returns the least flow that the variables' bounds allow, if there is one. */
    Optional<Rational> leastFlow() {
        Map<Integer, Rational> flow = new HashMap<>();
        Rational least = addFlow(flow);
        for (Map.Entry<Integer, Rational> term : flow.entrySet()) {
            Rational bound = model.variables()
                    .get(term.getKey())
                    .bounds()
                    .side(term.getValue().signum() > 0 ? Side.LOWER : Side.UPPER);
            if (bound == null) {
                return Optional.empty();
            }
            least = least.add(term.getValue().multiply(bound));
        }
        return Optional.of(least);
    }

    /** Returns whether some smaller M admits no new points. */
    boolean canShrink() {
        return leastSize().filter(least -> least.compareTo(size) < 0).isPresent();
    }

    /**
     * Returns an M from which on no new points are admitted. If switches can step the other way, as in x ≤ M (a − b),
     * they must share one M, and flow ≤ −M must stay impossible.
     */
    Optional<Rational> leastSize() {
        if (closed.entrySet().stream()
                .allMatch(entry -> tightestValue(entry.getKey()).equals(Optional.of(entry.getValue())))) {
            return Optional.of(Rational.ZERO);
        }
        return leastFlow()
                .filter(least -> closed.keySet().stream().allMatch(this::hasSize))
                .map(least -> Measurement.larger(least.negate(), Rational.ZERO).add(Rational.ONE));
    }

    /** Returns the side with no switch's coefficient above the given one, and unchanged while all are closed. */
    Row with(Rational smaller) {
        int[] variables = new int[row.terms().size()];
        Rational[] coefficients = new Rational[variables.length];
        Rational limit = requireNonNull(row.sides().side(side));
        for (int k = 0; k < variables.length; k++) {
            Rational old = row.terms().coefficient(k);
            Rational position = closed.get(k);
            variables[k] = row.terms().variable(k);
            coefficients[k] = old;
            if (position != null && old.abs().compareTo(smaller) > 0) {
                coefficients[k] = old.signum() > 0 ? smaller : smaller.negate();
                limit = limit.add(coefficients[k].subtract(old).multiply(position));
            }
        }
        return new Row(
                row.name(), Terms.of(variables, coefficients, variables.length), Interval.FREE.with(side, limit));
    }
}
