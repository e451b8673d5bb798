package org.ellcert.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.engine.internal.integer.IntegerFindings;
import org.ellcert.engine.internal.pipeline.LiteralSides;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Model;

/** What {@link Ellcert#certifyInteger} has proved. Immutable. */
public final class IntegerOutcome {
    private final Model model;
    private final IntegerFindings findings;

    IntegerOutcome(Model model, IntegerFindings findings) {
        this.model = model;
        this.findings = findings;
    }

    /** Returns the verified verdict on the model with its integrality, if there is one. */
    public Optional<Verdict> verdict() {
        return findings.reason().isPresent()
                ? Optional.empty()
                : Optional.of(findings.verdict() == IntegerVerdict.INFEASIBLE ? Verdict.INFEASIBLE : Verdict.FEASIBLE);
    }

    /** Returns the solution, if the model is feasible. */
    public Optional<PointCertificate> point() {
        return proof().flatMap(accepted -> accepted.certificate().point());
    }

    /** Returns the accepted certificate of the verdict, unless that is {@link #infeasibility()}. */
    public Optional<IntegerVerification> proof() {
        return findings.proof();
    }

    /** Returns the accepted certificate that even the continuous relaxation has no solution, if that is so. */
    public Optional<Verification.Accepted> infeasibility() {
        return findings.infeasibility();
    }

    /** Returns why there is no verdict, if there is none. */
    public Optional<String> reason() {
        return findings.reason();
    }

    /** Returns what it took to get a verdict, if there is one. */
    public Optional<DecidedBy> decidedBy() {
        return verdict().map(known -> findings.decidedBy());
    }

    /** Returns how many nodes of the branch-and-bound tree were looked at. */
    public long nodes() {
        return findings.nodes();
    }

    /** Returns what the run did. */
    public Statistics statistics() {
        return findings.statistics();
    }

    /** Returns the reader's warnings, and any about the point found. */
    public List<String> warnings() {
        return Stream.concat(
                        model.origin().warnings().stream(),
                        point().flatMap(point -> LiteralSides.warning(model, point)).stream())
                .toList();
    }

    @Override
    public String toString() {
        return verdict().map(Verdict::toString).orElseGet(() -> "unknown: " + reason().orElseThrow());
    }
}
