package org.ellcert.verify.internal.write;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.ellcert.verify.internal.kernel.rules.ProofRule;
import org.ellcert.verify.internal.kernel.rules.SumRule;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;

/** Passes over the steps of a proof, for writers. */
final class Replays {
    interface Listener {
        void accept(Step step) throws IOException;
    }

    private Replays() {}

    /**
     * Checks the proof again while replaying it. The completion is told the bounds that a weak sum used just before the
     * listener receives that step.
     */
    static void checked(Model model, Proof proof, SumRule.Completion completion, Listener listener) throws IOException {
        Proof.Steps heard = (same, checker) -> proof.steps().replay(same, step -> {
            checker.accept(step);
            tell(listener, step);
        });
        try {
            ProofRule.check(model, proof.withSteps(heard), completion)
                    .rejection()
                    .ifPresent(fault -> {
                        throw new IllegalStateException(
                                "the steps have changed since they were accepted: " + fault.reason());
                    });
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    static void plain(Model model, Proof proof, Listener listener) throws IOException {
        try {
            proof.steps().replay(model, step -> tell(listener, step));
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private static void tell(Listener listener, Step step) {
        Checkpoint.poll();
        try {
            listener.accept(step);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
