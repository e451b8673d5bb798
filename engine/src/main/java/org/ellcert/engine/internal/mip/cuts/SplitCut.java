package org.ellcert.engine.internal.mip.cuts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.engine.internal.mip.proof.Derivation;
import org.ellcert.engine.internal.mip.proof.Fact;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.engine.internal.mip.proof.SafeSum;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.proof.Constraint;
import org.jspecify.annotations.Nullable;

/**
 * Proves a mixed-integer rounding cut, of which Gomory's are a case. Rounding the coefficients of the equation gives a
 * whole sum π·x, and the cut is a weighted sum both where π·x ≤ k and where π·x ≥ k + 1. So it needs no rule of its own.
 */
final class SplitCut {
    /** A cut's coefficients are multiples of about this share of the largest. */
    private static final double GRID = 1e-10;

    /** A coefficient below this share of the largest is dropped, and its variable's bound absorbs the term. */
    private static final double NEGLIGIBLE = 1e-7;

    private static final int MOST_DENOMINATOR = 60;

    /** A smaller coefficient is negligible whatever the size of the others. */
    private static final double LEAST_COEFFICIENT = 1e-11;

    /** A row's weight below this share of its coefficient in the equation is rounding error. */
    private static final double NOISE = 1e-13;

    /** A cut with a larger right-hand side is given up, because doubles barely resolve whole numbers there. */
    private static final double MOST_SIDE = 1e15;

    /** A right-hand side is relaxed by this before it is rounded up, so that a tiny one has no long decimal form. */
    private static final double SIDE_MARGIN = 1e-15;

    /** A fractional right-hand side is rounded up to this many digits. */
    private static final int SIDE_DIGITS = 12;

    /** A cut is scaled to whole coefficients only if none becomes larger than this. */
    private static final double MOST_WHOLE_COEFFICIENT = 1e5;

    /** A scaled coefficient this close to a whole number counts as whole. */
    private static final double NEARLY_WHOLE = 1e-8;

    /** Either bound of a variable with at most this range can absorb the rounding of its coefficient. */
    private static final double NARROW_RANGE = 1e3;

    private final Aggregation base;
    private final Facts facts;
    private final SafeSum safe;
    private final SparseVector cut;
    private final SparseVector split;

    /** The variables whose missing bound stood in the way of the last attempts. */
    private final BitSet unbounded = new BitSet();

    /** The two assumptions as the sides of one row, and the weights of each t ≥ 0 in the two branches. */
    private record Branches(ProvedRow assumptions, double[] inBelow, double[] inAbove, double ofAssumptionAbove) {}

    SplitCut(Aggregation base) {
        this.base = base;
        facts = base.facts;
        safe = new SafeSum(facts);
        cut = new SparseVector(facts.variableCount());
        split = new SparseVector(facts.variableCount());
    }

    long work() {
        return safe.work;
    }

    /** Returns the cut from that multiple of the equation, unless it has more terms than allowed or cannot be proved in doubles. */
    @Nullable
    ProvedRow prove(double factor, int mostTerms) {
        double fraction = base.fraction(factor);
        double[] inBelow = new double[base.size];
        double[] inAbove = new double[base.size];
        double below = Math.floor(factor * base.beta);
        cut.clear();
        split.clear();
        for (int k = 0; k < base.size; k++) {
            double rounded = base.rounded(k, factor, fraction);
            double whole = base.whole[k] && !base.fixed[k] ? Math.ceil(rounded) : 0;
            inBelow[k] = whole - rounded;
            inAbove[k] = (factor * base.alphas[k] - fraction * whole) / (1 - fraction) - rounded;
            if (rounded != 0) {
                base.add(cut, base.slabs[k], rounded * base.directions[k]);
            }
            if (whole != 0) {
                base.add(split, base.slabs[k], whole * base.directions[k]);
                below += whole * base.directions[k] * base.side(base.slabs[k], base.directions[k]);
            }
        }
        int[] kept = significant();
        if (kept.length == 0 || kept.length > mostTerms || !(Math.abs(below) < Literals.MOST_VALUE)) {
            return null;
        }
        Terms pi = wholeTerms(split, Arrays.copyOf(split.indices, split.count), 1);
        ProvedRow assumptions = ProvedRow.of(
                pi, assumed(pi, Constraint.AT_LEAST, below + 1), assumed(pi, Constraint.AT_MOST, below), facts.integer);
        Branches branches = new Branches(assumptions, inBelow, inAbove, -fraction / (1 - fraction));
        double toWhole = wholeScale(kept);
        ProvedRow proved = toWhole > 0 ? join(wholeTerms(cut, kept, toWhole), toWhole, true, branches) : null;
        unbounded.clear();
        proved = proved == null ? join(decimalTerms(kept, new int[0]), 1, false, branches) : proved;
        if (proved == null) {
            // The coefficients of these variables cancel in theory, but rounding errors of either sign remain. A tiny
            // coefficient fixes the sign, so that the variable's only bound can absorb them.
            Arrays.stream(kept).forEach(unbounded::clear);
            proved = unbounded.isEmpty()
                    ? null
                    : join(decimalTerms(kept, unbounded.stream().toArray()), 1, false, branches);
        }
        return proved == null ? null : proved.withSignificant(kept.length);
    }

