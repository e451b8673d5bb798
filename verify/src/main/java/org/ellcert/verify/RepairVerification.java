package org.ellcert.verify;

import java.util.Optional;
import org.ellcert.verify.internal.kernel.rules.RepairRule;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;

/** The {@link Verifier}'s answer to a {@link RepairCertificate}. Only the verifier can make one. */
public final class RepairVerification {
    private final Model model;
    private final RepairCertificate certificate;
    private final Optional<Verification.Rejected> rejection;

    RepairVerification(Model model, RepairCertificate certificate, Optional<Verification.Rejected> rejection) {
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

    /** Returns that model with the changes made, and with its objective and its integers. */
    public Model mended() {
        return RepairRule.mended(model, certificate.changes());
    }

    /** Returns what was checked. */
    public RepairCertificate certificate() {
        return certificate;
    }

    @Override
    public String toString() {
        return rejection
                .map(fault -> "rejected: " + fault.reason())
                .orElse("accepted: " + certificate.changes().size() + " changes"
                        + Caveats.of(Relaxations.leftOut(model, certificate.integer())));
    }
}
