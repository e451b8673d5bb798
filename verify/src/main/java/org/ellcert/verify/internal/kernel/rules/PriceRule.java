package org.ellcert.verify.internal.kernel.rules;

import java.util.Optional;
import java.util.OptionalInt;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.Ranging;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.DerivedModels;
import org.ellcert.verify.shared.proof.PriceProof;

/**
 * Checks the one-sided slopes of a linear program's optimum. Let v(t) be the optimum when a row's sides are shifted by
 * t. The tangent shows that no v(t) is better than v(0) + rate × t. The reach is the furthest t at which v(t) is that
 * good. Since v is convex for a minimum and concave for a maximum, v follows that line from 0 to the reach, and no
 * further.
 */
public final class PriceRule {
    private PriceRule() {}

    public static Optional<Rejected> fault(Model given, PriceProof proof) {
        return optimumFault(given, proof).or(() -> {
            Model model = linear(given, proof);
            return proof.rows().stream()
                    .flatMap(row -> rowFault(model, proof.linear(), row).stream())
                    .findFirst();
        });
    }

    public static Optional<Rejected> optimumFault(Model given, PriceProof proof) {
        return proof.ofIntegers()
                .flatMap(steps -> ProofRule.check(given, steps, null).rejection())
                .or(() -> OptimumRule.fault(linear(given, proof), proof.linear()));
    }

    /** Returns the linear program that the slopes are about. */
    public static Model linear(Model given, PriceProof proof) {
        return proof.ofIntegers()
                .map(steps -> DerivedModels.withIntegersOf(given, steps.point().orElseThrow()))
                .orElseGet(given::relaxed);
    }

    /** Checks a row against the {@link #linear} program, whose optimum has been accepted. */
    public static Optional<Rejected> rowFault(Model model, ObjectiveCertificate optimum, PriceProof.RowProof row) {
        Inequality side = row.side();
        OptionalInt i = model.rowIndex(side.name());
        if (side.kind() != Inequality.Kind.ROW || i.isEmpty()) {
            return Optional.of(Rejections.unknownName(Inequality.Kind.ROW, side.name()));
        }
        if (Sides.value(model, side).isEmpty()) {
            return Optional.of(Rejections.infiniteSide(side));
        }
        Rational value = optimum.lower().orElseThrow();
        return slopeFault(model, value, i.getAsInt(), row.below(), Side.LOWER)
                .or(() -> slopeFault(model, value, i.getAsInt(), row.above(), Side.UPPER))
                .map(found -> Rejections.within("for row " + side.name(), found));
    }

    private static Optional<Rejected> slopeFault(
            Model model, Rational optimum, int i, PriceProof.Slope slope, Side way) {
        Model shifted = DerivedModels.shifted(model, i, slope.rate().orElse(Rational.ZERO));
        boolean feasible = slope.rate().isPresent();
        ObjectiveCertificate reach = slope.reach();

        // 1. The reach is exact. It is beyond 0 if there is a slope, and 0 if any shift is infeasible.
        boolean moves = reach.lower().map(shift -> shift.signum() != 0).orElse(true);
        if (reach.verdict() == ObjectiveVerdict.BOUNDED || moves != feasible) {
            return Optional.of(Rejections.incomplete(
                    feasible
                            ? "a slope must hold up to an exact shift other than 0"
                            : "a shift other than 0 is not ruled out"));
        }

        // 2. No shift does better than the line, and the reach is the furthest that does as well. The optimum itself
        // does so with no shift, so the reach lies in the right direction.
        Optional<Rejected> fault = feasible
                ? OptimumRule.boundFault(shifted, new FarkasCertificate(slope.tangent()), optimum)
                : Optional.empty();
        Model onLine = DerivedModels.towards(
                feasible ? DerivedModels.noWorseThan(shifted, optimum) : shifted, DerivedModels.shift(shifted, way));
        return fault.or(
                () -> reach.ray().isPresent() ? RayRule.fault(onLine, reach) : OptimumRule.fault(onLine, reach));
    }

    /** Returns what a row's proof claims, if it passes {@link #rowFault}. */
    public static Ranging claim(Model model, PriceProof.RowProof row) {
        Rational side = Sides.value(model, row.side()).orElseThrow();
        return new Ranging(
                row.side().name(),
                side,
                row.below().rate(),
                row.above().rate(),
                row.below().reach().lower().map(side::add),
                row.above().reach().lower().map(side::add));
    }
}
