package org.ellcert.engine;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.optimize.Findings;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Rational;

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

    /** Returns the objective's value at {@link #point()}, unless it is unbounded. */
    public Optional<Rational> objective() {
        return findings.objective();
    }

    /** Returns the least that the optimum can be. After a limit, one bound may be known without the other. */
    public Optional<Rational> lower() {
        return findings.lower();
    }

    /** Returns the most that the optimum can be. */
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
     * For a model with integers, returns the accepted certificate of the verdict, unless that is {@link #infeasibility()}.
     * After a limit it has the last bound that was verified, and the solution known at that time.
     */
    public Optional<IntegerVerification> integerProof() {
        return findings.integerProof();
    }

    /** Returns how many nodes of the branch-and-bound tree were looked at. */
    public long nodes() {
        return findings.nodes();
    }

    /** Returns the accepted certificate that there is no solution, with or without integrality. */
    public Optional<Verification.Accepted> infeasibility() {
        return findings.infeasibility();
    }

    /** Returns why the verdict is unknown, if it is. */
    public Optional<String> reason() {
        return findings.reason();
    }

    /** Returns what it took to get a verdict, if there is one. */
    public Optional<DecidedBy> decidedBy() {
        return reason().isPresent() ? Optional.empty() : Optional.of(findings.decidedBy());
    }

    /** Returns what the run did. */
    public Statistics statistics() {
        return findings.statistics();
    }

    /** Returns the reader's warnings, those about the objective included, and the run's own. */
    public List<String> warnings() {
        return findings.warnings();
    }

    @Override
    public String toString() {
        return verdict() + objective().map(value -> " " + value).orElse("");
    }
}
