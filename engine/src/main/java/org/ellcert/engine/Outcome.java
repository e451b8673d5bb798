package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.shared.model.Caveats;

/** The result of {@link Ellcert#certify}: {@link Feasible}, {@link Infeasible} or {@link Unknown}. */
public sealed interface Outcome {
    /** Returns the counts and times of the run. */
    Statistics statistics();

    /** Returns the warnings from reading the model, and any about the point that was found. */
    List<String> warnings();

    /** A verdict. It holds the verifier's acceptance, so it cannot be made without one. */
    sealed interface Decided extends Outcome {
        /** Returns the verifier's acceptance. */
        Accepted proof();

        /** Returns the stage that produced the certificate. */
        DecidedBy decidedBy();

        /** Returns the accepted certificate. */
        Certificate certificate();

        /** Returns what was proved. */
        default Verdict verdict() {
            return proof().verdict();
        }
    }

    /**
     * The model's continuous relaxation has a solution.
     *
     * @param proof the verifier's acceptance of a point
     * @param decidedBy the stage that produced the point
     * @param statistics the counts and times of the run
     * @param warnings those from reading the model, any about the point, and one if the model has conditions that were left out
     */
    record Feasible(Accepted proof, DecidedBy decidedBy, Statistics statistics, List<String> warnings)
            implements Decided {
        /** Refuses a proof of the other verdict. */
        public Feasible {
            requireNonNull(decidedBy, "decidedBy");
            requireNonNull(statistics, "statistics");
            requireVerdict(proof, Verdict.FEASIBLE);
            warnings = Caveats.warned(List.copyOf(warnings), proof.model().relaxations());
        }

        @Override
        public PointCertificate certificate() {
            return (PointCertificate) proof.certificate();
        }
    }

    /**
     * The model has no solution.
     *
     * @param proof the verifier's acceptance of Farkas multipliers
     * @param decidedBy the stage that produced the multipliers
     * @param statistics the counts and times of the run
     * @param warnings those from reading the model
     */
    record Infeasible(Accepted proof, DecidedBy decidedBy, Statistics statistics, List<String> warnings)
            implements Decided {
        /** Refuses a proof of the other verdict. */
        public Infeasible {
            requireNonNull(decidedBy, "decidedBy");
            requireNonNull(statistics, "statistics");
            requireVerdict(proof, Verdict.INFEASIBLE);
            warnings = List.copyOf(warnings);
        }

        @Override
        public FarkasCertificate certificate() {
            return (FarkasCertificate) proof.certificate();
        }
    }

    /**
     * Nothing was proved.
     *
     * @param reason why not, such as the limit that was reached
     * @param statistics the counts and times until the run ended
     * @param warnings those from reading the model
     */
    record Unknown(String reason, Statistics statistics, List<String> warnings) implements Outcome {
        /** Copies the list. */
        public Unknown {
            requireNonNull(reason, "reason");
            requireNonNull(statistics, "statistics");
            warnings = List.copyOf(warnings);
        }
    }

    private static void requireVerdict(Accepted proof, Verdict verdict) {
        if (proof.verdict() != verdict) {
            throw new IllegalArgumentException("the proof says " + proof.verdict() + ", not " + verdict);
        }
    }
}
