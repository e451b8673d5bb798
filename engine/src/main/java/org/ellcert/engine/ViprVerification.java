package org.ellcert.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.check.ViprCheck;
import org.ellcert.verify.shared.model.Caveats;

/** What the check of a VIPR file found. Immutable. */
public final class ViprVerification {
    private final ViprCheck.Result result;

    ViprVerification(ViprCheck.Result result) {
        this.result = result;
    }

    /** Returns whether the file proves its claim and, if a model was given, is about that model. */
    public boolean isAccepted() {
        return result.rejection().isEmpty();
    }

    /** Returns the first condition that failed, if one did. */
    public Optional<Verification.Rejected> rejection() {
        return result.rejection();
    }

    /** Returns the index, as the file counts, of the constraint at which the check failed, if it failed at one. */
    public OptionalInt failedStep() {
        return result.failedStep();
    }

    /** Returns what the file claims. */
    public IntegerVerdict claim() {
        return result.claim().verdict();
    }

    /**
     * Returns the lower bound that the file claims for the optimum. If a model was given, it refers to the model's
     * objective.
     */
    public Optional<Rational> lower() {
        return result.claim().lower();
    }

    /** Returns the upper bound that the file claims for the optimum, in the same terms as {@link #lower()}. */
    public Optional<Rational> upper() {
        return result.claim().upper();
    }

    /** Returns how many derived constraints were checked. */
    public int derivations() {
        return result.derivations();
    }

    /**
     * Returns the kinds of condition in the model that the file's solutions were not checked against, such as
     * {@code integer}.
     */
    public List<String> relaxations() {
        return result.relaxations();
    }

    /** Returns the warnings about the file, and one if its solutions are only those of a relaxation. */
    public List<String> warnings() {
        return Caveats.warned(result.warnings(), leftOut());
    }

    private List<String> leftOut() {
        return isAccepted() && result.claim().point().isPresent() ? relaxations() : List.of();
    }

    @Override
    public String toString() {
        return rejection()
                .map(fault -> "rejected: " + fault.reason())
                .orElse("accepted: " + claim() + Caveats.of(leftOut()));
    }
}
