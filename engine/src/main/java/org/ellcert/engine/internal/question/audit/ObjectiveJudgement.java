package org.ellcert.engine.internal.question.audit;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.verify.Finding;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;

/** The findings on what an answer says beyond its feasibility; {@code FileAudit} describes each. */
public record ObjectiveJudgement(
        Optional<Part> status,
        Optional<Part> statedValue,
        Optional<Part> duals,
        Optional<Part> ray,
        Optional<Part> activities,
        boolean dualsWithinTolerance,
        List<String> unchecked,
        Optional<Findings> findings,
        Optional<PointCertificate> betterPoint) {
    private static final int DIGITS = 12;
    private static final int DIGITS_OF_AN_ESTIMATE = 3;

    /** A finding, and a clause that says why. */
    public record Part(Finding finding, String reason) {
        boolean holds() {
            return finding == Finding.EXACT || finding == Finding.APPROXIMATE;
        }
    }

    static String text(Rational value) {
        return Abridged.marked(value, DIGITS);
    }

    static String text(double estimate) {
        return Double.isFinite(estimate)
                ? Abridged.decimal(Rational.from(estimate, NumberReading.DOUBLE), DIGITS_OF_AN_ESTIMATE)
                : "more than 1e308";
    }
}
