package org.ellcert.engine;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;

/**
 * What {@link Ellcert#optimize} has proved. Every number here has passed the exact verifier. Immutable.
 */
public final class Optimization {
    private final Findings findings;

    Optimization(Findings findings) {
        this.findings = findings;
    }

    /** Returns the verdict. It is {@code BOUNDED} only if the bounds are within the gap that was asked for. */
    public ObjectiveVerdict verdict() {
        return findings.verdict();
    }

    /** Returns the objective value at {@link #point()}, unless there is no point or the model is unbounded. */
    public Optional<Rational> objective() {
        return findings.objective();
    }

    /** Returns a proved lower bound on the optimum. After a limit, one bound may be known without the other. */
    public Optional<Rational> lower() {
        return findings.lower();
    }

    /** Returns a proved upper bound on the optimum. */
    public Optional<Rational> upper() {
        return findings.upper();
    }

    /** Returns the best solution found. */
    public Optional<PointCertificate> point() {
        return findings.point();
    }

    /** For a model without integers, returns the accepted certificate of the optimum, of both bounds or of unboundedness. */
    public Optional<ObjectiveVerification> proof() {
        return findings.proof();
    }

    /**
     * For a model with integers, returns the verified certificate of the verdict. If the relaxation is already
     * infeasible, the certificate is in {@link #infeasibility()} instead. After a limit, the certificate has the last
     * bound that was verified, and the solution that was known at that time.
     */
    public Optional<IntegerVerification> integerProof() {
        return findings.integerProof();
    }

    /** Returns how many branch-and-bound nodes were processed. */
    public long nodes() {
        return findings.nodes();
    }

    /** Returns the verified Farkas certificate, if the continuous relaxation is infeasible. */
    public Optional<Verification.Accepted> infeasibility() {
        return findings.infeasibility();
    }

    /** Returns why the verdict is unknown, if it is. */
    public Optional<String> reason() {
        return findings.reason();
    }

    /** Returns the stage that produced the verdict, unless the verdict is unknown. */
    public Optional<DecidedBy> decidedBy() {
        return reason().isPresent() ? Optional.empty() : Optional.of(findings.decidedBy());
    }

    /** Returns the counts and times of the run. */
    public Statistics statistics() {
        return findings.statistics();
    }

    /** Returns the warnings from reading the model and its objective, those of the run, and one if a solution is only that of a relaxation. */
    public List<String> warnings() {
        return Caveats.warned(findings.warnings(), leftOut());
    }

    /** Infeasibility and a dual bound hold for the model too, but a solution need not. */
    private List<String> leftOut() {
        return point().isPresent() ? Relaxations.beyondIntegers(findings.facts().model()) : List.of();
    }

    @Override
    public String toString() {
        return verdict() + objective().map(value -> " " + value).orElse("") + Caveats.of(leftOut());
    }
}
