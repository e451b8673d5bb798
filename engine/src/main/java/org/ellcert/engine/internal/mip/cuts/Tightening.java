package org.ellcert.engine.internal.mip.cuts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.mip.proof.Derivation;
import org.ellcert.engine.internal.mip.proof.Fact;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.Constraint;
import org.jspecify.annotations.Nullable;

/**
 * Bound tightening before the search, in exact arithmetic. It rounds the bounds of integer variables and the sides of
 * integer rows, merges parallel rows, derives bounds from rows, and drops redundant rows. Even a loose bound is useful, because a {@link
 * org.ellcert.engine.internal.mip.proof.SafeSum} needs finite bounds to absorb its rounding errors.
 */
public final class Tightening {
    /** Bounds can converge without end, so each is tightened only this often. */
    private static final int MOST_MOVES = 12;

    /** A finite bound of a continuous variable must gain this share of its range. */
    private static final double WORTHWHILE = 0.05;

    /** Derived bounds and the factors of rows are kept to about this many bits. */
    private static final int SHORT_BITS = 64;

    /** A bound of an integer variable must gain this much before rounding; less may be rounding error. */
    private static final double LEAST_INTEGER_GAIN = 1e-7;

    /** A bound of a continuous variable must gain this much beyond its share of the range. */
    private static final double LEAST_CONTINUOUS_GAIN = 1e-9;

    private final Facts facts;
    private final int[] moves;
    private final IntList[] rowsOf;
    private final Deque<Integer> queue = new ArrayDeque<>();
    private final boolean[] queued;
    private @Nullable Nogood contradiction;

    private Tightening(Facts facts) {
        this.facts = facts;
        moves = new int[facts.limits.length];
        queued = new boolean[facts.rows.size()];
        rowsOf = new IntList[facts.variableCount()];
        Arrays.setAll(rowsOf, j -> new IntList());
        for (int i = 0; i < queued.length; i++) {
            for (int j : facts.rows.get(i).variables()) {
                rowsOf[j].add(i);
            }
        }
    }

    /** Tightens the facts, and returns a contradiction if it meets one. */
    public static Optional<Nogood> run(Facts facts) {
        facts.rows.replaceAll(row -> rounded(facts, row));
        ParallelRows.merge(facts);
        Tightening tightening = new Tightening(facts);
        tightening.roundBounds();
        for (int i = 0; i < facts.rows.size() && tightening.contradiction == null; i++) {
            ProvedRow row = facts.rows.get(i);
            if (Sides.areCrossed(row.sides())) {
                tightening.cross(requireNonNull(row.lowerFact()), requireNonNull(row.upperFact()));
            }

            tightening.enqueue(i);
        }
        while (facts.faithful && !tightening.queue.isEmpty() && tightening.contradiction == null) {
            Checkpoint.poll();
            int i = tightening.queue.remove();
            tightening.queued[i] = false;
            tightening.propagate(facts.rows.get(i), 1);
            tightening.propagate(facts.rows.get(i), -1);
        }
        facts.rows.removeIf(row -> tightening.isImplied(row, 1) && tightening.isImplied(row, -1));
        return Optional.ofNullable(tightening.contradiction);
    }

    private void enqueue(int i) {
        if (!queued[i]) {
            queued[i] = true;
            queue.add(i);
        }
    }

    private void roundBounds() {
        for (int slot = 0; slot < moves.length; slot++) {
            Rational limit = facts.exactLimit(slot);
            if (slot % 2 == 1) {
                checkCrossing(slot);
            }
            if (facts.integer[slot / 2] && limit != null && !Points.isWhole(limit)) {
                int sign = slot % 2 == 0 ? -1 : 1;
                tighten(
                        slot,
                        Fractions.whole(limit, -sign),
                        Derivation.Sum.of(facts.bound(slot), Rational.of(sign), Fact.NONE, true));
            }
        }
    }

    private void tighten(int slot, Rational value, Derivation derivation) {
        facts.tighten(slot, value, derivation);
        moves[slot]++;
        checkCrossing(slot);
        for (int t = 0; t < rowsOf[slot / 2].size(); t++) {
            enqueue(rowsOf[slot / 2].get(t));
        }
    }

    private void checkCrossing(int slot) {
        if (Sides.areCrossed(new Interval(facts.exactLimit(slot & ~1), facts.exactLimit(slot | 1)))) {
            cross(facts.bound(slot & ~1), facts.bound(slot | 1));
        }
    }

    private void cross(Fact lower, Fact upper) {
        if (contradiction == null) {
            contradiction = Nogood.crossing(lower, upper);
        }
    }

    /** Divides a row of integer variables by its coefficients' greatest common divisor, if a side can then be rounded. */
    private static ProvedRow rounded(Facts facts, ProvedRow row) {
        Checkpoint.poll();
        if (row.size() < 2 || !Arrays.stream(row.variables()).allMatch(j -> facts.integer[j])) {
            return row;
        }
        Rational factor = Rational.ONE.divide(Fractions.divisor(row.terms()));
        if (Stream.of(row.lowerFact(), row.upperFact())
                        .allMatch(fact -> fact == null
                                || Points.isWhole(fact.constraint().side().multiply(factor)))
                || factor.numerator().bitLength() > SHORT_BITS) {
            return row;
        }
        Terms terms = Fractions.times(row.terms(), factor);
        return ProvedRow.of(
                terms, rounded(row.lowerFact(), terms, factor), rounded(row.upperFact(), terms, factor), facts.integer);
    }

