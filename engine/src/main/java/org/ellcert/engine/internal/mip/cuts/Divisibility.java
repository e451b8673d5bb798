package org.ellcert.engine.internal.mip.cuts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.mip.proof.Derivation;
import org.ellcert.engine.internal.mip.proof.Fact;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.Constraint;

/**
 * Equations have no whole solution exactly if some weighted sum of them has whole coefficients, no continuous variable,
 * and a side that is not whole (Kronecker). This finds such a sum, by elimination towards the Hermite normal form.
 * Branching on single variables may never show the same, as with parity.
 */
public final class Divisibility {
    /** The limit on operations on entries. Elimination causes fill, so a large system is only partly eliminated. */
    private static final long MOST_WORK = 400_000;

    /** An operation on a longer number is charged as a hundred. */
    private static final int MOST_BITS = 512;

    /**
     * An equation is a map from keys to numbers. Keys from 0 up are variables, this key is the right-hand side, and key
     * SIDE − 1 − e is the weight of original equation e in it.
     */
    private static final int SIDE = -1;

    private record Equation(Terms terms, Fact atLeast, Fact atMost) {}

    private final Facts facts;
    private final List<Equation> equations = new ArrayList<>();
    private final List<Map<Integer, Rational>> rows = new ArrayList<>();
    private long work;

    private Divisibility(Facts facts) {
        this.facts = facts;
    }

