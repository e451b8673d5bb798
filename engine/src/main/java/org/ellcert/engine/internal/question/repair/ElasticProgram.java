package org.ellcert.engine.internal.question.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.Folding;
import org.ellcert.engine.internal.lp.program.Folding.Seat;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * The elastic program of a folded system, with no more rows than that has. A row gets an elastic column for each side
 * that may move. A variable whose bounds may move becomes y = y′ + s⁺ − s⁻, where y′ keeps the bounds, and the elastic
 * s⁺ and s⁻ have copies of its column. The elastic variables follow the system's own.
 */
final class ElasticProgram {
    /**
     * A solution in the system's terms, and the bound that shows how good it is.
     *
     * @param amounts how far it moves each side that it moves
     */
    record Optimum(Rational[] point, Map<SlabSide, Rational> amounts, FarkasBound bound) {}

    private final Folding folding;
    private final Prices prices;
    private final int n;

    /** The side of each elastic variable: those of rows first, in the model's order. */
    private final List<Seat> elastic;

    private final Program program;

    ElasticProgram(Folding folding, Prices prices) {
        this.folding = folding;
        Program rigid = folding.program();
        n = rigid.variableCount();
        this.prices = prices;
        Set<SlabSide> dominated = dominated(rigid);
        elastic = folding.seats().stream()
                .filter(seat -> prices.of(seat.original()) != null && !dominated.contains(seat.folded()))
                .sorted(Comparator.comparing(
                        seat -> seat.original().slab() < prices.system().variableCount()))
                .toList();
        Rational[] costs = Fractions.zeros(n + elastic.size());
        int[] columnOf = new int[2 * rigid.size()];
        Arrays.fill(columnOf, -1);
        for (int e = 0; e < elastic.size(); e++) {
            Seat seat = elastic.get(e);
            costs[n + e] = requireNonNull(price(seat));
            columnOf[seat.folded().index()] = n + e;
        }
        List<Interval> intervals = new ArrayList<>(Arrays.asList(rigid.intervals()));
        intervals.addAll(n, Collections.nCopies(elastic.size(), Interval.NONNEGATIVE));
        program = new Program(
                new int[rigid.rowCount()][],
                new Rational[rigid.rowCount()][],
                intervals.toArray(Interval[]::new),
                costs);
        for (int i = 0; i < rigid.rowCount(); i++) {
            Checkpoint.poll();
            stretch(i, columnOf);
        }
    }

    /** Returns the price for each unit by which a side of the folded program moves. */
    private @Nullable Rational price(Seat seat) {
        Rational price = prices.of(seat.original());
        return price == null ? null : Arithmetic.product(price, seat.factor().abs());
    }

    /**
     * Returns the bounds that need not move, since their variable is in one row only and that row's side does the same for
     * no more. Such ties are everywhere in networks, where each source stands in one balance.
     */
    private Set<SlabSide> dominated(Program rigid) {
        int[] counts = new int[n];
        Arrays.stream(rigid.columns()).flatMapToInt(Arrays::stream).forEach(j -> counts[j]++);
        Set<SlabSide> dominated = new HashSet<>();
        for (Seat seat : folding.seats()) {
            int i = seat.folded().slab() - n;
            Rational price = i < 0 ? null : price(seat);
            for (int e = 0; price != null && e < rigid.columns()[i].length; e++) {
                Rational entry = rigid.entries()[i][e];
                SlabSide bound =
                        SlabSide.under(rigid.columns()[i][e], -seat.folded().outwards() * entry.signum());
                Rational own = counts[bound.slab()] > 1 || rigid.intervals()[bound.slab()].side(bound.side()) == null
                        ? null
                        : price(folding.seatAt(bound));
                if (own != null && Arithmetic.product(price, entry.abs()).compareTo(own) <= 0) {
                    dominated.add(bound);
                }
            }
        }
        return dominated;
    }

    /** Fills in row i. Read as a·y − activity = 0, it has a term for its own slab too. */
    private void stretch(int i, int[] columnOf) {
        int[] at = folding.program().columns()[i];
        Rational[] terms = folding.program().entries()[i];
        IntList columns = new IntList(at.clone());
        List<Rational> entries = new ArrayList<>(Arrays.asList(terms));
        for (int t = 0; t <= at.length; t++) {
            Rational coefficient = t < at.length ? terms[t] : Rational.ONE.negate();
            for (Side side : Side.values()) {
                int column = columnOf[new SlabSide(t < at.length ? at[t] : n + i, side).index()];
                if (column >= 0) {
                    columns.add(column);
                    entries.add(side == Side.UPPER ? coefficient : coefficient.negate());
                }
            }
        }
        program.columns()[i] = columns.toArray();
        program.entries()[i] = entries.toArray(Rational[]::new);
    }

    Program program() {
        return program;
    }

    /** Returns the program in which only these elastic variables may be positive. */
    Program only(Set<Integer> allowed) {
        Interval[] intervals = program.intervals().clone();
        variables().filter(j -> !allowed.contains(j)).forEach(j -> intervals[j] = Interval.exactly(Rational.ZERO));
        return program.withIntervals(intervals);
    }

    long rigidNonzeros() {
        return Arrays.stream(folding.program().columns())
                .mapToLong(row -> row.length)
                .sum();
    }

    /** Returns the elastic variables. */
    IntStream variables() {
        return IntStream.range(n, program.variableCount());
    }

    Optimum optimum(Rational[] solution, Rational[] multipliers) {
        Rational[] rigid = Arrays.copyOf(multipliers, folding.program().size());
        System.arraycopy(multipliers, program.variableCount(), rigid, n, program.rowCount());
        return new Optimum(point(solution), moved(solution), new FarkasBound(prices, folding.weights(rigid)));
    }

    private Rational[] point(Rational[] solution) {
        Rational[] values = Arrays.copyOf(solution, n);
        for (int e = 0; e < elastic.size(); e++) {
            SlabSide moved = elastic.get(e).folded();
            Rational amount = solution[n + e];
            if (moved.slab() < n && amount.signum() != 0) {
                values[moved.slab()] = Fractions.shortened(
                        Arithmetic.sum(values[moved.slab()], moved.outwards() > 0 ? amount : amount.negate()));
            }
        }
        return folding.point(values);
    }

    /** Returns how far a solution moves each side of the system that it moves at all, rows first. */
    Map<SlabSide, Rational> moved(Rational[] solution) {
        Map<SlabSide, Rational> amounts = new LinkedHashMap<>();
        variables().filter(j -> solution[j].signum() != 0).forEach(j -> {
            Seat seat = elastic.get(j - n);
            amounts.put(
                    seat.original(),
                    Arithmetic.product(solution[j], seat.factor().abs()));
        });
        return amounts;
    }
}
