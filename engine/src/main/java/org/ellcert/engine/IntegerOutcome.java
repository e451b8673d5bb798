package org.ellcert.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.engine.internal.lp.certify.LiteralSides;
import org.ellcert.engine.internal.mip.solver.IntegerFindings;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;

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
        return findings.facts().feasibility().filter(proved -> findings.reason().isEmpty());
    }

    /** Returns the solution, if the model is feasible. */
    public Optional<PointCertificate> point() {
        return proof().flatMap(accepted -> accepted.certificate().point());
    }

    /**
     * Returns the verified certificate of the verdict. If the relaxation is already infeasible, the certificate is in
     * {@link #infeasibility()} instead.
     */
    public Optional<IntegerVerification> proof() {
        return findings.proof();
    }

    /** Returns the verified Farkas certificate, if the continuous relaxation is already infeasible. */
    public Optional<Verification.Accepted> infeasibility() {
        return findings.facts().infeasibility();
    }

    /** Returns why there is no verdict, if there is none. */
    public Optional<String> reason() {
        return findings.reason();
    }

    /** Returns the stage that produced the verdict, if there is a verdict. */
    public Optional<DecidedBy> decidedBy() {
        return verdict().map(known -> findings.decidedBy());
    }

    /** Returns how many branch-and-bound nodes were processed. */
    public long nodes() {
        return findings.nodes();
    }

    /** Returns the counts and times of the run. */
    public Statistics statistics() {
        return findings.statistics();
    }

    /** Returns the warnings from reading the model, any about the point that was found, and one if that solves only a relaxation. */
    public List<String> warnings() {
        return Caveats.warned(
                Stream.concat(
                                model.origin().warnings().stream(),
                                point().flatMap(point -> LiteralSides.warning(model, point)).stream())
                        .toList(),
                leftOut());
    }

    private List<String> leftOut() {
        return point().isPresent() ? Relaxations.beyondIntegers(model) : List.of();
    }

    @Override
    public String toString() {
        return verdict()
                .map(known -> known + Caveats.of(leftOut()))
                .orElseGet(() -> "unknown: " + reason().orElseThrow());
    }
}
