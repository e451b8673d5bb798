package org.ellcert.verify.internal.kernel.rules;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.internal.kernel.sums.ExactSum;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.CoverModel;
import org.ellcert.verify.shared.proof.ElasticModel;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.RepairProof;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Checks a repair and the lower bound on the cost of any repair. The repair works if the given point solves the mended
 * model. Every repair yields a solution of the {@link ElasticModel} or, by count, of the {@link CoverModel}, at no
 * greater cost. A lower bound on the optimum of that model therefore holds for all repairs.
 */
public final class RepairRule {
    private RepairRule() {}

    public static Optional<Rejected> fault(Model given, RepairProof repair) {
        Model model = repair.integer() ? given : given.relaxed();
        return priceFault(model, repair)
                .or(() -> changeFault(model, repair))
                .or(() -> PointRule.integerFault(mended(model, repair.changes()), repair.point())
                        .map(fault -> Rejections.within("in the mended model", fault)))
                .or(() -> conflictFault(model, repair))
                .or(() -> boundFault(model, repair));
    }

    public static Model mended(Model model, List<SideChange> changes) {
        Map<Inequality, Rational> moved = new HashMap<>();
        changes.forEach(change -> moved.put(change.side(), change.to()));
        return Sides.moved(model, (side, value) -> Optional.of(moved.getOrDefault(side, value)));
    }

    /** Returns what changes cost. Each side must have a price. */
    public static Rational cost(List<SideChange> changes, Map<Inequality, Rational> prices, boolean byCount) {
        ExactSum cost = new ExactSum();
        changes.forEach(change ->
                cost.add(requireNonNull(prices.get(change.side())), byCount ? Rational.ONE : change.amount()));
        return cost.value();
    }

    // 1. Each price is positive, and on a side that the model has.
    private static Optional<Rejected> priceFault(Model model, RepairProof repair) {
        return repair.prices().entrySet().stream()
                .filter(price -> price.getValue().signum() <= 0
                        || Sides.value(model, price.getKey()).isEmpty())
                .findFirst()
                .map(price -> Rejections.badRepair(price.getKey()
                        + (price.getValue().signum() <= 0
                                ? " has a price that is not positive"
                                : " has a price, but is infinite or not in the model")));
    }

    // 2. Each change relaxes a different side that has a price, and together they cost what is stated.
    private static Optional<Rejected> changeFault(Model model, RepairProof repair) {
        Set<Inequality> moved = new HashSet<>();
        for (SideChange change : repair.changes()) {
            Inequality side = change.side();
            if (!repair.prices().containsKey(side) || !moved.add(side)) {
                return Optional.of(Rejections.badRepair(
                        side + (moved.contains(side) ? " is changed twice" : " has no price, so it may not change")));
            }
            if (!Sides.value(model, side).equals(Optional.of(change.from()))
                    || change.to().compareTo(change.from()) * (side.side() == Side.UPPER ? 1 : -1) <= 0) {
                return Optional.of(Rejections.badRepair(
                        side + " is not relaxed: the change must start at its value in the model and loosen it"));
            }
        }
        Rational cost = cost(repair.changes(), repair.prices(), repair.byCount());
        return cost.equals(repair.cost()) ? Optional.empty() : Optional.of(Rejections.otherCost(repair.cost(), cost));
    }

    // 3. Each conflict is still infeasible when all priced sides other than its members are dropped. So every repair
    // moves at least one of its members.
    private static Optional<Rejected> conflictFault(Model model, RepairProof repair) {
        for (RepairProof.Obstacle conflict : repair.conflicts()) {
            Set<Inequality> members = Set.copyOf(conflict.members());
            Predicate<Inequality> gone = side -> repair.prices().containsKey(side) && !members.contains(side);
            Optional<Rejected> fault = Optional.of(
                    Rejections.badRepair(
                            "every member must have a price, and the proof of infeasibility may use no other side that has one"));
            if (repair.prices().keySet().containsAll(members)) {
                if (conflict.proof() instanceof Evidence.Farkas farkas
                        && farkas.certificate().multipliers().stream()
                                .map(Multiplier::inequality)
                                .noneMatch(gone)) {
                    fault = FarkasRule.fault(model, farkas.certificate());
                } else if (conflict.proof() instanceof Evidence.Steps steps
                        && steps.proof().verdict() == IntegerVerdict.INFEASIBLE) {
                    fault = ProofRule.check(Sides.without(model, gone), steps.proof(), null)
                            .rejection();
                }
            }
            if (fault.isPresent()) {
                return fault.map(found ->
                        Rejections.within("in conflict " + (repair.conflicts().indexOf(conflict) + 1), found));
            }
        }
        return Optional.empty();
    }

    // 4. The lower bound is proved. A bound of 0 or less needs no proof, since no repair has a negative cost.
    private static Optional<Rejected> boundFault(Model model, RepairProof repair) {
        if (repair.scope().stream().anyMatch(side -> Sides.value(model, side).isEmpty())) {
            return Optional.of(Rejections.badRepair("the scope of the bound has a side that is not in the model"));
        }
        Optional<Rational> proved = Optional.empty();
        Optional<Rejected> fault = Optional.empty();

        Evidence bound = repair.bound().orElse(null);
        if (bound instanceof Evidence.Bounds bounds
                && bounds.certificate().ray().isEmpty()) {
            proved = bounds.certificate().lower();
            fault = OptimumRule.fault(ofBound(model, repair), bounds.certificate());
        } else if (bound instanceof Evidence.Steps steps) {
            proved = steps.proof().lower();
            fault = ProofRule.check(ofBound(model, repair), steps.proof(), null).rejection();
        }
        Rational least = proved.filter(value -> value.signum() > 0).orElse(Rational.ZERO);
        return fault.map(found -> Rejections.within("in the proof of the bound", found))
                .or(() -> least.compareTo(repair.lower()) >= 0
                        ? Optional.empty()
                        : Optional.of(Rejections.weakRepairBound(repair.lower(), least)));
    }

    /** Returns the model that the proof of the bound is about. */
    public static Model ofBound(Model model, RepairProof repair) {
        return repair.byCount()
                ? CoverModel.of(repair.conflicts(), repair.prices()).model()
                : ElasticModel.of(
                        repair.scope().isEmpty()
                                ? model
                                : Subsystem.of(model, repair.scope(), name -> true)
                                        .model(),
                        repair.prices());
    }
}
