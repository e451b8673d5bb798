package org.ellcert.verify;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Caveats;

/** The {@link Verifier}'s answer. */
public sealed interface Verification {
    /** A proved verdict. Only the verifier can make one, so holding it is the proof that the check ran. */
    final class Accepted implements Verification {
        private final Model model;
        private final Certificate certificate;

        Accepted(Model model, Certificate certificate) {
            this.model = model;
            this.certificate = certificate;
        }

        /** Returns the model that the verdict is about. */
        public Model model() {
            return model;
        }

        /** Returns the point or the Farkas multipliers that were checked; for an ellipsoid, those derived from it. */
        public Certificate certificate() {
            return certificate;
        }

        /** Returns what was proved. */
        public Verdict verdict() {
            return certificate.verdict();
        }

        @Override
        public String toString() {
            return "accepted: " + verdict() + Caveats.of(verdict() == Verdict.INFEASIBLE, model.relaxations());
        }
    }

    /**
     * The certificate proves nothing, either way.
     *
     * @param condition the first condition that failed
     * @param reason a sentence that says where and by how much
     * @param amount the size of the miss, where it has one
     */
    record Rejected(Condition condition, String reason, Optional<Rational> amount) implements Verification {
        /** Refuses null. */
        public Rejected {
            requireNonNull(condition, "condition");
            requireNonNull(reason, "reason");
            requireNonNull(amount, "amount");
        }
    }
}