    private static Fact assumed(Terms terms, int sense, double side) {
        return new Fact(new Constraint(terms, sense, Rational.of((long) side)), new Derivation.Assumed());
    }

    /** Derives a side for those terms, which are the cut times the scale, in each branch. Returns the weaker one, or null. */
    private @Nullable ProvedRow join(Terms terms, double scale, boolean whole, Branches branches) {
        ProvedRow wanted = ProvedRow.of(terms, null, null, facts.integer);
        double side = branch(wanted, scale, branches.assumptions, 1, branches.inBelow);
        Derivation first = safe.sum(whole);
        side = Math.max(
                side, branch(wanted, scale, branches.assumptions, branches.ofAssumptionAbove, branches.inAbove));
        if (!(Math.abs(side) < MOST_SIDE)) {
            return null;
        }
        Constraint proved = new Constraint(
                terms,
                Constraint.AT_MOST,
                whole
                        ? Rational.of((long) Math.floor(side))
                        : Fractions.toDigits(Rational.from(side + SIDE_MARGIN, NumberReading.DOUBLE), 1, SIDE_DIGITS));
        Derivation both = new Derivation.Split(
                new Fact(proved, first),
                requireNonNull(branches.assumptions.upperFact()),
                new Fact(proved, safe.sum(whole)),
                requireNonNull(branches.assumptions.lowerFact()));
        return ProvedRow.of(terms, null, new Fact(proved, both), facts.integer);
    }

    private double branch(
            ProvedRow wanted, double scale, ProvedRow assumptions, double ofAssumption, double[] ofDistances) {
        safe.start(wanted.variables(), wanted.values(), 1);
        safe.add(assumptions, scale * ofAssumption);
        for (int k = 0; k < base.size; k++) {
            int i = base.slabs[k] - facts.variableCount();
            if (i >= 0 && Math.abs(ofDistances[k]) > NOISE * Math.abs(base.alphas[k])) {
                safe.add(base.rows.get(i), -scale * base.directions[k] * ofDistances[k]);
            }
        }
        double side = safe.complete(facts.limits);
        safe.unbounded().forEach(unbounded::set);
        return side;
    }

    private double largest() {
        double largest = 0;
        for (int t = 0; t < cut.count; t++) {
            largest = Math.max(largest, facts.isFixed(cut.indices[t]) ? 0 : Math.abs(cut.values[cut.indices[t]]));
        }
        return largest;
    }

    private int[] significant() {
        double least = Math.max(LEAST_COEFFICIENT, NEGLIGIBLE * largest());
        return Arrays.stream(cut.indices, 0, cut.count)
                .filter(j -> Math.abs(cut.values[j]) > least && !facts.isFixed(j))
                .toArray();
    }

    /** Returns a factor that makes small whole numbers of a cut on integer variables, or 0. Its side can then be rounded too. */
    private double wholeScale(int[] kept) {
        if (!Arrays.stream(kept)
                .allMatch(j -> facts.integer[j] && Double.isFinite(facts.limits[2 * j + 1] - facts.limits[2 * j]))) {
            return 0;
        }
        double scale = 1
                / Arrays.stream(kept)
                        .mapToDouble(j -> Math.abs(cut.values[j]))
                        .min()
                        .orElseThrow();
        double most = MOST_WHOLE_COEFFICIENT / largest();
        for (int k = 0; k < kept.length && scale <= most; k++) {
            double value = scale * cut.values[kept[k]];
            int denominator = 1;
            while (denominator <= MOST_DENOMINATOR
                    && Math.abs(denominator * value - Math.rint(denominator * value)) > NEARLY_WHOLE) {
                denominator++;
            }
            scale *= denominator > MOST_DENOMINATOR ? Double.POSITIVE_INFINITY : denominator;
        }
        return scale <= most ? scale : 0;
    }

    private static Terms wholeTerms(SparseVector vector, int[] variables, double scale) {
        return Terms.of(
                variables,
                Arrays.stream(variables)
                        .mapToObj(j -> Rational.of(Math.round(scale * vector.values[j])))
                        .toArray(Rational[]::new),
                variables.length);
    }

    /** Rounds each coefficient so that the difference falls to the variable's nearer bound. */
    private Terms decimalTerms(int[] significant, int[] tokens) {
        int[] kept = IntStream.concat(Arrays.stream(significant), Arrays.stream(tokens))
                .toArray();
        int exponent = (int) Math.floor(StrictMath.log10(GRID * largest()));
        double unit = Rational.ofDecimal(1, exponent).estimate();
        Rational[] coefficients = new Rational[kept.length];
        for (int k = 0; k < kept.length; k++) {
            int j = kept[k];
            double range = facts.limits[2 * j + 1] - facts.limits[2 * j];
            int towards = range <= NARROW_RANGE
                    ? 0
                    : base.point[j] - facts.limits[2 * j] <= range / 2 && Double.isFinite(facts.limits[2 * j]) ? -1 : 1;
            long units = Math.round(cut.values[j] / unit) + towards;
            coefficients[k] =
                    Rational.ofDecimal(k < significant.length || units * towards > 0 ? units : towards, exponent);
        }
        return Terms.of(kept, coefficients, kept.length);
    }
}
