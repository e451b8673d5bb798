package org.ellcert.engine.internal.mip.cuts;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Finds complemented mixed-integer rounding cuts (Marchand and Wolsey, 2001). A few rows are added up so that continuous
 * variables cancel, and the others are measured from their nearest bounds, variable ones such as x ≤ M z included.
 */
final class RoundingSeparator {
    private static final int MOST_ROWS = 6;
    private static final int MOST_DIVISORS = 8;
    /** A value further than this from its bounds is strictly between them; a row with less slack is tight. */
    private static final double INSIDE = 1e-6;

    /** A variable bound is preferred to a simple bound that is no more than this much nearer. */
    private static final double TIE = 1e-9;

    /** A smaller coefficient has cancelled, and its variable is not substituted. */
    private static final double CANCELLED = 1e-12;

    /** A smaller coefficient is neither eliminated with another row nor used as a divisor. */
    private static final double LEAST_COEFFICIENT = 1e-9;

    private final Aggregation base;
    private final Facts facts;
    private final int n;
    private final int modelRows;

    /** For each continuous variable, the model's rows that contain it, apart from its variable bounds. */
    private final IntList[] rowsOf;

    /** For each continuous variable, the rows in which it stands beside just one integer variable. */
    private final IntList[] variableBounds;

    private final IntList chosen = new IntList();
    private final double[] chosenWeights = new double[MOST_ROWS];

    /** Only the first {@code modelRows} rows are added to an aggregation, so that cuts do not pile upon cuts. */
    RoundingSeparator(Aggregation base, int modelRows) {
        this.base = base;
        this.modelRows = modelRows;
        facts = base.facts;
        n = facts.variableCount();
        rowsOf = new IntList[n];
        variableBounds = new IntList[n];
        Arrays.setAll(rowsOf, j -> new IntList());
        Arrays.setAll(variableBounds, j -> new IntList());
        for (int i = 0; i < modelRows; i++) {
            int[] open = Arrays.stream(base.rows.get(i).variables())
                    .filter(j -> !facts.isFixed(j))
                    .toArray();
            boolean bound = open.length == 2 && facts.integer[open[0]] != facts.integer[open[1]];
            for (int j : open) {
                if (!facts.integer[j]) {
                    (bound ? variableBounds : rowsOf)[j].add(i);
                }
            }
        }
    }

    /**
     * Builds an aggregation from each row. When one gives a cut, it passes the factor on while {@code base} still holds
     * it.
     */
    void separate(DoubleConsumer found, BooleanSupplier stop) {
        for (int i = 0; i < base.rows.size() && !stop.getAsBoolean(); i++) {
            Checkpoint.poll();
            if (i >= modelRows && !base.rows.get(i).whole()) {
                continue;
            }
            chosen.truncate(0);
            chosen.add(i);
            chosenWeights[0] = 1;
            do {
                sumUp();
                for (int t = base.sum.count - 1; t >= 0; t--) {
                    substitute(base.sum.indices[t]);
                }
                double factor = base.measure() ? bestFactor() : 0;
                if (factor != 0) {
                    found.accept(factor);
                    break;
                }
            } while (chosen.size() < MOST_ROWS && addRow());
        }
    }

    private void sumUp() {
        base.clear();
        for (int t = 0; t < chosen.size(); t++) {
            base.add(chosen.get(t), chosenWeights[t]);
        }
    }

    private double coefficient(int i, int j) {
        ProvedRow row = base.rows.get(i);
        int k = 0;
        while (row.variables()[k] != j) {
            k++;
        }
        base.work += k;
        return row.values()[k];
    }

