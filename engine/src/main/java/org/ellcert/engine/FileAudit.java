package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.engine.internal.question.audit.AnswerAuditor;
import org.ellcert.engine.internal.question.audit.LeakRemedies;
import org.ellcert.engine.internal.question.audit.ObjectiveJudgement;
import org.ellcert.engine.internal.question.audit.ObjectiveJudgement.Part;
import org.ellcert.engine.internal.question.audit.ScalingHint;
import org.ellcert.engine.internal.solution.ObjectiveClaims;
import org.ellcert.engine.internal.solution.Reading;
import org.ellcert.engine.internal.solution.Statement;
import org.ellcert.verify.Finding;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;

/** The judgement on an {@link AnswerFile}: on what it says about feasibility, and on what it says about the objective. Immutable. */
public final class FileAudit {
    private final AnswerAudit feasibility;
    private final AnswerAuditor.Result judged;
    private final ObjectiveJudgement objective;
    private final Statement statement;
    private final boolean claimsOptimum;
    private final Optional<String> obstacle;
    private final boolean hasDuals;
    private final boolean hasReducedCosts;

    /** Whether the file's only claim is about the objective. */
    private final boolean silentOnFeasibility;

    FileAudit(Reading reading, AnswerAuditor.Result judged, ObjectiveJudgement objective) {
        this.judged = judged;
        feasibility = judged.audit();
        this.objective = objective;
        statement = reading.statement();
        claimsOptimum = reading.claims().kind() == ObjectiveClaims.Kind.OPTIMAL;
        obstacle = reading.obstacle();
        hasReducedCosts = !reading.figures().reducedCosts().isEmpty();
        hasDuals = !reading.figures().duals().isEmpty() || !hasReducedCosts;
        silentOnFeasibility = reading.statement() instanceof Statement.NoClaim
                || (reading.statement() instanceof Statement.Claim
                        && reading.claims().kind() == ObjectiveClaims.Kind.UNBOUNDED);
    }

    /**
     * Returns the overall finding, which is wrong if any part is wrong. If a claim of optimality or unboundedness could
     * not be settled, the other parts determine the finding. It is undecided if there is a {@linkplain #whyUndecided()
     * reason} to doubt the file.
     */
    public Finding finding() {
        if (parts().anyMatch(part -> part.finding() == Finding.WRONG)) {
            return Finding.WRONG;
        }
        Finding rest = silentOnFeasibility ? optimality().orElse(Finding.UNDECIDED) : feasibility.finding();
        if (rest != Finding.WRONG && whyUndecided().isPresent()) {
            return Finding.UNDECIDED;
        }
        boolean rounded =
                Stream.of(optimality(), ray()).anyMatch(part -> part.equals(Optional.of(Finding.APPROXIMATE)));
        return rest == Finding.EXACT && rounded ? Finding.APPROXIMATE : rest;
    }

    /**
     * Returns why the file cannot be called right even if no part of it is wrong: its status is not understood, it
     * contradicts itself, or it has too few digits to test one of its numbers.
     */
    public Optional<String> whyUndecided() {
        return obstacle.or(() -> Stream.of(objective.statedValue(), objective.duals(), objective.activities())
                .flatMap(Optional::stream)
                .filter(part -> part.finding() == Finding.UNDECIDED)
                .map(Part::reason)
                .findFirst());
    }

    /** Returns the judgement on what the status, and the point or Farkas ray, say about feasibility. */
    public AnswerAudit feasibility() {
        return feasibility;
    }

    /**
     * Returns the proof of the verdict with integrality, if the model has integer variables, its relaxation is
     * feasible, and a proof was found.
     */
    public Optional<IntegerVerification> integerProof() {
        return judged.integerProof();
    }

    /** Returns why the search for {@link #integerProof()} ended without a verdict, if it did. */
    public Optional<String> whyIntegralityIsOpen() {
        return judged.whyIntegralityIsOpen();
    }

