package org.ellcert.engine.internal.lp.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Sides;
import org.jspecify.annotations.Nullable;

/**
 * Some slabs of a system, in a program where each of their sides can be moved or dropped by itself. A row with one
 * term, which is how modelling layers write a bound, becomes a bound if the variable has none there. Crossed sides go
 * to different slabs. Unlike presolve, this never discards a side.
 */
public final class Folding {
    /**
     * Where a side of the system stands in the program.
     *
     * @param factor the activity of the original slab is this times that of the folded one
     */
    public record Seat(SlabSide original, SlabSide folded, Rational factor) {}

    private final Program system;

    /** The system's number for each variable of the program, and the reverse. */
    private final int[] variables;

    private final int[] positions;
    private final List<Seat> seats = new ArrayList<>();
    private final List<Interval> intervals = new ArrayList<>();
    private final List<int[]> columns = new ArrayList<>();
    private final List<Rational[]> entries = new ArrayList<>();
    private final Program program;
    private final @Nullable Seat[] byFolded;

    public Folding(Program system) {
        this(system, IntStream.range(0, system.size()).toArray());
    }

    /** Takes slabs in ascending order, among which must be every variable of their rows. */
    public Folding(Program system, int[] slabs) {
        this.system = system;
        variables = Arrays.stream(slabs).filter(k -> k < system.variableCount()).toArray();
        positions = new int[system.variableCount()];
        for (int j : variables) {
            positions[j] = intervals.size();
            intervals.add(Interval.FREE);
        }
        for (int k : slabs) {
            Checkpoint.poll();
            fold(k);
        }
        program = new Program(
                columns.toArray(int[][]::new),
                entries.toArray(Rational[][]::new),
                intervals.toArray(Interval[]::new),
                Fractions.zeros(variables.length));
        byFolded = new Seat[2 * program.size()];
        seats.forEach(seat -> byFolded[seat.folded.index()] = seat);
    }

    private void fold(int k) {
        int i = k - system.variableCount();
        int[] at = i < 0 ? new int[] {k} : system.columns()[i];
        Rational[] terms = i < 0 ? new Rational[] {Rational.ONE} : system.entries()[i];
        int row = -1;
        for (Side side : Side.values()) {
            SlabSide original = new SlabSide(k, side);
            if (system.intervals()[k].side(side) == null
                    || (at.length == 1 && seat(original, positions[at[0]], terms[0]))
                    || (row >= 0 && seat(original, row, Rational.ONE))) {
                continue;
            }
            row = intervals.size();
            intervals.add(Interval.FREE);
            int[] renumbered = new int[at.length];
            Arrays.setAll(renumbered, e -> positions[at[e]]);
            columns.add(renumbered);
            entries.add(terms);
            seat(original, row, Rational.ONE);
        }
    }

    /** Puts a side on a slab, unless that has one there already or would be crossed. */
    private boolean seat(SlabSide original, int slab, Rational factor) {
        SlabSide folded = SlabSide.under(slab, original.outwards() * factor.signum());
        Interval before = intervals.get(slab);
        if (before.side(folded.side()) != null) {
            return false;
        }
        Rational value = original.value(system);
        Interval after = before.with(folded.side(), factor.equals(Rational.ONE) ? value : value.divide(factor));
        if (Sides.areCrossed(after)) {
            return false;
        }
        intervals.set(slab, after);
        return seats.add(new Seat(original, folded, factor));
    }

    /** Returns the program, which has no costs. */
    public Program program() {
        return program;
    }

    /** Returns the seats in the order of the system's slabs. */
    public List<Seat> seats() {
        return Collections.unmodifiableList(seats);
    }

    /** Returns a point of the program as one of the system, whose other variables are as near to 0 as they can be. */
    public Rational[] point(Rational[] folded) {
        Rational[] values = new Rational[system.variableCount()];
        Arrays.setAll(values, j -> system.clamped(j, Rational.ZERO));
        for (int j = 0; j < variables.length; j++) {
            values[variables[j]] = folded[j];
        }
        return values;
    }

    /** Returns the positive weights that signed multipliers of the program's slabs put on the system's sides. */
    public Map<SlabSide, Rational> weights(Rational[] multipliers) {
        return weights(SlabSide.weights(multipliers));
    }

    /** Takes weights from the program's sides to the system's. */
    public Map<SlabSide, Rational> weights(Map<SlabSide, Rational> folded) {
        Map<SlabSide, Rational> weights = new LinkedHashMap<>();
        folded.forEach((side, weight) -> {
            Seat seat = seatAt(side);
            weights.put(
                    seat.original,
                    seat.factor.equals(Rational.ONE) ? weight : Arithmetic.quotient(weight, seat.factor.abs()));
        });
        return weights;
    }

    /** Returns the seat on a finite side of the program. */
    public Seat seatAt(SlabSide folded) {
        return requireNonNull(byFolded[folded.index()]);
    }
}
