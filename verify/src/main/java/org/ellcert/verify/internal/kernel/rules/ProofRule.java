package org.ellcert.verify.internal.kernel.rules;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * Checks a claim about a mixed-integer model. Integer solutions prove feasibility and the primal bound. The steps
 * derive a contradiction or the dual bound.
 *
 * <p>A rational ray has an integer multiple, so an improving ray of the relaxation and one integer solution prove that
 * the objective is unbounded.
 */
public final class ProofRule {
    /** What a check found. */
    public record Result(Optional<Rejected> rejection, OptionalInt failedStep, int steps, List<Inequality> premises) {}

    private ProofRule() {}

    public static Result check(Model model, Proof proof, SumRule.@Nullable Completion completion) {
        boolean maximized = model.objective().isMaximized();
        Optional<Rational> attained = maximized ? proof.lower() : proof.upper();
        Optional<Rational> limit = maximized ? proof.upper() : proof.lower();
        int direction = OptimumRule.direction(model);

        // 1. The points are solutions, and the best of them is as good as is claimed.
        Optional<Rejected> fault =
                attained.isPresent() || limit.isPresent() || proof.ray().isPresent()
                        ? OptimumRule.unsupported(model)
                        : Optional.empty();
        Rational best = null;
        for (PointCertificate point : proof.points()) {
            fault = fault.or(() -> PointRule.integerFault(model, point));
            Rational value = OptimumRule.value(model, point);
            best = best == null || direction * value.compareTo(best) > 0 ? value : best;
        }
        if (fault.isEmpty()
                && attained.isPresent()
                && (best == null || direction * best.compareTo(attained.get()) < 0)) {
            fault = Optional.of(
                    best == null
                            ? Rejections.noSolution(attained.get())
                            : Rejections.notAttained(attained.get(), best));
        }
        fault = fault.or(() -> proof.ray().flatMap(ray -> RayRule.directionFault(model, new PointCertificate(ray))));
        if (fault.isPresent()) {
            return new Result(fault, OptionalInt.empty(), 0, List.of());
        }

        // 2. Every step follows.
        boolean infeasible = proof.verdict() == IntegerVerdict.INFEASIBLE;
        Constraint goal = infeasible
                ? Constraint.CONTRADICTION
                : limit.map(value -> onObjective(model, -direction, value)).orElse(null);
        DerivationRule steps = new DerivationRule(model, best == null ? null : cutoff(model, best), goal, completion);
        try {
            proof.steps().replay(model, steps);
        } catch (StepFault failure) {
            return failed(steps, steps.count, steps.label, failure);
        }

        // 3. One of them is the claim, and rests on no assumption.
        Known conclusion = steps.conclusion;
        if (goal != null && conclusion == null) {
            return failed(steps, steps.count - 1, steps.labelOf(steps.count - 1), StepFault.noConclusion(limit));
        }
        if (conclusion != null && conclusion.assumptions().length > 0) {
            int open = conclusion.assumptions()[0];
            return failed(
                    steps, conclusion.step(), conclusion.label(), StepFault.openAssumption(open, steps.labelOf(open)));
        }

        // 4. The claim also holds for the solutions that the cutoff excluded. None of those is better than the best
        // given solution, so it suffices to test that one.
        if (conclusion != null && best != null && (infeasible || direction * best.compareTo(limit.orElseThrow()) > 0)) {
            return failed(steps, conclusion.step(), conclusion.label(), StepFault.beaten(best));
        }
        return new Result(Optional.empty(), OptionalInt.empty(), steps.count, List.copyOf(steps.premises));
    }

    /**
     * Returns the cutoff that every strictly better solution satisfies. If the objective's terms take only integer
     * values, such a solution is better by at least 1.
     */
    private static Constraint cutoff(Model model, Rational best) {
        int direction = OptimumRule.direction(model);
        boolean whole = Linear.of(model.objective().terms()).fractionalVariable(model) < 0;
        return onObjective(model, direction, whole ? Unreduced.sum(best, Rational.of(direction)) : best);
    }

    private static Constraint onObjective(Model model, int sense, Rational value) {
        return new Constraint(
                model.objective().terms(),
                sense,
                Unreduced.difference(value, model.objective().constant()));
    }

    private static Result failed(DerivationRule steps, int step, String label, StepFault fault) {
        return new Result(
                Optional.of(fault.at(step, label)),
                step < 0 ? OptionalInt.empty() : OptionalInt.of(step),
                steps.count,
                List.copyOf(steps.premises));
    }
}
