package org.ellcert.engine.internal.mip.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.verify.model.Rational;

/**
 * A weighted sum of rows in doubles, with bounds to cancel the remaining coefficients (Neumaier and Shcherbina, 2004).
 * Every rounding error is added to the right-hand side, so the result holds exactly. The verifier forms the exact sum,
 * and only if the final proof uses it.
 */
public final class SafeSum {
    /** A weight is written as a decimal within this relative error, which takes 15 or 16 digits. */
    private static final double WEIGHT_ERROR = 1e-14;

    /** Twice the unit roundoff: it covers an operation and the conversion of its operands. */
    private static final double ROUNDOFF = 2.3e-16;

    /** A row with a smaller weight is left out, so that no product underflows. */
    private static final double LEAST_WEIGHT = 1e-150;

    /** A row with a larger weight is left out, so that no product overflows. */
    private static final double MOST_WEIGHT = 1e150;

    /** The loss from dropping a literal is overestimated by this share, to cover its own rounding error. */
    private static final double GAIN_MARGIN = 1e-9;

    private final Facts facts;

    /** The wanted coefficients, less the sum so far. */
    private final SparseVector lack;

    private final double[] sizes;
    private final List<Fact> premises = new ArrayList<>();
    private double[] weights = new double[16];
    private double side;
    private double sideSize;

    // What the last completion used: slots at their global bounds, and at tighter ones with the gain from that.
    private final IntList global = new IntList();
    private final IntList local = new IntList();
    private final double[] gains;

    public long work;

    public SafeSum(Facts facts) {
        this.facts = facts;
        lack = new SparseVector(facts.variableCount());
        sizes = new double[facts.variableCount()];
        gains = new double[2 * sizes.length];
    }

    static Rational decimal(double weight) {
        Rational rounded = Fractions.rounded(weight, Math.abs(weight) * WEIGHT_ERROR);
        return Rational.from(rounded.toBigDecimal().stripTrailingZeros());
    }

    /** Starts a sum whose left-hand side is to be factor × coefficients, with the sense ≤. */
    public void start(int[] variables, double[] coefficients, double factor) {
        for (int t = 0; t < lack.count; t++) {
            sizes[lack.indices[t]] = 0;
        }
        lack.clear();
        premises.clear();
        side = 0;
        sideSize = 0;
        addTerms(variables, coefficients, factor);
    }

    private void addTerms(int[] variables, double[] coefficients, double factor) {
        for (int k = 0; k < variables.length; k++) {
            double term = factor * coefficients[k];
            lack.add(variables[k], term);
            sizes[variables[k]] += Math.abs(term);
        }
        work += 2L * variables.length;
    }

    /** Adds the upper side of a row for a positive weight, and the lower side for a negative one, if the row has that. */
    public void add(ProvedRow row, double weight) {
        Fact fact = row.fact(weight);
        if (fact != null && Math.abs(weight) > LEAST_WEIGHT && Math.abs(weight) < MOST_WEIGHT) {
            if (premises.size() == weights.length) {
                weights = Arrays.copyOf(weights, 2 * weights.length);
            }
            weights[premises.size()] = weight;
            premises.add(fact);
            addTerms(row.variables(), row.values(), -weight);
            side += weight * row.side(weight);
            sideSize += Math.abs(weight * row.side(weight));
        }
    }

    /**
     * Cancels the remaining coefficients with the given bounds, by slot. Returns a safe right-hand side, which may be
     * infinite.
     */
    public double complete(double[] limits) {
        global.truncate(0);
        local.truncate(0);
        double share = WEIGHT_ERROR + ROUNDOFF * (premises.size() + 4);
        double total = side + share * sideSize;
        double size = sideSize;
        for (int t = 0; t < lack.count; t++) {
            int j = lack.indices[t];
            double least = lack.values[j] - share * sizes[j];
            double most = lack.values[j] + share * sizes[j];
            boolean certain = least > 0 || most < 0;
            double below =
                    least > 0 ? Double.NEGATIVE_INFINITY : take(2 * j, least, Math.min(0, most), certain, limits);
            double above =
                    most < 0 ? Double.NEGATIVE_INFINITY : take(2 * j + 1, most, Math.max(0, least), certain, limits);
            double term = Math.max(below, above);
            total += term;
            size += Math.abs(term);
        }
        work += 6L * lack.count;
        double safe = total + ROUNDOFF * (lack.count + 4) * size;
        return facts.faithful && !Double.isNaN(safe) ? safe : Double.POSITIVE_INFINITY;
    }

    /**
     * Returns the most that a bound adds to the right-hand side, for a coefficient between {@code near} and {@code
     * far}. If the coefficient's sign is uncertain, it uses the global bound where there is one, which saves a literal.
     */
    private double take(int slot, double far, double near, boolean certain, double[] limits) {
        double own = facts.limits[slot];
        boolean tighter = limits[slot] != own && (certain || Double.isInfinite(own));
        double limit = tighter ? limits[slot] : own;
        (tighter ? local : global).add(slot);
        if (tighter) {
            gains[slot] = Math.abs(far * (own - limit)) * (1 + GAIN_MARGIN);
        }
        return Double.isInfinite(limit) ? Double.POSITIVE_INFINITY : Math.max(far * limit, near * limit);
    }

    /** Returns the variables for which the last completion needed a bound that is infinite. */
    public IntStream unbounded() {
        return IntStream.range(0, global.size())
                .map(global::get)
                .filter(slot -> Double.isInfinite(facts.limits[slot]))
                .map(slot -> slot / 2);
    }

    /**
     * Replaces the least useful literals by global bounds, within a budget. Returns the rise of the right-hand side.
     */
    public double dropLiterals(double budget) {
        long[] order = new long[local.size()];
        for (int t = 0; t < order.length; t++) {
            order[t] = ((long) Float.floatToIntBits((float) gains[local.get(t)]) << Integer.SIZE) | local.get(t);
        }
        Arrays.sort(order);
        local.truncate(0);
        double loss = 0;
        for (long entry : order) {
            int slot = (int) entry;
            boolean affordable = loss + gains[slot] < budget;
            loss += affordable ? gains[slot] : 0;
            (affordable ? global : local).add(slot);
        }
        work += 10L * order.length;
        return loss;
    }

    /** Returns the completed sum as a nogood over the literals that it used. */
    public Nogood nogood(double[] limits, double bound) {
        long[] literals = new long[local.size()];
        Arrays.setAll(literals, t -> Literals.of(local.get(t), limits[local.get(t)]));
        Arrays.sort(literals);
        return new Nogood(literals, bound, sum(false));
    }

    /** Returns the completed sum. */
    public Derivation.Sum sum(boolean rounded) {
        List<Fact> bounds = new ArrayList<>();
        for (int t = 0; t < global.size(); t++) {
            Fact fact = facts.derivedBound(global.get(t));
            if (fact != null) {
                bounds.add(fact);
            }
        }
        return Derivation.Sum.inDoubles(
                premises.toArray(Fact.NONE),
                Arrays.copyOf(weights, premises.size()),
                bounds.toArray(Fact.NONE),
                rounded);
    }
}
