package org.ellcert.verify;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The {@link Verifier}'s answer to a certificate of ranges or prices. Only the verifier can make one. */
public final class SensitivityVerification<T> {
    private final Optional<Verification.Rejected> rejection;
    private final List<T> proved;

    SensitivityVerification(Optional<Verification.Rejected> rejection, Supplier<List<T>> claims) {
        this.rejection = rejection;
        proved = rejection.isEmpty() ? claims.get() : List.of();
    }

    /** Returns whether the certificate proves all that it claims. */
    public boolean isAccepted() {
        return rejection.isEmpty();
    }

    /** Returns the first condition that failed, if one did. */
    public Optional<Verification.Rejected> rejection() {
        return rejection;
    }

    /** Returns what the certificate proves, which is nothing if it was rejected. */
    public List<T> proved() {
        return proved;
    }

    @Override
    public String toString() {
        return rejection.map(fault -> "rejected: " + fault.reason()).orElse("accepted: " + proved);
    }
}
