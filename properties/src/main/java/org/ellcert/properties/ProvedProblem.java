package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Optimization;
import org.ellcert.engine.Options;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.write.ModelText;

/** A model with an objective whose true verdict is known, with its integrality, from a certificate that the verifier accepted. Immutable. */
public final class ProvedProblem {
    private interface Proof {
        void write(Path file) throws IOException;
    }

    private final Model model;
    private final ObjectiveVerdict verdict;
    private final Optional<Rational> optimum;
    private final Proof proof;

    private ProvedProblem(Model model, ObjectiveVerdict verdict, Optional<Rational> optimum, Proof proof) {
        this.model = model;
        this.verdict = verdict;
        this.optimum = optimum;
        this.proof = proof;
    }

    /** Lets ellcert find the verdict and its proof. Returns nothing if a limit comes first. */
    public static Optional<ProvedProblem> prove(Model model, Options options) {
        Optimization found = Ellcert.optimize(model, Rational.ZERO, options);
        if (found.reason().isPresent()) {
            return Optional.empty();
        }
        return found.infeasibility()
                .map(ProvedProblem::infeasible)
                .or(() -> found.proof().map(ProvedProblem::of))
                .or(() -> found.integerProof()
                        .map(steps -> new ProvedProblem(
                                model,
                                found.verdict(),
                                found.objective(),
                                file -> CertificateFiles.writeInteger(steps, file))));
    }

    /** Takes one of {@link Systems}. It has no objective, so every solution is optimal. */
    static ProvedProblem of(ProvedSystem system) {
        return system.proof().certificate() instanceof PointCertificate point
                ? of(Verifier.verifyObjective(
                        system.model(), ObjectiveCertificate.optimal(Rational.ZERO, point, List.of())))
                : infeasible(system.proof());
    }

    static ProvedProblem of(ObjectiveVerification planted) {
        if (!planted.isAccepted()) {
            throw new IllegalStateException("the planted certificate does not hold: " + planted);
        }
        ObjectiveCertificate claim = planted.certificate();
        return new ProvedProblem(
                planted.model(), claim.verdict(), claim.lower(), file -> CertificateFiles.writeObjective(claim, file));
    }

    static ProvedProblem infeasible(Verification planted) {
        if (!(planted instanceof Verification.Accepted accepted)) {
            throw new IllegalStateException("the planted certificate does not hold: " + planted);
        }
        return new ProvedProblem(
                accepted.model(),
                ObjectiveVerdict.INFEASIBLE,
                Optional.empty(),
                file -> CertificateFiles.write(accepted.certificate(), file));
    }

    /** Returns the model. */
    public Model model() {
        return model;
    }

    /** Returns its true verdict: optimal, unbounded or infeasible. */
    public ObjectiveVerdict verdict() {
        return verdict;
    }

    /** Returns the optimal value, if there is one. */
    public Optional<Rational> optimum() {
        return optimum;
    }

    /** Writes the certificate, which {@code ellcert verify} checks against the model. */
    public void writeCertificate(Path file) throws IOException {
        proof.write(requireNonNull(file, "file"));
    }

    /** Returns the verdict and the model as an LP file, which is how jqwik reports it. */
    @Override
    public String toString() {
        return "\\ " + verdict + optimum.map(value -> " " + value).orElse("") + "\n" + ModelText.lp(model);
    }
}
