package org.ellcert.engine.internal.cuts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ellcert.engine.internal.exact.Fractions;
import org.ellcert.engine.internal.lemma.Derivation;
import org.ellcert.engine.internal.lemma.Fact;
import org.ellcert.engine.internal.lemma.Facts;
import org.ellcert.engine.internal.lemma.Literals;
import org.ellcert.engine.internal.lemma.ProvedRow;
import org.ellcert.engine.internal.lemma.SafeSum;
import org.ellcert.engine.internal.linear.SparseVector;
import org.ellcert.verify.internal.rules.Constraint;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Proves a mixed-integer rounding cut, of which Gomory's are a case. Rounding the coefficients of the equation gives a
 * whole sum π·x, and the cut is a weighted sum both where π·x ≤ k and where π·x ≥ k + 1. So it needs no rule of its own.
 */
final class SplitCut {
    /** A cut's coefficients are multiples of about this share of the largest. */
    private static final double GRID = 1e-10;

    /** A smaller coefficient than this share is left to its variable's bound. */
    private static final double NEGLIGIBLE = 1e-7;

    private static final int MOST_DENOMINATOR = 60;

    private final Aggregation base;
    private final Facts facts;
    private final SafeSum safe;
    private final SparseVector cut;
    private final SparseVector split;

    SplitCut(Aggregation base) {
        this.base = base;
        facts = base.facts;
        safe = new SafeSum(facts);
        cut = new SparseVector(facts.variableCount());
        split = new SparseVector(facts.variableCount());
    }

    long work() { return safe.work; }

    /** Returns the cut from that multiple of the equation, unless it has more terms than allowed or cannot be proved in doubles. */
    @Nullable ProvedRow prove(double factor, int mostTerms) {
        double fraction = base.fraction(factor);
        double[] rounded = new double[base.size];
        double[] whole = new double[base.size];
        double below = Math.floor(factor * base.beta);
        cut.clear();
        split.clear();
        for (int k = 0; k < base.size; k++) {
            rounded[k] = base.rounded(k, factor, fraction);
            whole[k] = base.whole[k] && !base.fixed[k] ? Math.ceil(rounded[k]) : 0;
            if (rounded[k] != 0) { base.add(cut, base.slabs[k], rounded[k] * base.directions[k]); }
            if (whole[k] != 0) {
                base.add(split, base.slabs[k], whole[k] * base.directions[k]);
                below += whole[k] * base.directions[k] * base.side(base.slabs[k], base.directions[k]);
            }
        }
        int[] kept = significant();
        if (kept.length == 0 || kept.length > mostTerms || !(Math.abs(below) < Literals.MOST_VALUE)) { return null; }
        double toWhole = wholeScale(kept);
        double scale = toWhole > 0 ? toWhole : 1;
        ProvedRow terms = ProvedRow.of(toWhole > 0 ? wholeTerms(cut, kept, scale) : decimalTerms(kept), null, null, facts.integer);

        Terms pi = wholeTerms(split, Arrays.copyOf(split.indices, split.count), 1);
        Fact atMost = new Fact(new Constraint(pi, Constraint.AT_MOST, Rational.of((long) below)), new Derivation.Assumed());
        Fact atLeast = new Fact(new Constraint(pi, Constraint.AT_LEAST, Rational.of((long) below + 1)), new Derivation.Assumed());
        ProvedRow branches = ProvedRow.of(pi, atLeast, atMost, facts.integer);
        double side = branch(terms, scale, branches, 1, k -> whole[k] - rounded[k]);
        Derivation first = safe.sum(toWhole > 0);
        side = Math.max(side, branch(terms, scale, branches, -fraction / (1 - fraction), k -> (factor * base.alphas[k] - fraction * whole[k]) / (1 - fraction) - rounded[k]));
        if (!(Math.abs(side) < 1e15)) { return null; }
        Constraint proved = new Constraint(terms.terms(), Constraint.AT_MOST,
                toWhole > 0 ? Rational.of((long) Math.floor(side)) : Fractions.toDigits(Rational.from(side + 1e-15, NumberReading.DOUBLE), 1, 12));
        Derivation both = new Derivation.Split(new Fact(proved, first), atMost, new Fact(proved, safe.sum(toWhole > 0)), atLeast);
        return ProvedRow.of(terms.terms(), null, new Fact(proved, both), facts.integer);
    }