    /**
     * Returns whether the file claims an optimum. If it does not and {@link #optimality()} is present, the file claims
     * that the model is unbounded, or that it is infeasible or unbounded.
     */
    public boolean claimsOptimum() {
        return claimsOptimum;
    }

    /** Returns the finding on the claim of optimality or unboundedness alone, if the file makes one. */
    public Optional<Finding> optimality() {
        return objective.status().map(Part::finding);
    }

    /** Returns the finding on whether the stated objective value is that of the file's point, if the file has both. */
    public Optional<Finding> statedValue() {
        return objective.statedValue().map(Part::finding);
    }

    /**
     * Returns the finding on whether the file's dual values prove its point optimal, if it has some and claims an
     * optimum. With integers, that is for the linear program that has them fixed.
     */
    public Optional<Finding> duals() {
        return objective.duals().filter(part -> hasDuals).map(Part::finding);
    }

    /**
     * Returns the same finding for the file's reduced costs. They are judged together with the dual values, and if the
     * file has none, by whether any dual values would do.
     */
    public Optional<Finding> reducedCosts() {
        return objective.duals().filter(part -> hasReducedCosts).map(Part::finding);
    }

    /**
     * Returns whether the dual values meet the optimality conditions within the tolerance. The point is then the optimum
     * of a model that near, even if a better solution of this model makes {@link #duals()} wrong.
     */
    public boolean hasDualsWithinTolerance() {
        return objective.dualsWithinTolerance();
    }

    /** Returns the finding on whether the file's row activities and slacks are those of its point, if it has both. */
    public Optional<Finding> activities() {
        return objective.activities().map(Part::finding);
    }

    /** Returns what else the file states and no finding covers, each as a phrase such as "the basis". */
    public List<String> unchecked() {
        return List.copyOf(objective.unchecked());
    }

    /** Returns the finding on whether the file's primal ray is an improving direction, if the file has such a ray. */
    public Optional<Finding> ray() {
        return objective.ray().map(Part::finding);
    }

    /**
     * Returns an explanation for each of {@link #optimality()}, {@link #statedValue()}, {@link #duals()} or
     * {@link #reducedCosts()}, {@link #ray()} and {@link #activities()} that is present. They are in that order, except that the wrong ones come first.
     */
    public List<String> reasons() {
        return parts().sorted(Comparator.comparing(part -> part.finding() != Finding.WRONG))
                .map(Part::reason)
                .toList();
    }

    private Stream<Part> parts() {
        return Stream.of(
                        objective.status(),
                        objective.statedValue(),
                        objective.duals(),
                        objective.ray(),
                        objective.activities())
                .flatMap(Optional::stream);
    }

    /** Returns what the audit proved about the optimum, if it had to optimise the model. */
    public Optional<Optimization> optimization() {
        return objective.findings().map(Optimization::new);
    }

    /** Returns a solution that refutes the claim of optimality, if one was found. */
    public Optional<PointCertificate> betterPoint() {
        return objective.betterPoint();
    }

    /**
     * Looks for what to change in the model: a proved smaller M for a big-M leak, or else better units for a badly
     * scaled model. There is nothing to look for if the finding is exact or approximate. Only the time limit and the
     * listeners of the options apply, and without a time limit the search for an M gets 10 s.
     */
    public Remedies remedies(Options options) {
        requireNonNull(options, "options");
        if (finding() == Finding.EXACT || finding() == Finding.APPROXIMATE) {
            return new Remedies(List.of(), Optional.empty());
        }
        List<Remedies.BigM> leaks = statement instanceof Statement.Point point
                        && feasibility.numbers().equals(Optional.of(Finding.WRONG))
                ? LeakRemedies.of(judged, point.values(), objective.findings(), options)
                : List.of();
        return new Remedies(leaks, leaks.isEmpty() ? ScalingHint.of(judged.model(), options) : Optional.empty());
    }
}
