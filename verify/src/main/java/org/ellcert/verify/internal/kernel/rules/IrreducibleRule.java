package org.ellcert.verify.internal.kernel.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.internal.kernel.sums.ExactVector;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Proves that an infeasible subsystem is irreducible (an IIS). Let k inequalities have a Farkas certificate whose
 * multipliers are all positive. If their left-hand sides have rank k − 1, every combination that cancels the variables
 * is a multiple of that certificate, and so uses all k. By Farkas' lemma, any k − 1 of them then have a solution.
 *
 * <p>The rank is at most k − 1, because the certificate cancels the variables. It is at least the rank modulo any
 * prime. So it suffices to find one prime modulo which the rank is k − 1.
 */
public final class IrreducibleRule {
    /**
     * A prime may happen to divide a minor, so three are tried. They are below 2³¹, so a product of two residues fits a
     * long.
     */
    private static final List<Long> PRIMES = List.of(2_147_483_647L, 2_147_483_629L, 2_147_483_587L);

    /** A reduced row, scaled to 1 in its pivot's column. */
    private record Pivot(int column, int[] at, long[] values) {}

    private IrreducibleRule() {}

    /** Returns whether an accepted certificate's inequalities are proved to be an irreducible conflict. */
    public static boolean holds(Model model, FarkasCertificate certificate) {
        Set<Integer> bounded = new HashSet<>();
        List<Terms> rows = new ArrayList<>();
        for (Multiplier multiplier : certificate.multipliers()) {
            if (multiplier.value().signum() == 0) {
                return false;
            }
            Terms terms = model.rowOf(multiplier.inequality()).orElseThrow().terms();
            if (multiplier.inequality().kind() == Inequality.Kind.VARIABLE) {
                bounded.add(terms.variable(0));
            } else {
                rows.add(terms);
            }
        }
        // A bound is a unit row: it adds one to the rank and eliminates its column from the other rows. The shortest
        // rows go first, since they cause the least fill-in.
        rows.sort(Comparator.comparingInt(Terms::size));
        int needed = certificate.multipliers().size() - 1 - bounded.size();
        return PRIMES.stream()
                .anyMatch(prime -> rank(rows, bounded, model.variables().size(), prime) == needed);
    }

    private static int rank(List<Terms> rows, Set<Integer> leftOut, int width, long prime) {
        List<Pivot> pivots = new ArrayList<>();
        for (Terms terms : rows) {
            Checkpoint.poll();
            long[] row = residues(terms, leftOut, width, prime);
            for (Pivot pivot : pivots) {
                long factor = row[pivot.column];
                for (int k = 0; factor != 0 && k < pivot.at.length; k++) {
                    row[pivot.at[k]] = Math.floorMod(row[pivot.at[k]] - factor * pivot.values[k], prime);
                }
            }
            int[] at = IntStream.range(0, width).filter(j -> row[j] != 0).toArray();
            if (at.length > 0) {
                long inverse = BigInteger.valueOf(row[at[0]])
                        .modInverse(BigInteger.valueOf(prime))
                        .longValue();
                pivots.add(new Pivot(
                        at[0],
                        at,
                        IntStream.of(at)
                                .mapToLong(j -> row[j] * inverse % prime)
                                .toArray()));
            }
        }
        return pivots.size();
    }

    /** Clearing a row's denominators does not change the rank. */
    private static long[] residues(Terms terms, Set<Integer> leftOut, int width, long prime) {
        ExactVector integers = ExactVector.ofCoefficients(terms);
        long[] row = new long[width];
        for (int k = 0; k < terms.size(); k++) {
            if (!leftOut.contains(terms.variable(k))) {
                row[terms.variable(k)] =
                        integers.numerators()[k].mod(BigInteger.valueOf(prime)).longValue();
            }
        }
        return row;
    }
}