    private static @Nullable Fact rounded(@Nullable Fact side, Terms terms, Rational factor) {
        if (side == null) {
            return null;
        }
        int sense = side.constraint().sense();
        return new Fact(
                new Constraint(
                        terms, sense, Fractions.whole(side.constraint().side().multiply(factor), sense)),
                Derivation.Sum.of(side, sense == Constraint.AT_MOST ? factor : factor.negate(), Fact.NONE, true));
    }

    /** Looks in doubles for the bounds that the row's side of that sign improves, and derives those exactly. */
    private void propagate(ProvedRow row, int sign) {
        Fact side = row.fact(sign);
        double slack = sign * row.side(sign);
        int unbounded = 0;
        for (int k = 0; side != null && k < row.size(); k++) {
            double limit = facts.limits[row.leastSlot(k, sign)];
            unbounded += Double.isInfinite(limit) ? 1 : 0;
            slack -= Double.isInfinite(limit) ? 0 : sign * row.values()[k] * limit;
        }
        if (side == null || unbounded > 1) {
            return;
        }
        IntList improved = new IntList();
        for (int k = 0; k < row.size(); k++) {
            int slot = row.leastSlot(k, sign);
            boolean own = Double.isInfinite(facts.limits[slot]);
            double limit = (own ? 0 : facts.limits[slot]) + slack / (sign * row.values()[k]);
            if ((unbounded == 0 || own) && isWorthwhile(slot ^ 1, limit)) {
                improved.add(k);
            }
        }
        if (improved.size() > 0 || (unbounded == 0 && slack < 0)) {
            derive(row, sign, side, improved, unbounded == 0);
        }
    }

    private boolean isWorthwhile(int slot, double limit) {
        double present = facts.limits[slot];
        double gain = slot % 2 == 0 ? limit - present : present - limit;
        double range = Math.min(Math.abs(present - facts.limits[slot ^ 1]), 1 + Math.abs(present));
        return moves[slot] < MOST_MOVES
                && Math.abs(limit) < Literals.MOST_VALUE
                && (Double.isInfinite(present)
                        || gain
                                > (facts.integer[slot / 2]
                                        ? LEAST_INTEGER_GAIN
                                        : WORTHWHILE * range + LEAST_CONTINUOUS_GAIN));
    }

    private void derive(ProvedRow row, int sign, Fact side, IntList improved, boolean bounded) {
        Rational slack = slack(row, sign, sign);
        Fact[] bounds = facts.derivedBounds(row, sign);
        if (bounded && slack.signum() < 0 && contradiction == null) {
            contradiction =
                    Nogood.infeasible(Nogood.NO_LITERALS, Derivation.Sum.of(side, Rational.of(sign), bounds, false));
        }
        for (int t = 0; t < improved.size() && contradiction == null; t++) {
            int k = improved.get(t);
            int slot = row.leastSlot(k, sign) ^ 1;
            int outwards = slot % 2 == 0 ? -1 : 1;
            Rational weight =
                    Rational.of(sign).divide(row.terms().coefficient(k).abs());
            Rational from = Objects.requireNonNullElse(facts.exactLimit(slot ^ 1), Rational.ZERO);
            Rational exact = from.add(slack.multiply(weight.abs()).multiply(Rational.of(outwards)));
            Rational limit = facts.integer[slot / 2]
                    ? Fractions.whole(exact, -outwards)
                    : Fractions.outwards(exact, outwards, SHORT_BITS);
            Rational present = facts.exactLimit(slot);
            if (present == null || outwards * limit.compareTo(present) < 0) {
                tighten(slot, limit, Derivation.Sum.of(side, weight, bounds, facts.integer[slot / 2]));
            }
        }
    }

    /**
     * Returns the exact slack of the side of that sign, with each variable at the bound that minimises {@code least} ×
     * its term. An infinite bound counts as 0.
     */
    private Rational slack(ProvedRow row, int sign, int least) {
        RationalSum activity = new RationalSum()
                .add(requireNonNull(row.fact(sign)).constraint().side().negate());
        for (int k = 0; k < row.size(); k++) {
            activity.add(
                    row.terms().coefficient(k),
                    Objects.requireNonNullElse(facts.exactLimit(row.leastSlot(k, least)), Rational.ZERO));
        }
        return sign > 0 ? activity.value().negate() : activity.value();
    }

    private boolean isImplied(ProvedRow row, int sign) {
        Checkpoint.poll();
        double most = 0;
        for (int k = 0; k < row.size(); k++) {
            most += sign * row.values()[k] * facts.limits[row.leastSlot(k, -sign)];
        }
        return row.fact(sign) == null
                || (most <= sign * row.side(sign) && slack(row, sign, -sign).signum() >= 0);
    }
}
