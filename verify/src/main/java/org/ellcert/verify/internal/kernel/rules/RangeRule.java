package org.ellcert.verify.internal.kernel.rules;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.ellcert.verify.Extreme;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.DerivedModels;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.RangeProof;

/**
 * Checks bounds on variables and rows. Each is a claim about the optimum of the model with that variable or row as its
 * objective, so it rests on {@link OptimumRule}, {@link RayRule} or {@link ProofRule}.
 */
public final class RangeRule {
    private RangeRule() {}

    public static Optional<Rejected> fault(Model given, RangeProof proof) {
        Optional<Rejected> fault = scopeFault(given, proof);
        if (fault.isPresent()) {
            return fault;
        }
        Model model = scope(given, proof);
        Set<PointCertificate> solutions = Collections.newSetFromMap(new IdentityHashMap<>());
        return proof.ends().stream()
                .flatMap(end -> endFault(model, end, solutions).stream())
                .findFirst();
    }

    /** Checks the optimum that the solutions must stay near, if there is one. */
    public static Optional<Rejected> scopeFault(Model given, RangeProof proof) {
        if (proof.within().isEmpty()) {
            return Optional.empty();
        }
        Model model = proof.integer() ? given : given.relaxed();
        Evidence optimum = proof.within().get().optimum();
        Optional<Rejected> fault = Optional.of(Rejections.noExactOptimum());
        if (optimum instanceof Evidence.Bounds bounds && bounds.certificate().verdict() == ObjectiveVerdict.OPTIMAL) {
            fault = OptimumRule.fault(model, bounds.certificate())
                    .or(() -> PointRule.integerFault(model, bounds.certificate().point()));
        } else if (optimum instanceof Evidence.Steps steps && steps.proof().verdict() == IntegerVerdict.OPTIMAL) {
            fault = ProofRule.check(model, steps.proof(), null).rejection();
        }
        return fault.map(found -> Rejections.within("in the proof of the optimum", found));
    }

    /** Returns the model whose solutions are bounded, for a proof that passes {@link #scopeFault}. */
    public static Model scope(Model given, RangeProof proof) {
        Model model = proof.integer() ? given : given.relaxed();
        return proof.within()
                .map(within -> DerivedModels.within(model, value(within.optimum()), within.gap()))
                .orElse(model);
    }

    private static Rational value(Evidence optimum) {
        return (optimum instanceof Evidence.Bounds bounds
                        ? bounds.certificate().lower()
                        : ((Evidence.Steps) optimum).proof().lower())
                .orElseThrow();
    }

    /**
     * Checks one end against the {@link #scope}.
     *
     * @param solutions the points that have passed already, to which this adds
     */
    public static Optional<Rejected> endFault(Model scope, RangeProof.End end, Set<PointCertificate> solutions) {
        if (scope.rowOf(end.side()).isEmpty()) {
            return Optional.of(
                    Rejections.unknownName(end.side().kind(), end.side().name()));
        }
        Model model = DerivedModels.towards(scope, end.side());
        return boundFault(model, end)
                .or(() -> end.point().flatMap(point -> pointFault(model, end, point, solutions)))
                .map(found -> Rejections.within("for " + end.side(), found));
    }

    // 1. No solution lies beyond the bound, or else a ray from a solution leads beyond every bound.
    private static Optional<Rejected> boundFault(Model model, RangeProof.End end) {
        if (end.reason() instanceof RangeProof.Ray ray) {
            return end.point().isEmpty()
                    ? Optional.of(Rejections.incomplete("a ray needs a solution to start from"))
                    : RayRule.directionFault(model, ray.direction());
        }
        if (end.reason() instanceof RangeProof.Sum sum) {
            return OptimumRule.boundFault(model, new FarkasCertificate(sum.multipliers()), sum.bound());
        }
        return bound(end).isEmpty()
                ? Optional.of(Rejections.incomplete("the proof claims no bound on that side"))
                : ProofRule.check(model, ((RangeProof.Steps) end.reason()).proof(), null)
                        .rejection();
    }

    // 2. The point is a solution, and reaches the bound.
    private static Optional<Rejected> pointFault(
            Model model, RangeProof.End end, PointCertificate point, Set<PointCertificate> solutions) {
        Optional<Rejected> fault = solutions.contains(point) ? Optional.empty() : PointRule.integerFault(model, point);
        if (fault.isPresent()) {
            return fault;
        }
        solutions.add(point);
        Rational value = OptimumRule.value(model, point);
        return bound(end).filter(bound -> !bound.equals(value)).map(bound -> Rejections.notAttained(bound, value));
    }

    private static Optional<Rational> bound(RangeProof.End end) {
        if (end.reason() instanceof RangeProof.Steps steps) {
            return end.side().side() == Side.UPPER
                    ? steps.proof().upper()
                    : steps.proof().lower();
        }
        return end.reason() instanceof RangeProof.Sum sum ? Optional.of(sum.bound()) : Optional.empty();
    }

    /** Returns what an end claims. */
    public static Extreme claim(RangeProof.End end) {
        return new Extreme(end.side(), bound(end), end.point().isPresent());
    }
}
