package org.ellcert.engine.internal.answer;

import java.util.Optional;
import org.ellcert.engine.internal.optimize.Findings;
import org.ellcert.verify.Finding;
import org.ellcert.verify.PointCertificate;

/** The findings on what an answer says about the objective; {@code FileAudit} describes each. */
public record ObjectiveJudgement(
        Optional<Part> status,
        Optional<Part> statedValue,
        Optional<Part> duals,
        Optional<Part> ray,
        Optional<Findings> findings,
        Optional<PointCertificate> betterPoint) {
    /** A finding, and a clause that says why. */
    public record Part(Finding finding, String reason) {}
}
