package org.ellcert.cli.audit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ellcert.cli.text.IntegerText;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.FileAudit;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Relaxations;

/**
 * A model's verified verdict, as an audit reports it.
 *
 * @param leftOut the kinds of condition that it does not honour
 */
record VerifiedVerdict(
        Verdict verdict, List<String> leftOut, Supplier<List<String>> evidence, String checked, Model model) {
    /** Takes the audit, and the kinds of condition that {@code --relax} dropped from the model before it. */
    static Optional<VerifiedVerdict> of(FileAudit audit, List<String> dropped) {
        if (audit.integerProof().isPresent()) {
            IntegerVerification proof = audit.integerProof().get();
            return Optional.of(new VerifiedVerdict(
                    proof.certificate().point().isPresent() ? Verdict.FEASIBLE : Verdict.INFEASIBLE,
                    Relaxations.beyondIntegers(proof.model()),
                    () -> IntegerText.evidence(proof),
                    IntegerText.checked(proof),
                    proof.model()));
        }
        return audit.feasibility().outcome() instanceof Outcome.Decided decided
                ? Optional.of(new VerifiedVerdict(
                        decided.verdict(),
                        dropped.isEmpty() ? decided.proof().model().relaxations() : dropped,
                        () -> ProofText.evidence(decided.proof()),
                        ProofText.checked(decided.proof()),
                        decided.proof().model()))
                : Optional.empty();
    }

    /** Returns whether the model that was audited is itself a relaxation of the user's. */
    boolean isOfRelaxedModel() {
        return !model.relaxations().containsAll(leftOut);
    }

    /** Returns the verdict with the caveat that it needs. */
    String text() {
        return ProofText.verdict(verdict, leftOut);
    }
}
