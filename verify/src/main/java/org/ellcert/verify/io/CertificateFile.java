package org.ellcert.verify.io;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PriceCertificate;
import org.ellcert.verify.RangeCertificate;
import org.ellcert.verify.RepairCertificate;
import org.ellcert.verify.internal.read.Aliases;
import org.ellcert.verify.model.Model;

/** The content of a certificate file of any format: a claim about feasibility, about the objective, about the model with its integrality, about a repair, or about ranges or prices. */
public final class CertificateFile {
    private final Object content;

    CertificateFile(Object content) {
        this.content = content;
    }

    /**
     * Returns this content under the names that a model has. The proof of a conflict lists the other spellings of its
     * names in the subsystem that was written beside it, and needs this call to be checked against that.
     */
    public CertificateFile spelledAsIn(Model model) {
        requireNonNull(model, "model");
        return content instanceof Aliases.Farkas aliased ? new CertificateFile(aliased.in(model)) : this;
    }

    /** Returns the claim that the model is feasible or infeasible, if the file holds one. */
    public Optional<Certificate> onFeasibility() {
        if (content instanceof Aliases.Farkas aliased) {
            return Optional.of(aliased.proof());
        }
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

    /** Returns the bounds on variables and rows, if the file holds those. */
    public Optional<RangeCertificate> onRanges() {
        return content instanceof RangeCertificate certificate ? Optional.of(certificate) : Optional.empty();
    }

    /** Returns the optimum with the slopes of its prices, if the file holds those. */
    public Optional<PriceCertificate> onPrices() {
        return content instanceof PriceCertificate certificate ? Optional.of(certificate) : Optional.empty();
    }

    /** Returns the claim about the objective, if the file holds one. */
    public Optional<ObjectiveCertificate> onObjective() {
        return content instanceof ObjectiveCertificate certificate ? Optional.of(certificate) : Optional.empty();
    }
}
