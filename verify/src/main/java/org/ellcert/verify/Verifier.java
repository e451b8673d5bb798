package org.ellcert.verify;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.ellcert.verify.internal.kernel.rules.EllipsoidRule;
import org.ellcert.verify.internal.kernel.rules.FarkasRule;
import org.ellcert.verify.internal.kernel.rules.OptimumRule;
import org.ellcert.verify.internal.kernel.rules.PointRule;
import org.ellcert.verify.internal.kernel.rules.PriceRule;
import org.ellcert.verify.internal.kernel.rules.ProofRule;
import org.ellcert.verify.internal.kernel.rules.RangeRule;
import org.ellcert.verify.internal.kernel.rules.RayRule;
import org.ellcert.verify.internal.kernel.rules.RepairRule;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.proof.PriceProof;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.RangeProof;
import org.ellcert.verify.shared.proof.RepairProof;

/** Decides, in exact arithmetic, whether a certificate proves its verdict. Stateless, so safe from any thread. */
public final class Verifier {
    private Verifier() {}

    /**
     * Checks a certificate against a model.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Verification verify(Model model, Certificate certificate) {
        requireNonNull(model, "model");
        requireNonNull(certificate, "certificate");
        if (certificate instanceof EllipsoidCertificate ellipsoid) {
            EllipsoidRule rule = new EllipsoidRule(model, ellipsoid);
            Optional<Verification.Rejected> fault = rule.fault();
            return fault.isPresent() ? fault.get() : verify(model, rule.multipliers());
        }
        Optional<Verification.Rejected> fault = certificate instanceof PointCertificate point
                ? PointRule.fault(model, point)
                : FarkasRule.fault(model, (FarkasCertificate) certificate);
        return fault.isPresent() ? fault.get() : new Verification.Accepted(model, certificate);
    }

    /**
     * Checks a claim about a model's objective. The claim is about the continuous relaxation; see {@link #verifyInteger} for integrality.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static ObjectiveVerification verifyObjective(Model model, ObjectiveCertificate certificate) {
        requireNonNull(model, "model");
        requireNonNull(certificate, "certificate");
        return new ObjectiveVerification(
                model,
                certificate,
                certificate.ray().isPresent()
                        ? RayRule.fault(model, certificate)
                        : OptimumRule.fault(model, certificate));
    }

    /**
     * Checks a claim about a model with its integrality, one step at a time.
     *
     * @throws java.io.UncheckedIOException if the steps come from a file, and that is malformed or cannot be read again
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static IntegerVerification verifyInteger(Model model, IntegerCertificate certificate) {
        requireNonNull(model, "model");
        requireNonNull(certificate, "certificate");
        return new IntegerVerification(model, certificate, ProofRule.check(model, (Proof) certificate, null));
    }

    /**
     * Checks bounds on variables and rows.
     *
     * @throws java.io.UncheckedIOException if it comes from a file, and has malformed steps
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static SensitivityVerification<Extreme> verifyRanges(Model model, RangeCertificate certificate) {
        RangeProof proof = (RangeProof) requireNonNull(certificate, "certificate");
        return new SensitivityVerification<>(
                RangeRule.fault(requireNonNull(model, "model"), proof),
                () -> proof.ends().stream().map(RangeRule::claim).toList());
    }

    /**
     * Checks an optimum, and the slopes with which it follows right-hand sides.
     *
     * @throws java.io.UncheckedIOException if it comes from a file, and has malformed steps
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static SensitivityVerification<Ranging> verifyPrices(Model model, PriceCertificate certificate) {
        PriceProof proof = (PriceProof) requireNonNull(certificate, "certificate");
        return new SensitivityVerification<>(
                PriceRule.fault(requireNonNull(model, "model"), proof),
                () -> proof.rows().stream()
                        .map(row -> PriceRule.claim(model, row))
                        .toList());
    }

    /**
     * Checks that a repair works, and the bound on what any repair costs.
     *
     * @throws java.io.UncheckedIOException if it comes from a file, and has malformed steps
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static RepairVerification verifyRepair(Model model, RepairCertificate certificate) {
        requireNonNull(model, "model");
        requireNonNull(certificate, "certificate");
        return new RepairVerification(model, certificate, RepairRule.fault(model, (RepairProof) certificate));
    }
}
