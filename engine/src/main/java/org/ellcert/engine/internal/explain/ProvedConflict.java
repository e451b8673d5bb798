package org.ellcert.engine.internal.explain;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * The data of an {@link InfeasibleSubsystem}, whose methods describe the components. Its proofs are verified against
 * the whole model.
 */
public record ProvedConflict(
        Model model,
        List<Inequality> members,
        List<Inequality> background,
        List<String> integers,
        boolean irreducible,
        Optional<Accepted> proof,
        Optional<Conflict> conflict,
        Optional<IntegerVerification> integerProof) {
    /** Returns the conflict of a Farkas certificate that was accepted for the model or for a part of it. */
    static ProvedConflict of(Model model, Accepted ofPart, Predicate<Inequality> kept) {
        Accepted proof = ofPart.model() == model ? ofPart : (Accepted) Verifier.verify(model, ofPart.certificate());
        return of(model, sides(proof), List.of(), kept, Optional.of(proof), Optional.empty());
    }

    static ProvedConflict of(
            Model model,
            List<Inequality> sides,
            List<String> integers,
            Predicate<Inequality> kept,
            Optional<Accepted> proof,
            Optional<IntegerVerification> integerProof) {
        return new ProvedConflict(
                model,
                sides.stream().filter(kept.negate()).toList(),
                sides.stream().filter(kept).toList(),
                integers,
                false,
                proof,
                Optional.empty(),
                integerProof);
    }

    private static List<Inequality> sides(Accepted farkas) {
        return ((FarkasCertificate) farkas.certificate())
                .multipliers().stream().map(Multiplier::inequality).toList();
    }

    /** Returns this conflict with its proof verified against a model that has further sides. */
    public ProvedConflict about(Model whole) {
        return new ProvedConflict(
                whole,
                members,
                background,
                integers,
                irreducible,
                proof.map(own -> (Accepted) Verifier.verify(whole, own.certificate())),
                Optional.empty(),
                integerProof.map(own -> acceptedFor(whole, own.certificate())));
    }

    /** Verifies a proof about a part of a model against the whole model, for which it must hold too. */
    static IntegerVerification acceptedFor(Model whole, IntegerCertificate ofPart) {
        IntegerVerification verification = Verifier.verifyInteger(whole, ofPart);
        if (!verification.isAccepted()) {
            throw new IllegalStateException("a proof about a part of the model is " + verification);
        }
        return verification;
    }

    /** Returns this conflict marked as irreducible, with the verifier's proof by rank if that is how it was shown. */
    ProvedConflict proved(Optional<Conflict> byRank) {
        return new ProvedConflict(model, members, background, integers, true, proof, byRank, integerProof);
    }

    private List<Inequality> sides() {
        return Stream.concat(members.stream(), background.stream()).toList();
    }

    long rowCount() {
        return sides().stream()
                .filter(side -> side.kind() == Inequality.Kind.ROW)
                .count();
    }

    public Subsystem subsystem() {
        return Subsystem.of(model, sides(), Set.copyOf(integers)::contains);
    }
}
