package org.ellcert.engine.internal.integer;

import java.util.Optional;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Statistics;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Rational;

/**
 * What is proved about a model with its integrality.
 *
 * @param proof the best accepted certificate; after a limit it may have a wide gap, or only a solution or a bound
 * @param infeasibility the proof that the LP relaxation is infeasible, in which case {@code proof} is empty
 * @param point the best solution, which after a limit may be better than the proof's
 * @param value the objective value at that point; meaningful only if the objective was optimised and is bounded
 * @param reason why the question is not settled, if it is not
 */
public record IntegerFindings(
        Optional<IntegerVerification> proof,
        Optional<Verification.Accepted> infeasibility,
        Optional<PointCertificate> point,
        Optional<Rational> value,
        Optional<String> reason,
        long nodes,
        DecidedBy decidedBy,
        Statistics statistics) {
    /** Returns the verdict, which is unknown unless the question is settled. */
    public IntegerVerdict verdict() {
        return infeasibility.isPresent()
                ? IntegerVerdict.INFEASIBLE
                : proof.filter(accepted -> reason.isEmpty())
                        .map(accepted -> accepted.certificate().verdict())
                        .orElse(IntegerVerdict.UNKNOWN);
    }
}
