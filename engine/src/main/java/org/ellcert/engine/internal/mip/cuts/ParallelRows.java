package org.ellcert.engine.internal.mip.cuts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.ellcert.engine.internal.mip.proof.Derivation;
import org.ellcert.engine.internal.mip.proof.Fact;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.Constraint;
import org.jspecify.annotations.Nullable;

/** Merges rows that have the same terms, or their negatives. Models often write a range or an equation as two rows. */
final class ParallelRows {
    private ParallelRows() {}

    static void merge(Facts facts) {
        Map<Long, Integer> places = new HashMap<>();
        List<ProvedRow> merged = new ArrayList<>();
        for (ProvedRow row : facts.rows) {
            Checkpoint.poll();
            Integer place = row.size() < 2 ? null : places.putIfAbsent(fingerprint(row), merged.size());
            ProvedRow earlier = place == null ? row : merged.get(place);
            if (place != null && coefficients(earlier, 1).equals(coefficients(row, sign(earlier) * sign(row)))) {
                int turn = sign(earlier) * sign(row);
                merged.set(
                        place,
                        ProvedRow.of(
                                earlier.terms(),
                                tighter(earlier.lowerFact(), restated(row, -turn, earlier, -1)),
                                tighter(earlier.upperFact(), restated(row, turn, earlier, 1)),
                                facts.integer));
            } else {
                merged.add(row);
            }
        }
        facts.rows.clear();
        facts.rows.addAll(merged);
    }

    /** Returns the sign of the coefficient of the row's least variable. */
    private static int sign(ProvedRow row) {
        int least = 0;
        for (int k = 1; k < row.size(); k++) {
            least = row.variables()[k] < row.variables()[least] ? k : least;
        }
        return row.values()[least] > 0 ? 1 : -1;
    }

    /** Returns a hash that depends neither on the order of the terms nor on the sign of the row. */
    private static long fingerprint(ProvedRow row) {
        long sum = 0;
        for (int k = 0, sign = sign(row); k < row.size(); k++) {
            sum += new SplittableRandom(31L * Float.floatToIntBits((float) (sign * row.values()[k]))
                            + ((long) row.variables()[k] << 37))
                    .nextLong();
        }
        return sum;
    }

    private static Map<Integer, Rational> coefficients(ProvedRow row, int sign) {
        Map<Integer, Rational> coefficients = new HashMap<>();
        for (int k = 0; k < row.size(); k++) {
            coefficients.put(
                    row.variables()[k],
                    sign > 0
                            ? row.terms().coefficient(k)
                            : row.terms().coefficient(k).negate());
        }
        return coefficients;
    }

    /** Restates one side of a row as the {@code wanted} side of a parallel row, negating it if the signs differ. */
    private static @Nullable Fact restated(ProvedRow row, int sign, ProvedRow other, int wanted) {
        Fact fact = row.fact(sign);
        return fact == null || sign == wanted
                ? fact
                : new Fact(
                        new Constraint(
                                other.terms(), -wanted, fact.constraint().side().negate()),
                        Derivation.Sum.of(fact, Rational.of(sign), Fact.NONE, false));
    }

    private static @Nullable Fact tighter(@Nullable Fact first, @Nullable Fact second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        Constraint kept = first.constraint();
        return kept.sense() * kept.side().compareTo(second.constraint().side()) >= 0 ? first : second;
    }
}
