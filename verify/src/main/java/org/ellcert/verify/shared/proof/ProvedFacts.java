package org.ellcert.verify.shared.proof;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.internal.kernel.rules.OptimumRule;
import org.ellcert.verify.internal.kernel.rules.PointRule;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;

/**
 * What has been proved about one model with its integrality. It starts empty, and grows only by evidence that a rule
 * accepts for that very model, so a result that reads its verdict and bounds here need not trust the search. Each
 * {@code with} method returns nothing if it refuses the evidence. Immutable.
 */
public final class ProvedFacts {
    /** A longer value is left unreduced, since its gcd would cost more than the check. */
    private static final int MOST_BITS_TO_REDUCE = 2048;

    private final Model model;

    // Assigned only on a fresh copy, before anyone else sees it.
    private Verification.@Nullable Accepted infeasibility;
    private @Nullable ObjectiveVerification proof;
    private @Nullable IntegerVerification integerProof;
    private @Nullable PointCertificate point;
    private @Nullable Rational value;
    private @Nullable Rational lower;
    private @Nullable Rational upper;
    private boolean infeasible;
    private boolean unbounded;

    /** Starts with nothing proved. */
    public ProvedFacts(Model model) {
        this.model = model;
    }

    private ProvedFacts copy() {
        ProvedFacts copy = new ProvedFacts(model);
        copy.infeasibility = infeasibility;
        copy.proof = proof;
        copy.integerProof = integerProof;
        copy.point = point;
        copy.value = value;
        copy.lower = lower;
        copy.upper = upper;
        copy.infeasible = infeasible;
        copy.unbounded = unbounded;
        return copy;
    }

    /** Adds that the relaxation is infeasible. */
    public Optional<ProvedFacts> withInfeasibility(Verification.Accepted accepted) {
        if (!accepted.model().equals(model) || accepted.verdict() != Verdict.INFEASIBLE) {
            return Optional.empty();
        }
        ProvedFacts more = copy();
        more.infeasibility = accepted;
        more.infeasible = true;
        return Optional.of(more);
    }

    /** Adds a claim about the objective. It ignores integrality, so the model must have none. */
    public Optional<ProvedFacts> with(ObjectiveVerification checked) {
        if (!checked.isAccepted() || !checked.model().equals(model) || Relaxations.hasIntegers(model)) {
            return Optional.empty();
        }
        ObjectiveCertificate claim = checked.certificate();
        ProvedFacts more = copy();
        more.proof = checked;
        more.unbounded |= claim.ray().isPresent();
        more.tighten(claim.lower(), claim.upper());
        more.offer(
                claim.point(),
                claim.verdict() == ObjectiveVerdict.OPTIMAL ? claim.lower().orElseThrow() : valueAt(claim.point()));
        return Optional.of(more);
    }

    /** Adds a claim about the model with its integrality. */
    public Optional<ProvedFacts> with(IntegerVerification checked) {
        if (!checked.isAccepted() || !checked.model().equals(model)) {
            return Optional.empty();
        }
        IntegerCertificate claim = checked.certificate();
        ProvedFacts more = copy();
        more.integerProof = checked;
        more.infeasible |= claim.verdict() == IntegerVerdict.INFEASIBLE;
        more.unbounded |= claim.ray().isPresent();
        more.tighten(claim.lower(), claim.upper());
        ((Proof) claim).points().forEach(solution -> more.offer(solution, valueAt(solution)));
        return Optional.of(more);
    }

    /** Adds a solution, and the primal bound that it attains. That may be its value, rounded outwards. */
    public Optional<ProvedFacts> withSolution(PointCertificate solution, Rational attained) {
        Rational exact = valueAt(solution);
        if (PointRule.integerFault(model, solution).isPresent() || isBetter(attained, exact)) {
            return Optional.empty();
        }
        ProvedFacts more = copy();
        more.offer(solution, exact);
        more.tighten(attained, model.objective().isMaximized());
        return Optional.of(more);
    }

