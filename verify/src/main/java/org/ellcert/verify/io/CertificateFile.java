package org.ellcert.verify.io;

import java.util.Optional;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.ObjectiveCertificate;

/** The content of a certificate file of any format: a claim about feasibility, or else one about the objective. */
public final class CertificateFile {
    private final Object content;

    CertificateFile(Object content) {
        this.content = content;
    }

    /** Returns the claim that the model is feasible or infeasible, if the file holds one. */
    public Optional<Certificate> onFeasibility() {
        return content instanceof Certificate certificate ? Optional.of(certificate) : Optional.empty();
    }

    /** Returns the claim about the objective, if the file holds one. */
    public Optional<ObjectiveCertificate> onObjective() {
        return content instanceof ObjectiveCertificate certificate ? Optional.of(certificate) : Optional.empty();
    }
}
