package org.ellcert.verify;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ellcert.verify.internal.kernel.rules.ProofRule;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;

/** The {@link Verifier}'s answer to an {@link IntegerCertificate}. Only the verifier can make one. */
public final class IntegerVerification {
    private final Model model;
    private final IntegerCertificate certificate;
    private final ProofRule.Result result;

    IntegerVerification(Model model, IntegerCertificate certificate, ProofRule.Result result) {
        this.model = model;
        this.certificate = certificate;
        this.result = result;
    }

    /** Returns whether the certificate proves what it claims. */
    public boolean isAccepted() {
        return result.rejection().isEmpty();
    }

    /** Returns the first condition that failed, if one did. */
    public Optional<Verification.Rejected> rejection() {
        return result.rejection();
    }

    /** Returns the number, from 0, of the step at which it failed, if it failed at a step. */
    public OptionalInt failedStep() {
        return result.failedStep();
    }

    /** Returns how many steps were checked. */
    public int steps() {
        return result.steps();
    }

    /** Returns the sides of rows that the steps use as premises. The steps may also use any bound of a variable. */
    public List<Inequality> premises() {
        return result.premises();
    }

    /** Returns the model that it was checked against. */
    public Model model() {
        return model;
    }

    /** Returns what was checked. */
    public IntegerCertificate certificate() {
        return certificate;
    }

    @Override
    public String toString() {
        return rejection()
                .map(fault -> "rejected: " + fault.reason())
                .orElse("accepted: " + certificate.verdict()
                        + Caveats.of(
                                certificate.verdict() == IntegerVerdict.INFEASIBLE, Relaxations.beyondIntegers(model)));
    }
}
