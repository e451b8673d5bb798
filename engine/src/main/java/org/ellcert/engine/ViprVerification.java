package org.ellcert.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.check.ViprCheck;

/** What the check of a VIPR file found. Immutable. */
public final class ViprVerification {
    private final ViprCheck.Result result;

    ViprVerification(ViprCheck.Result result) {
        this.result = result;
    }

    /** Returns whether the file proves its claim; and, if a model was given, proves it of that model. */
    public boolean isAccepted() {
        return result.rejection().isEmpty();
    }

    /** Returns the first condition that failed, if one did. */
    public Optional<Verification.Rejected> rejection() {
        return result.rejection();
    }

    /** Returns the file's number for the constraint at which it failed, if it failed at one. */
    public OptionalInt failedStep() {
        return result.failedStep();
    }

    /** Returns what the file claims. */
    public IntegerVerdict claim() {
        return result.claim().verdict();
    }

    /** Returns the least that the file claims the optimum can be; with a model, in the terms of its objective. */
    public Optional<Rational> lower() {
        return result.claim().lower();
    }

    /** Likewise the most. */
    public Optional<Rational> upper() {
        return result.claim().upper();
    }

    /** Returns how many derived constraints were checked. */
    public int derivations() {
        return result.derivations();
    }

    /** Returns the kinds of the model's conditions that the file's solutions were not held to, such as {@code integer}. */
    public List<String> relaxations() {
        return result.relaxations();
    }

    /** Returns the warnings about the file. */
    public List<String> warnings() {
        return result.warnings();
    }

    @Override
    public String toString() {
        return rejection().map(fault -> "rejected: " + fault.reason()).orElse("accepted: " + claim());
    }
}