    /** Returns the side that holds in one branch, given the weights of its assumption and of each t ≥ 0. */
    private double branch(ProvedRow terms, double scale, ProvedRow branches, double weight, IntToDoubleFunction ofDistance) {
        safe.start(terms.variables(), terms.values(), 1);
        safe.add(branches, scale * weight);
        for (int k = 0; k < base.size; k++) {
            int i = base.slabs[k] - facts.variableCount();
            double ofRow = i < 0 ? 0 : ofDistance.applyAsDouble(k);
            if (i >= 0 && Math.abs(ofRow) > 1e-13 * Math.abs(base.alphas[k])) { safe.add(base.rows.get(i), -scale * base.directions[k] * ofRow); }
        }
        return safe.complete(facts.limits);
    }

    private double largest() {
        double largest = 0;
        for (int t = 0; t < cut.count; t++) { largest = Math.max(largest, facts.isFixed(cut.indices[t]) ? 0 : Math.abs(cut.values[cut.indices[t]])); }
        return largest;
    }

    private int[] significant() {
        double least = Math.max(1e-11, NEGLIGIBLE * largest());
        return Arrays.stream(cut.indices, 0, cut.count).filter(j -> Math.abs(cut.values[j]) > least && !facts.isFixed(j)).toArray();
    }

    /** Returns a factor that makes small whole numbers of a cut on integer variables, or 0. Its side can then be rounded too. */
    private double wholeScale(int[] kept) {
        if (!Arrays.stream(kept).allMatch(j -> facts.integer[j] && Double.isFinite(facts.limits[2 * j + 1] - facts.limits[2 * j]))) { return 0; }
        double scale = 1 / Arrays.stream(kept).mapToDouble(j -> Math.abs(cut.values[j])).min().orElseThrow();
        double most = 1e5 / largest();
        for (int k = 0; k < kept.length && scale <= most; k++) {
            double value = scale * cut.values[kept[k]];
            int denominator = 1;
            while (denominator <= MOST_DENOMINATOR && Math.abs(denominator * value - Math.rint(denominator * value)) > 1e-8) { denominator++; }
            scale *= denominator > MOST_DENOMINATOR ? Double.POSITIVE_INFINITY : denominator;
        }
        return scale <= most ? scale : 0;
    }

    private static Terms wholeTerms(SparseVector vector, int[] variables, double scale) {
        return Terms.of(variables, Arrays.stream(variables).mapToObj(j -> Rational.of(Math.round(scale * vector.values[j]))).toArray(Rational[]::new), variables.length);
    }

    /** Rounds each coefficient so that the difference falls to the variable's nearer bound. */
    private Terms decimalTerms(int[] kept) {
        int exponent = (int) Math.floor(StrictMath.log10(GRID * largest()));
        double unit = Rational.ofDecimal(1, exponent).estimate();
        Rational[] coefficients = new Rational[kept.length];
        for (int k = 0; k < kept.length; k++) {
            int j = kept[k];
            double range = facts.limits[2 * j + 1] - facts.limits[2 * j];
            int towards = range <= 1e3 ? 0 : base.point[j] - facts.limits[2 * j] <= range / 2 && Double.isFinite(facts.limits[2 * j]) ? -1 : 1;
            coefficients[k] = Rational.ofDecimal(Math.round(cut.values[j] / unit) + towards, exponent);
        }
        return Terms.of(kept, coefficients, kept.length);
    }
}
