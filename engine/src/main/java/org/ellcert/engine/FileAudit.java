package org.ellcert.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.engine.internal.answer.AnswerAuditor;
import org.ellcert.engine.internal.answer.ObjectiveJudgement;
import org.ellcert.engine.internal.answer.ObjectiveJudgement.Part;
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
    private final boolean claimsOptimum;

    /** Whether the file's only claim is about the objective. */
    private final boolean silentOnFeasibility;

    FileAudit(Reading reading, AnswerAuditor.Result judged, ObjectiveJudgement objective) {
        this.judged = judged;
        feasibility = judged.audit();
        this.objective = objective;
        claimsOptimum = reading.claims().kind() == ObjectiveClaims.Kind.OPTIMAL;
        silentOnFeasibility = reading.statement() instanceof Statement.NoClaim
                || (reading.statement() instanceof Statement.Claim
                        && reading.claims().kind() == ObjectiveClaims.Kind.UNBOUNDED);
    }

    /**
     * Returns the overall finding, which is wrong if any part is wrong. If a claim about the objective could not be
     * settled, the other parts determine the finding.
     */
    public Finding finding() {
        if (Stream.of(optimality(), statedValue(), duals(), ray())
                .anyMatch(part -> part.equals(Optional.of(Finding.WRONG)))) {
            return Finding.WRONG;
        }
        Finding rest = silentOnFeasibility ? optimality().orElse(Finding.UNDECIDED) : feasibility.finding();
        boolean rounded =
                Stream.of(optimality(), ray()).anyMatch(part -> part.equals(Optional.of(Finding.APPROXIMATE)));
        return rest == Finding.EXACT && rounded ? Finding.APPROXIMATE : rest;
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
     * Returns the finding on whether the file's dual values prove its point optimal, if the file has dual values and
     * the model is continuous.
     */
    public Optional<Finding> duals() {
        return objective.duals().map(Part::finding);
    }

    /** Returns the finding on whether the file's primal ray is an improving direction, if the file has such a ray. */
    public Optional<Finding> ray() {
        return objective.ray().map(Part::finding);
    }

    /**
     * Returns an explanation for each of {@link #optimality()}, {@link #statedValue()}, {@link #duals()} and
     * {@link #ray()} that is present. They are in that order, except that the wrong ones come first.
     */
    public List<String> reasons() {
        return Stream.of(objective.status(), objective.statedValue(), objective.duals(), objective.ray())
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(part -> part.finding() != Finding.WRONG))
                .map(Part::reason)
                .toList();
    }

    /** Returns what the audit proved about the optimum, if it had to optimise the model. */
    public Optional<Optimization> optimization() {
        return objective.findings().map(Optimization::new);
    }

    /** Returns a solution that refutes the claim of optimality, if one was found. */
    public Optional<PointCertificate> betterPoint() {
        return objective.betterPoint();
    }
}
