package org.ellcert.engine.internal.question.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.warm.WarmLp;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;

/**
 * A warm LP that minimises z ≥ 0, where some rows of a system are each loosened by their weight times z, and the bounds
 * stay as they are. Its optimal basic dual solution is the vertex of the polyhedron of Farkas multipliers with the least
 * weighted sum, and so an irreducible conflict (Gleeson and Ryan, 1990).
 *
 * <p>A row's weight is a power of two, which keeps the exact numbers short, in the units that scaling gives the row.
 */
final class LoosenedRows {
    /** A row's weight is 2 to this power, unless it is favoured. */
    static final int OUTSIDER_EXPONENT = 4;

    /** Doubles cannot tell a smaller z from zero. */
    private static final double FAINT = 1e-9;

    /** A smaller multiplier, in scaled units, is taken for a rounding error. */
    private static final double NEGLIGIBLE = 1e-12;

    /**
     * A vertex, as doubles see it.
     *
     * @param rows log₂ of the multiplier of each row, by slab and in scaled units
     * @param members how many rows and bounds have a multiplier
     */
    record Vertex(NavigableMap<Integer, Integer> rows, int members) {}

    private final Program system;
    private final int[] exponents;
    private final int[] positions;

    /** The slab of the system that each slab of the LP stands for. The LP's first variable is z. */
    private final IntList origins = new IntList();

    /** The side of the system that each row of the LP is. Favoured rows stand here a second time, after all others. */
    private final List<SlabSide> sides = new ArrayList<>();

    private final int width;
    private final int height;
    private final long size;
    private final WarmLp lp;
    private boolean exact;

    /** Takes the exponents that scale the system's slabs, and the slabs of the rows. They must be infeasible. */
    LoosenedRows(Program system, int[] exponents, Collection<Integer> rows, Ledger ledger) {
        this.system = system;
        this.exponents = exponents;
        positions = new int[system.variableCount()];
        List<Interval> intervals = new ArrayList<>(List.of(Interval.NONNEGATIVE));
        origins.add(-1);
        for (int k : rows) {
            for (int j : system.columns()[k - positions.length]) {
                if (positions[j] == 0) {
                    positions[j] = origins.size();
                    origins.add(j);
                    intervals.add(system.intervals()[j]);
                }
            }
        }
        width = origins.size();
        Rational[] costs = Fractions.zeros(width);
        costs[0] = Rational.ONE;
        Program loosened = loosened(rows, k -> OUTSIDER_EXPONENT);
        height = sides.size();
        size = width
                + Arrays.stream(loosened.columns())
                        .mapToLong(row -> 4 + row.length)
                        .sum();
        intervals.addAll(Arrays.asList(loosened.intervals()));
        lp = new WarmLp(
                        new Program(loosened.columns(), loosened.entries(), intervals.toArray(Interval[]::new), costs),
                        ledger)
                .byPivotsAlone();
        exact = !(lp.value(0) > FAINT);
    }

    /** Returns a row of the LP for each side of these rows, in a program without variables, and notes their sides. */
    private Program loosened(Collection<Integer> rows, IntUnaryOperator weightExponent) {
        List<SlabSide> added = rows.stream()
                .flatMap(k -> Stream.of(Side.values()).map(side -> new SlabSide(k, side)))
                .filter(side -> system.intervals()[side.slab()].side(side.side()) != null)
                .toList();
        int[][] columns = new int[added.size()][];
        Rational[][] entries = new Rational[columns.length][];
        for (int r = 0; r < columns.length; r++) {
            Checkpoint.poll();
            int k = added.get(r).slab();
            int[] at = system.columns()[k - positions.length];
            columns[r] = new int[at.length + 1];
            Arrays.setAll(columns[r], e -> e < at.length ? positions[at[e]] : 0);
            entries[r] = Arrays.copyOf(system.entries()[k - positions.length], at.length + 1);
            Rational weight = Fractions.powerOfTwo(weightExponent.applyAsInt(k) - exponents[k]);
            entries[r][at.length] = added.get(r).outwards() > 0 ? weight.negate() : weight;
            origins.add(k);
        }
        sides.addAll(added);
        return new Program(
                columns, entries, added.stream().map(this::interval).toArray(Interval[]::new), new Rational[0]);
    }

    private Interval interval(SlabSide side) {
        return Interval.FREE.with(side.side(), side.value(system));
    }

    /** Returns what one pivot costs at most, roughly. */
    long size() {
        return size;
    }

    long work() {
        return lp.work();
    }

    /** Leaves a row out, or puts it back. No row may be favoured. */
    void bar(int slab, boolean barred) {
        for (int r = 0; r < height; r++) {
            if (sides.get(r).slab() == slab) {
                lp.setSides(width + r, barred ? Interval.FREE : interval(sides.get(r)));
            }
        }
    }

    /** Gives some rows the weight 2 to the given power, by adding them again. All others are outsiders from now on. */
    void favour(Map<Integer, Integer> rows) {
        if (sides.size() > height) {
            lp.removeRows(r -> r >= height);
            sides.subList(height, sides.size()).clear();
            origins.truncate(width + height);
        }
        if (!rows.isEmpty()) {
            Program tighter = loosened(rows.keySet(), k -> requireNonNull(rows.get(k)));
            lp.addRows(tighter.columns(), tighter.entries(), tighter.intervals());
        }
    }

    /** Returns the vertex of least weighted sum, or nothing if the rows seem feasible. */
    Optional<Vertex> solve() {
        exact |= lp.solve() != Simplex.Status.OPTIMAL;
        if (exact ? ((Witness.Enclosure) lp.witness()).values()[0].signum() == 0 : !(lp.value(0) > FAINT)) {
            return Optional.empty();
        }
        NavigableMap<Integer, Integer> rows = new TreeMap<>();
        int bounds = 0;
        for (int k = 1; k < origins.size(); k++) {
            double scaled = Math.abs(Math.scalb(lp.multiplier(k), -exponents[origins.get(k)]));
            if (scaled > (exact ? 0 : NEGLIGIBLE)) {
                if (k < width) {
                    bounds++;
                } else {
                    rows.merge(origins.get(k), Math.getExponent(scaled), Math::max);
                }
            }
        }
        return Optional.of(new Vertex(rows, rows.size() + bounds));
    }

    boolean isExact() {
        return exact;
    }

    /** From now on every solve is exact. Returns false if that is so already. */
    boolean beExact() {
        boolean before = exact;
        exact = true;
        return !before;
    }

    /** Returns the exact weights of the last vertex. There are none if the rows are feasible after all. */
    Map<SlabSide, Rational> weights() {
        // With z held at 0, the same basis proves infeasibility, and the exact point is never needed.
        lp.setSides(0, exact ? Interval.NONNEGATIVE : Interval.exactly(Rational.ZERO));
        Witness witness = lp.witness();
        lp.setSides(0, Interval.NONNEGATIVE);
        Map<SlabSide, Rational> weights = new LinkedHashMap<>();
        SlabSide.weights(
                        witness instanceof Witness.Farkas farkas
                                ? farkas.multipliers()
                                : ((Witness.Enclosure) witness).multipliers())
                .forEach((side, weight) -> {
                    if (side.slab() > 0) {
                        weights.merge(new SlabSide(origins.get(side.slab()), side.side()), weight, Arithmetic::sum);
                    }
                });
        return weights;
    }
}