    /** Adds a dual bound, which the multipliers must reach. */
    public Optional<ProvedFacts> withBound(FarkasCertificate sum, Rational bound) {
        if (OptimumRule.boundFault(model, sum).isPresent() || isBetter(OptimumRule.bound(model, sum), bound)) {
            return Optional.empty();
        }
        ProvedFacts more = copy();
        more.tighten(bound, !model.objective().isMaximized());
        return Optional.of(more);
    }

    private Rational valueAt(PointCertificate solution) {
        Rational exact = OptimumRule.value(model, solution);
        return exact.denominator().bitLength() > MOST_BITS_TO_REDUCE ? exact : exact.lowestTerms();
    }

    private boolean isBetter(Rational one, Rational other) {
        return (model.objective().isMaximized() ? one.compareTo(other) : other.compareTo(one)) > 0;
    }

    private void offer(PointCertificate solution, Rational exact) {
        if (value == null || !isBetter(value, exact)) {
            point = solution;
            value = exact;
        }
    }

    private void tighten(Optional<Rational> least, Optional<Rational> most) {
        least.ifPresent(end -> tighten(end, true));
        most.ifPresent(end -> tighten(end, false));
    }

    private void tighten(Rational end, boolean isLower) {
        if (isLower) {
            lower = lower == null || end.compareTo(lower) >= 0 ? end : lower;
        } else {
            upper = upper == null || end.compareTo(upper) <= 0 ? end : upper;
        }
    }

    public Model model() {
        return model;
    }

    /** Returns whether the model has a solution, if that is proved either way. */
    public Optional<Verdict> feasibility() {
        return infeasible ? Optional.of(Verdict.INFEASIBLE) : point().map(solution -> Verdict.FEASIBLE);
    }

    /** Returns the verdict on the objective. Unequal bounds count only if they are within gap × max(1, |objective|). */
    public ObjectiveVerdict verdict(Rational gap) {
        if (infeasible || unbounded) {
            return infeasible ? ObjectiveVerdict.INFEASIBLE : ObjectiveVerdict.UNBOUNDED;
        }
        if (value == null || lower().isEmpty() || upper().isEmpty()) {
            return ObjectiveVerdict.UNKNOWN;
        }
        if (lower().equals(upper())) {
            return ObjectiveVerdict.OPTIMAL;
        }
        Rational size = Collections.max(List.of(Rational.ONE, value.abs()));
        Rational width = Unreduced.difference(upper().orElseThrow(), lower().orElseThrow());
        return Unreduced.quotient(width, size).compareTo(gap) <= 0
                ? ObjectiveVerdict.BOUNDED
                : ObjectiveVerdict.UNKNOWN;
    }

    /** Returns the best solution. */
    public Optional<PointCertificate> point() {
        return Optional.ofNullable(point);
    }

    /** Returns the objective's value at the best solution. Like the bounds, it is empty if there can be no optimum. */
    public Optional<Rational> objective() {
        return aboutAnOptimum(value);
    }

    public Optional<Rational> lower() {
        return aboutAnOptimum(lower);
    }

    public Optional<Rational> upper() {
        return aboutAnOptimum(upper);
    }

    private Optional<Rational> aboutAnOptimum(@Nullable Rational number) {
        return infeasible || unbounded || model.objective().whyUnsupported().isPresent()
                ? Optional.empty()
                : Optional.ofNullable(number);
    }

    public Optional<Verification.Accepted> infeasibility() {
        return Optional.ofNullable(infeasibility);
    }

    /** Returns the last certificate about the objective that was added. */
    public Optional<ObjectiveVerification> proof() {
        return Optional.ofNullable(proof);
    }

    /** Returns the last certificate about integers that was added. */
    public Optional<IntegerVerification> integerProof() {
        return Optional.ofNullable(integerProof);
    }
}
