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

    /** Whether the claim about the objective is all that the file has to be judged by. */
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

    /** Returns wrong if any part is. A claim about the objective that could not be settled leaves the finding to the other parts. */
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

    /** Returns the judgement on the status and the point or Farkas ray, as far as they are about feasibility. */
    public AnswerAudit feasibility() {
        return feasibility;
    }

    /** For a model with integers whose relaxation is feasible, returns the proof of its verdict with integrality, if one was found. */
    public Optional<IntegerVerification> integerProof() {
        return judged.integerProof();
    }

    /** Returns why the search for that proof came to no verdict, if it did not. */
    public Optional<String> whyIntegralityIsOpen() {
        return judged.whyIntegralityIsOpen();
    }

    /** Returns whether the file's status is optimal. Any other claim that {@link #optimality()} judges is that there is no optimum. */
    public boolean claimsOptimum() {
        return claimsOptimum;
    }

    /** Returns the finding on the claim of optimality or unboundedness alone, if the file makes one. */
    public Optional<Finding> optimality() {
        return objective.status().map(Part::finding);
    }

    /** Returns whether the objective value in the file is that of its point, if it has both. */
    public Optional<Finding> statedValue() {
        return objective.statedValue().map(Part::finding);
    }

    /** Returns whether the file's dual values show its point to be optimal, if it has them and the model is continuous. */
    public Optional<Finding> duals() {
        return objective.duals().map(Part::finding);
    }

    /** Returns whether the file's ray over the variables is an improving one, if it has one. */
    public Optional<Finding> ray() {
        return objective.ray().map(Part::finding);
    }

    /** Returns a clause on each of those four parts that there is: first the wrong ones, and else in that order. */
    public List<String> reasons() {
        return Stream.of(objective.status(), objective.statedValue(), objective.duals(), objective.ray())
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(part -> part.finding() != Finding.WRONG))
                .map(Part::reason)
                .toList();
    }

    /** Returns what was proved about the objective on the way. */
    public Optional<Optimization> optimization() {
        return objective.findings().map(Optimization::new);
    }

    /** Returns a solution that refutes the claim of optimality, if one was found. */
    public Optional<PointCertificate> betterPoint() {
        return objective.betterPoint();
    }
}