    public static Optional<Nogood> contradiction(Facts facts) {
        Divisibility search = new Divisibility(facts);
        search.collect();
        for (int i = 0; i < search.rows.size() && search.work < MOST_WORK; i++) {
            Checkpoint.poll();
            Optional<Nogood> found = search.eliminate(i);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private void collect() {
        for (ProvedRow row : facts.rows) {
            Checkpoint.poll();
            if (row.sides().isPoint()) {
                add(new Equation(row.terms(), requireNonNull(row.lowerFact()), requireNonNull(row.upperFact())));
            }
        }
        rows.sort(Comparator.comparingInt(Map::size));
    }

    private void add(Equation equation) {
        Map<Integer, Rational> row = new TreeMap<>();
        RationalSum side = new RationalSum().add(equation.atMost.constraint().side());
        for (int k = 0; k < equation.terms.size(); k++) {
            int j = equation.terms.variable(k);
            if (facts.isFixed(j)) {
                side.add(equation.terms.coefficient(k).negate(), requireNonNull(facts.exactLimit(2 * j)));
            } else {
                row.put(j, equation.terms.coefficient(k));
            }
        }
        addTo(row, SIDE, side.value());
        row.put(SIDE - 1 - equations.size(), Rational.ONE);
        equations.add(equation);
        rows.add(row);
    }

    private void addTo(Map<Integer, Rational> row, int key, Rational amount) {
        Rational sum = row.getOrDefault(key, Rational.ZERO).add(amount);
        if (sum.signum() == 0) {
            row.remove(key);
        } else {
            row.put(key, sum);
        }
        work += sum.numerator().bitLength() + sum.denominator().bitLength() > MOST_BITS ? 100 : 1;
    }

    private static List<Integer> variables(Map<Integer, Rational> row) {
        return row.keySet().stream().filter(key -> key >= 0).toList();
    }

    /** Solves equation i for one variable, and takes that out of the later ones. */
    private Optional<Nogood> eliminate(int i) {
        Map<Integer, Rational> row = rows.get(i);
        Optional<Integer> continuous =
                variables(row).stream().filter(j -> !facts.integer[j]).findFirst();
        int pivot = continuous.orElseGet(() -> divisorColumn(i));
        if (pivot < 0) {
            return Optional.empty();
        }
        Rational entry = requireNonNull(row.get(pivot));
        if (continuous.isEmpty()
                && !Points.isWhole(row.getOrDefault(SIDE, Rational.ZERO).divide(entry))) {
            return Optional.of(proof(row, entry));
        }
        for (Map<Integer, Rational> later : rows.subList(i + 1, rows.size())) {
            Rational own = later.get(pivot);
            if (own != null && work < MOST_WORK) {
                Rational factor = own.divide(entry).negate();
                row.forEach((key, value) -> addTo(later, key, factor.multiply(value)));
            }
        }
        work += (rows.size() - i) / 16;
        return Optional.empty();
    }

    /**
     * Runs Euclid's algorithm on the columns of equation i. These column operations are unimodular, so they preserve
     * whole solutions. Returns the one variable that is left in the equation, or −1.
     */
    private int divisorColumn(int i) {
        Map<Integer, Rational> row = rows.get(i);
        for (List<Integer> left = variables(row); !left.isEmpty() && work < MOST_WORK; left = variables(row)) {
            int least = Collections.min(
                    left, Comparator.comparing(j -> requireNonNull(row.get(j)).abs()));
            if (left.size() == 1) {
                return least;
            }
            Map<Integer, Rational> multiples = new TreeMap<>();
            left.stream()
                    .filter(j -> j != least)
                    .forEach(j -> multiples.put(
                            j,
                            Fractions.whole(requireNonNull(row.get(j)).divide(requireNonNull(row.get(least))), -1)
                                    .negate()));
            for (Map<Integer, Rational> other : rows.subList(i, rows.size())) {
                Rational own = other.get(least);
                if (own != null && work < MOST_WORK) {
                    multiples.forEach((j, multiple) -> addTo(other, j, multiple.multiply(own)));
                }
            }
            work += (rows.size() - i) / 16;
        }
        return -1;
    }

    /** Derives the contradiction: the whole sum is at least its side rounded up, and at most its side rounded down. */
    private Nogood proof(Map<Integer, Rational> row, Rational divisor) {
        Map<Integer, Rational> sum = new TreeMap<>();
        List<Equation> used = new ArrayList<>();
        List<Rational> weights = new ArrayList<>();
        List<Fact> fixings = new ArrayList<>();
        row.forEach((key, value) -> {
            if (key < SIDE) {
                used.add(equations.get(SIDE - 1 - key));
                weights.add(value.divide(divisor));
            }
        });
        for (int e = 0; e < used.size(); e++) {
            Terms terms = used.get(e).terms;
            for (int k = 0; k < terms.size(); k++) {
                int j = terms.variable(k);
                if (facts.isFixed(j)) {
                    Stream.of(facts.derivedBound(2 * j), facts.derivedBound(2 * j + 1))
                            .filter(Objects::nonNull)
                            .forEach(fixings::add);
                } else {
                    addTo(sum, j, weights.get(e).multiply(terms.coefficient(k)));
                }
            }
        }
        Terms terms = Terms.of(
                sum.keySet().stream().mapToInt(Integer::intValue).toArray(),
                sum.values().toArray(new Rational[0]),
                sum.size());
        Rational side = row.getOrDefault(SIDE, Rational.ZERO).divide(divisor);
        Fact[] halves = new Fact[2];
        for (int half = 0; half < 2; half++) {
            int sense = half == 0 ? Constraint.AT_LEAST : Constraint.AT_MOST;
            Rational[] turned = weights.stream()
                    .map(weight -> weight.multiply(Rational.of(-sense)))
                    .toArray(Rational[]::new);
            Fact[] premises = IntStream.range(0, turned.length)
                    .mapToObj(e -> turned[e].signum() > 0 ? used.get(e).atMost : used.get(e).atLeast)
                    .toArray(Fact[]::new);
            halves[half] = new Fact(
                    new Constraint(terms, sense, Fractions.whole(side, sense)),
                    Derivation.Sum.exact(
                            premises, turned, fixings.stream().distinct().toArray(Fact[]::new), true));
        }
        return Nogood.crossing(halves[0], halves[1]);
    }
}
