package org.ellcert.verify.io;

import java.util.Optional;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.RepairCertificate;

/** The content of a certificate file of any format: a claim about feasibility, about the objective, about the model with its integrality, or about a repair. */
public final class CertificateFile {
    private final Object content;

    CertificateFile(Object content) {
        this.content = content;
    }

    /** Returns the claim that the model is feasible or infeasible, if the file holds one. */
    public Optional<Certificate> onFeasibility() {
        return content instanceof Certificate certificate ? Optional.of(certificate) : Optional.empty();
    }

    /** Returns the claim about the model with its integrality, if the file holds one. */
    public Optional<IntegerCertificate> onIntegers() {
        return content instanceof IntegerCertificate certificate ? Optional.of(certificate) : Optional.empty();
    }

    /** Returns the repair, if the file holds one. */
    public Optional<RepairCertificate> onRepair() {
        return content instanceof RepairCertificate certificate ? Optional.of(certificate) : Optional.empty();
    }

    /** Returns the claim about the objective, if the file holds one. */
    public Optional<ObjectiveCertificate> onObjective() {
        return content instanceof ObjectiveCertificate certificate ? Optional.of(certificate) : Optional.empty();
    }
}
