package org.ellcert.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.ellcert.engine.internal.question.optimize.Duals;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.workspace.Asked;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Caveats;

/**
 * What {@link Ellcert#optimize} has proved. Every number here has passed the exact verifier. Immutable.
 */
public final class Optimization implements Result {
    private final Asked asked;
    private final Findings findings;

    Optimization(Findings findings) {
        this(new Asked(findings.facts().model(), false), findings);
    }

    Optimization(Asked asked, Findings findings) {
        this.asked = asked;
        this.findings = findings;
    }

    /** Returns what passes the news of long numbers on to the options' listener. */
    static ObjLongConsumer<Findings> reporter(Asked asked, Options options) {
        return (soFar, digits) ->
                options.optimumListener().accept(new OptimumProgress(new Optimization(asked, soFar), digits));
    }

    @Override
    public Status status() {
        return Statuses.of(verdict());
    }

    @Override
    public Model model() {
        return asked.model();
    }

    @Override
    public List<String> leftOut() {
        return asked.leftOut();
    }

    @Override
    public void writeCertificate(Path file) throws IOException {
        Asked.write(findings.facts(), file);
    }

    /**
     * Returns the rows' shadow prices without the zeros, for a linear program. Within a gap they prove only the bound.
     * With integers, ask {@link Workspace#prices} instead.
     */
    public Optional<Map<String, Rational>> prices() {
        return duals(Inequality.Kind.ROW);
    }

    /** Returns the reduced costs that go with those prices, by variable and without the zeros. */
    public Optional<Map<String, Rational>> reducedCosts() {
        return duals(Inequality.Kind.VARIABLE);
    }

    private Optional<Map<String, Rational>> duals(Inequality.Kind kind) {
        return proof().filter(proof -> proof.certificate().ray().isEmpty()).map(proof -> Duals.of(proof, kind));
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
    @Override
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
    @Override
    public List<String> warnings() {
        return asked.warned(findings.warnings(), point().isPresent());
    }

    @Override
    public String toString() {
        return verdict() + objective().map(value -> " " + value).orElse("") + Caveats.of(point().isEmpty(), leftOut());
    }
}
