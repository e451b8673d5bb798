package org.ellcert.verify;

import java.util.Optional;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;

/** The {@link Verifier}'s answer to an {@link ObjectiveCertificate}. Only the verifier can make one. */
public final class ObjectiveVerification {
    private final Model model;
    private final ObjectiveCertificate certificate;
    private final Optional<Verification.Rejected> rejection;

    ObjectiveVerification(Model model, ObjectiveCertificate certificate, Optional<Verification.Rejected> rejection) {
        this.model = model;
        this.certificate = certificate;
        this.rejection = rejection;
    }

    /** Returns whether the certificate proves what it claims. */
    public boolean isAccepted() {
        return rejection.isEmpty();
    }

    /** Returns the first condition that failed, if one did. */
    public Optional<Verification.Rejected> rejection() {
        return rejection;
    }

    /** Returns the model that it was checked against. */
    public Model model() {
        return model;
    }

    /** Returns what was checked. */
    public ObjectiveCertificate certificate() {
        return certificate;
    }

    @Override
    public String toString() {
        return rejection
                .map(fault -> "rejected: " + fault.reason())
                .orElse("accepted: " + certificate.verdict() + Caveats.of(model.relaxations()));
    }
}
