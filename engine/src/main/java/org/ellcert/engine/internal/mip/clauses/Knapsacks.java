package org.ellcert.engine.internal.mip.clauses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.mip.proof.Derivation;
import org.ellcert.engine.internal.mip.proof.Fact;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The sides of rows as inequalities Σ c x ≤ b over the open integer variables, with all other variables at their most
 * generous bounds. Immutable, so threads share it.
 */
public final class Knapsacks {
    /**
     * One side of a row.
     *
     * @param slots the bounds at which its terms are least
     * @param coefficients c, turned so that a term is this times the value of its slot
     * @param size the magnitude of the numbers summed into b, times their count, which bounds its rounding error
     * @param reach the most that one term can vary by; with more slack than that, nothing follows
     * @param sum the side as a weak sum, which literals complete to a contradiction
     */
    record Knapsack(int[] slots, double[] coefficients, double side, double size, double reach, Derivation.Sum sum) {}

    final Facts facts;
    final Knapsack[] all;

    /** For each slot, the knapsacks that lose slack as it tightens, and the coefficient in each. */
    final int[][] holders;

    final double[][] rates;

    public Knapsacks(Facts facts, List<ProvedRow> rows) {
        this.facts = facts;
        List<Knapsack> found = new ArrayList<>();
        for (ProvedRow row : facts.faithful ? rows : List.<ProvedRow>of()) {
            Checkpoint.poll();
            of(row, 1).ifPresent(found::add);
            of(row, -1).ifPresent(found::add);
        }
        all = found.toArray(new Knapsack[0]);
        SparseMatrix bySlot = new SparseMatrix(
                        facts.limits.length,
                        found.stream().map(Knapsack::slots).toArray(int[][]::new),
                        found.stream().map(Knapsack::coefficients).toArray(double[][]::new))
                .transpose();
        holders = bySlot.columns();
        rates = bySlot.values();
    }

    private Optional<Knapsack> of(ProvedRow row, int sign) {
        Fact fact = row.fact(sign);
        IntList open = new IntList();
        double side = sign * row.side(sign);
        double size = Math.abs(side);
        double reach = 0;
        for (int k = 0; k < row.size(); k++) {
            int j = row.variables()[k];
            if (facts.integer[j] && !facts.isFixed(j)) {
                open.add(k);
                reach = Math.max(reach, Math.abs(row.values()[k]) * (facts.limits[2 * j + 1] - facts.limits[2 * j]));
            } else {
                double term = sign * row.values()[k] * facts.limits[row.leastSlot(k, sign)];
                side -= term;
                size += Math.abs(term);
            }
        }
        if (fact == null || open.size() == 0 || !Double.isFinite(side)) {
            return Optional.empty();
        }
        int[] terms = open.toArray();
        return Optional.of(new Knapsack(
                Arrays.stream(terms).map(k -> row.leastSlot(k, sign)).toArray(),
                Arrays.stream(terms).mapToDouble(k -> sign * row.values()[k]).toArray(),
                side,
                size * (row.size() + 4),
                reach,
                Derivation.Sum.of(fact, Rational.of(sign), facts.derivedBounds(row, sign), false)));
    }
}
