package org.ellcert.engine.internal.explain;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.proof.Subsystem;

/** The content of an {@link InfeasibleSubsystem}, whose methods describe it. Its proofs are about the whole model. */
public record Clash(
        Model model,
        List<Inequality> members,
        List<Inequality> background,
        List<String> integers,
        boolean irreducible,
        Optional<Accepted> proof,
        Optional<Conflict> conflict,
        Optional<IntegerVerification> integerProof) {
    /** Takes multipliers that hold for a part of the model. */
    static Clash of(Model model, Accepted ofPart, Predicate<Inequality> kept) {
        Accepted proof = ofPart.model() == model ? ofPart : (Accepted) Verifier.verify(model, ofPart.certificate());
        return of(model, sides(proof), List.of(), kept, Optional.of(proof), Optional.empty());
    }

    static Clash of(
            Model model,
            List<Inequality> sides,
            List<String> integers,
            Predicate<Inequality> kept,
            Optional<Accepted> proof,
            Optional<IntegerVerification> integerProof) {
        return new Clash(
                model,
                sides.stream().filter(kept.negate()).toList(),
                sides.stream().filter(kept).toList(),
                integers,
                false,
                proof,
                Optional.empty(),
                integerProof);
    }

    static List<Inequality> sides(Accepted farkas) {
        return ((FarkasCertificate) farkas.certificate())
                .multipliers().stream().map(Multiplier::inequality).toList();
    }

    /** Returns the same as a conflict of a model with further sides. */
    public Clash about(Model whole) {
        return new Clash(
                whole,
                members,
                background,
                integers,
                irreducible,
                proof.map(own -> (Accepted) Verifier.verify(whole, own.certificate())),
                Optional.empty(),
                integerProof.map(own -> Verifier.verifyInteger(whole, own.certificate())));
    }

    Clash proved(Optional<Conflict> byRank) {
        return new Clash(model, members, background, integers, true, proof, byRank, integerProof);
    }

    List<Inequality> sides() {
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
