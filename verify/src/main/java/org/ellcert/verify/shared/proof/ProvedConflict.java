package org.ellcert.verify.shared.proof;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.internal.kernel.rules.PointRule;
import org.ellcert.verify.model.Inequality;

/**
 * Sides and integrality conditions of a model that have no common solution. Only a {@link ConflictVerifier} makes one.
 * Immutable.
 *
 * <p>A member is <em>needed</em> if some point, its witness, satisfies all other members, all kept sides of the model,
 * and the integrality conditions. The same goes for an integrality condition. The conflict is irreducible when all are
 * needed. Each witness is checked as it comes, so that none has to be stored.
 */
public final class ProvedConflict {
    private final ConflictVerifier verifier;
    private final List<Inequality> members;
    private final List<Inequality> background;
    private final List<String> integers;
    private final Optional<Accepted> proof;
    private final Optional<IntegerVerification> integerProof;
    private final Optional<Conflict> byRank;

    /** Each is an {@link Inequality}, or the name of an integer variable. */
    private final Set<Object> needed;

    ProvedConflict(
            ConflictVerifier verifier,
            List<Inequality> sides,
            List<String> integers,
            Optional<Accepted> proof,
            Optional<IntegerVerification> integerProof) {
        this.verifier = verifier;
        members = sides.stream()
                .distinct()
                .filter(side -> !verifier.kept().contains(side))
                .toList();
        background = sides.stream().distinct().filter(verifier.kept()::contains).toList();
        this.integers = List.copyOf(integers);
        this.proof = proof;
        this.integerProof = integerProof;
        byRank = Optional.empty();
        needed = Set.of();
    }

    private ProvedConflict(ProvedConflict base, Stream<?> more, Optional<Conflict> byRank) {
        verifier = base.verifier;
        members = base.members;
        background = base.background;
        integers = base.integers;
        proof = base.proof;
        integerProof = base.integerProof;
        this.byRank = byRank;
        needed = Stream.concat(base.needed.stream(), more).collect(Collectors.toSet());
    }

    ProvedConflict irreducibleBy(Optional<Conflict> rank) {
        return new ProvedConflict(this, conditions(), rank);
    }

    /**
     * Returns this conflict with a condition proved to be needed, or nothing if the point is no witness of that.
     *
     * @param condition a member, or the name of an integer variable
     */
    public Optional<ProvedConflict> needing(Object condition, PointCertificate witness) {
        return PointRule.integerFault(without(Set.of(condition)).model(), witness)
                        .isEmpty()
                ? Optional.of(new ProvedConflict(this, Stream.of(condition), byRank))
                : Optional.empty();
    }

    /** Returns the other members and integrality conditions, with all kept sides of the model. */
    public Subsystem without(Set<?> dropped) {
        Set<String> whole = new HashSet<>(integers);
        return Subsystem.of(
                verifier.model(),
                Stream.concat(members.stream().filter(side -> !dropped.contains(side)), verifier.kept().stream())
                        .toList(),
                name -> whole.contains(name) && !dropped.contains(name));
    }

    /** A witness for a conflict is one for every conflict within it. So this takes over what a larger one needs. */
    public ProvedConflict within(ProvedConflict larger) {
        Set<Object> outer = larger.conditions().collect(Collectors.toSet());
        return larger.verifier.equals(verifier) && conditions().allMatch(outer::contains)
                ? new ProvedConflict(this, larger.needed.stream(), byRank)
                : this;
    }

    private Stream<Object> conditions() {
        return Stream.concat(members.stream(), integers.stream());
    }

    public boolean isIrreducible() {
        return conditions().allMatch(needed::contains);
    }

    public List<Inequality> members() {
        return members;
    }

    /** Returns the kept sides that the proof uses. */
    public List<Inequality> background() {
        return background;
    }

    /** Returns the members and then the background. */
    public List<Inequality> sides() {
        return Stream.concat(members.stream(), background.stream()).toList();
    }

    /** Returns the variables whose integrality the proof may use. */
    public List<String> integers() {
        return integers;
    }

    /** Returns the Farkas proof about the whole model, unless the conflict needs integrality. */
    public Optional<Accepted> proof() {
        return proof;
    }

    /** Returns the steps that refute the whole model, if the conflict needs integrality. */
    public Optional<IntegerVerification> integerProof() {
        return integerProof;
    }

    /** Returns the proof by rank, if that is how the conflict was shown to be irreducible. */
    public Optional<Conflict> byRank() {
        return byRank;
    }

    public Subsystem subsystem() {
        return Subsystem.of(verifier.model(), sides(), new HashSet<>(integers)::contains);
    }
}