    /** Returns the variable bound of j that is at least as near as its own bounds, or −1. */
    private int nearestVariableBound(int j) {
        int nearest = -1;
        double least = base.room(j) + TIE;
        for (int t = 0; t < variableBounds[j].size(); t++) {
            int i = variableBounds[j].get(t);
            double distance = base.room(n + i) / Math.abs(coefficient(i, j));
            if (distance <= least && base.weights.values[i] == 0) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }

    private void substitute(int j) {
        int i = Math.abs(base.sum.values[j]) > CANCELLED ? nearestVariableBound(j) : -1;
        if (i >= 0) {
            base.add(i, -base.sum.values[j] / coefficient(i, j));
        }
    }

    /** Cancels the continuous variable that is furthest from its bounds, with the tightest short row that has it. */
    private boolean addRow() {
        sumUp();
        int best = -1;
        double furthest = INSIDE;
        for (int t = 0; t < base.sum.count; t++) {
            int j = base.sum.indices[t];
            if (!facts.integer[j] && Math.abs(base.sum.values[j]) > LEAST_COEFFICIENT && base.room(j) > furthest) {
                int bound = nearestVariableBound(j);
                double distance = bound < 0 ? base.room(j) : base.room(n + bound) / Math.abs(coefficient(bound, j));
                int i = distance > furthest ? tightRow(j) : -1;
                if (i >= 0) {
                    furthest = distance;
                    best = i;
                    chosenWeights[chosen.size()] = -base.sum.values[j] / coefficient(i, j);
                }
            }
        }
        chosen.add(best);
        return best >= 0;
    }

    private int tightRow(int j) {
        int best = -1;
        for (int t = 0; t < rowsOf[j].size(); t++) {
            int i = rowsOf[j].get(t);
            if (base.weights.values[i] == 0
                    && base.room(n + i) <= INSIDE
                    && (best < 0
                            || base.rows.get(i).size() < base.rows.get(best).size())) {
                best = i;
            }
        }
        return best;
    }

    /**
     * Returns the factor that gives the most effective cut, or 0. It tries dividing by the coefficients of the integer
     * variables that are strictly between their bounds, and complementing those variables.
     */
    private double bestFactor() {
        int[] inside = IntStream.range(0, base.size)
                .filter(k -> base.whole[k] && base.distances[k] > INSIDE && base.slabs[k] < n)
                .toArray();
        double largest = IntStream.range(0, inside.length == 0 ? 0 : base.size)
                .filter(k -> base.whole[k] && !base.fixed[k])
                .mapToDouble(k -> Math.abs(base.alphas[k]))
                .max()
                .orElse(0);
        double[] divisors = DoubleStream.concat(
                        Arrays.stream(inside)
                                .mapToDouble(k -> Math.abs(base.alphas[k]))
                                .distinct()
                                .limit(MOST_DIVISORS),
                        DoubleStream.of(largest, 2 * largest))
                .filter(divisor -> divisor > LEAST_COEFFICIENT)
                .toArray();
        double best = 0;
        double most = 0;
        IntList bestFlips = new IntList();
        for (int sign = -1; sign <= 1; sign += 2) {
            for (double divisor : divisors) {
                double factor = sign / divisor;
                IntList flipped = improveByFlips(factor, inside);
                for (double multiple = 1; multiple <= 8; multiple *= 2) {
                    double efficacy = base.efficacy(multiple * factor);
                    if (efficacy > most) {
                        most = efficacy;
                        best = multiple * factor;
                        bestFlips = flipped;
                    }
                }
                flip(flipped);
            }
        }
        flip(bestFlips);
        return best;
    }

    private void flip(IntList terms) {
        for (int t = 0; t < terms.size(); t++) {
            base.flip(terms.get(t));
        }
    }

    /** Complements each term for which that improves the cut, and returns those terms. */
    private IntList improveByFlips(double factor, int[] inside) {
        IntList flipped = new IntList();
        double most = base.efficacy(factor);
        for (int t = 0; t < Math.min(inside.length, 2 * MOST_DIVISORS); t++) {
            if (base.flip(inside[t])) {
                double efficacy = base.efficacy(factor);
                if (efficacy > most) {
                    most = efficacy;
                    flipped.add(inside[t]);
                } else {
                    base.flip(inside[t]);
                }
            }
        }
        return flipped;
    }
}
