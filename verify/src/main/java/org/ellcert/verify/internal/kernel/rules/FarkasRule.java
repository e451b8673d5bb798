package org.ellcert.verify.internal.kernel.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.internal.kernel.sums.Combination;
import org.ellcert.verify.internal.kernel.sums.ExactSum;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Farkas' lemma, in its easy direction: every solution satisfies every nonnegative combination of the inequalities, so
 * there is none if one combination reads 0 ≤ a negative number.
 *
 * <p>For example, 2 × (−oats − rye ≤ −5) + (2 oats + 3 rye ≤ 6) + (−rye ≤ 0) reads 0 ≤ −4.
 */
public final class FarkasRule {
    private FarkasRule() {}

    public static Optional<Rejected> fault(Model model, FarkasCertificate certificate) {
        return combinationFault(model, certificate).or(() -> contradictionFault(model, certificate));
    }

    /** Checks that the multipliers combine the inequalities into 0 ≤ some number. */
    static Optional<Rejected> combinationFault(Model model, FarkasCertificate certificate) {
        return combinationFault(model, certificate, Objective.NONE.terms(), 0);
    }

    /** Checks that they combine the inequalities into sign × target ≤ some number. */
    static Optional<Rejected> combinationFault(Model model, FarkasCertificate certificate, Terms target, int sign) {
        List<Terms> rows = new ArrayList<>(List.of(target));
        List<Rational> weights = new ArrayList<>(List.of(Rational.of(-sign)));

        // 1. Each multiplier is a nonnegative weight on an inequality that the model really has.
        for (Multiplier multiplier : certificate.multipliers()) {
            Checkpoint.poll();
            Inequality inequality = multiplier.inequality();
            Optional<Row> row = model.rowOf(inequality);
            if (row.isEmpty()) {
                return Optional.of(Rejections.unknownName(inequality.kind(), inequality.name()));
            }
            if (row.get().sides().side(inequality.side()) == null) {
                return Optional.of(Rejections.infiniteSide(inequality));
            }
            if (multiplier.value().signum() < 0) {
                return Optional.of(Rejections.negativeMultiplier(multiplier));
            }
            rows.add(row.get().terms());
            weights.add(signedWeight(multiplier));
        }

        // 2. The left-hand sides, less the target, sum to zero.
        Combination left = new Combination(rows, weights, model.variables().size());
        for (int j = 0; j < model.variables().size(); j++) {
            Rational coefficient = left.coefficient(j);
            if (coefficient.signum() != 0) {
                return Optional.of(
                        Rejections.uncancelled(model.variables().get(j).name(), coefficient, sign != 0));
            }
        }
        return Optional.empty();
    }

    private static Optional<Rejected> contradictionFault(Model model, FarkasCertificate certificate) {
        // 3. The right-hand sides sum to a negative number.
        Rational right = rightSide(model, certificate);
        return right.signum() < 0 ? Optional.empty() : Optional.of(Rejections.noContradiction(right));
    }

    /** Returns the weighted sum of the right-hand sides, for multipliers that pass step 1. */
    public static Rational rightSide(Model model, FarkasCertificate certificate) {
        ExactSum sum = new ExactSum();
        for (Multiplier multiplier : certificate.multipliers()) {
            Checkpoint.poll();
            Inequality inequality = multiplier.inequality();
            Optional<Rational> limit =
                    model.rowOf(inequality).map(row -> row.sides().side(inequality.side()));
            sum.add(limit.orElseThrow(), signedWeight(multiplier));
        }
        return sum.value();
    }

    /** A lower side L ≤ a·y is −a·y ≤ −L, so it weighs on a and L with a minus sign. */
    private static Rational signedWeight(Multiplier multiplier) {
        return multiplier.inequality().side() == Side.UPPER
                ? multiplier.value()
                : multiplier.value().negate();
    }
}
