package org.ellcert.engine.internal.mip.solver;

import java.util.Optional;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Statistics;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.shared.proof.ProvedFacts;

/**
 * The end of a search on a model with its integrality. All that it says about the model comes from the verifier's facts.
 *
 * @param reason why the question is not settled, if it is not
 */
public record IntegerFindings(
        ProvedFacts facts, Optional<String> reason, long nodes, DecidedBy decidedBy, Statistics statistics) {
    /** A search that claims to have ended, but has proved no verdict, is not believed. */
    public IntegerFindings {
        if (reason.isEmpty() && facts.feasibility().isEmpty()) {
            reason = Optional.of(Pipeline.UNPROVED);
        }
    }

    /** Returns the best accepted certificate. After a limit it may have a wide gap, or only a solution or a bound. */
    public Optional<IntegerVerification> proof() {
        return facts.integerProof();
    }

    /** Returns the best solution, which after a limit may be better than the proof's. */
    public Optional<PointCertificate> point() {
        return facts.point();
    }

    /** Returns whether the model is feasible or infeasible. That is unknown if the search was stopped. */
    public IntegerVerdict verdict() {
        return reason.isPresent()
                ? IntegerVerdict.UNKNOWN
                : facts.point().isPresent() ? IntegerVerdict.FEASIBLE : IntegerVerdict.INFEASIBLE;
    }
}
