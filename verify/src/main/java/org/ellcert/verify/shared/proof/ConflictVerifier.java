package org.ellcert.verify.shared.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.internal.kernel.rules.PointRule;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.model.Sides;

/**
 * Makes the {@link ProvedConflict}s of one model, of which some sides are kept as background. The evidence may have
 * been found in any part of the model; it is checked against the model itself, and refused with an empty result.
 */
public final class ConflictVerifier {
    private final Model model;
    private final Set<Inequality> kept;

    public ConflictVerifier(Model model, Predicate<Inequality> kept) {
        this.model = model;
        this.kept = Collections.unmodifiableSet(Sides.of(model).filter(kept).collect(Collectors.toSet()));
    }

    public Model model() {
        return model;
    }

    /** Returns the sides that a proof may use, but that are never members. */
    public Set<Inequality> kept() {
        return kept;
    }

    /** Returns the conflict among the sides that have a Farkas multiplier. */
    public Optional<ProvedConflict> ofMultipliers(Accepted ofPart) {
        Verification checked = ofPart.model().equals(model) ? ofPart : Verifier.verify(model, ofPart.certificate());
        if (checked instanceof Accepted proof && proof.certificate() instanceof FarkasCertificate farkas) {
            List<Inequality> sides =
                    farkas.multipliers().stream().map(Multiplier::inequality).toList();
            return Optional.of(new ProvedConflict(this, sides, List.of(), Optional.of(proof), Optional.empty()));
        }
        return Optional.empty();
    }

    /** Likewise, and irreducible unless sides are kept: the rank test says nothing about those. */
    public Optional<ProvedConflict> ofRank(Conflict ofPart) {
        return ofMultipliers(ofPart.proof())
                .map(conflict -> kept.isEmpty() && isAlike(conflict.subsystem().model(), ofPart.subsystem())
                        ? conflict.irreducibleBy(Optional.of(ofPart))
                        : conflict);
    }

    /** Returns the conflict of these sides and integer variables, if the steps refute them without any others. */
    public Optional<ProvedConflict> ofSteps(Proof proof, List<Inequality> sides, List<String> integers) {
        if (proof.verdict() != IntegerVerdict.INFEASIBLE
                || sides.stream().anyMatch(side -> Sides.value(model, side).isEmpty())
                || !Verifier.verifyInteger(only(Set.copyOf(integers), new HashSet<>(sides)), proof)
                        .isAccepted()) {
            return Optional.empty();
        }
        return Optional.of(Verifier.verifyInteger(model, proof))
                .filter(IntegerVerification::isAccepted)
                .map(whole -> new ProvedConflict(this, sides, integers, Optional.empty(), Optional.of(whole)));
    }

    /** Returns the whole model as a conflict. That takes no further check, so a limit cannot come between. */
    public Optional<ProvedConflict> ofWhole(IntegerVerification proof) {
        if (!proof.isAccepted()
                || !proof.model().equals(model)
                || proof.certificate().verdict() != IntegerVerdict.INFEASIBLE) {
            return Optional.empty();
        }
        List<String> integers = model.variables().stream()
                .filter(Variable::integer)
                .map(Variable::name)
                .toList();
        return Optional.of(
                new ProvedConflict(this, Sides.of(model).toList(), integers, Optional.empty(), Optional.of(proof)));
    }

    /** Unlike a {@link Subsystem}, this has all variables in their places, as the steps of a proof need. */
    private Model only(Set<String> integers, Set<Inequality> sides) {
        Model part = Sides.without(model, side -> !sides.contains(side));
        List<Variable> variables = part.variables().stream()
                .map(v -> new Variable(v.name(), v.bounds(), v.integer() && integers.contains(v.name()), 0, 0))
                .toList();
        return Model.of(variables, part.rows(), Origin.CODE);
    }

    /** Returns a conflict of a part of the model as one of the model. It stays irreducible if no side is kept. */
    public Optional<ProvedConflict> adopt(ProvedConflict ofPart) {
        Optional<ProvedConflict> own = ofPart.proof().isPresent()
                ? ofMultipliers(ofPart.proof().get())
                : ofSteps((Proof) ofPart.integerProof().orElseThrow().certificate(), ofPart.sides(), ofPart.integers());
        return own.map(conflict -> ofPart.isIrreducible()
                        && ofPart.background().isEmpty()
                        && kept.isEmpty()
                        && isAlike(
                                conflict.subsystem().model(), ofPart.subsystem().model())
                ? conflict.irreducibleBy(Optional.empty())
                : conflict);
    }

    private static boolean isAlike(Model one, Model other) {
        return one.variables().equals(other.variables())
                && one.rows().stream()
                        .map(ConflictVerifier::content)
                        .toList()
                        .equals(other.rows().stream()
                                .map(ConflictVerifier::content)
                                .toList());
    }

    private static List<Object> content(Row row) {
        List<Object> content = new ArrayList<>(List.of(row.name(), row.sides()));
        for (int k = 0; k < row.terms().size(); k++) {
            content.add(row.terms().variable(k));
            content.add(row.terms().coefficient(k));
        }
        return content;
    }

    /** Returns whether the point solves the model without the members of these conflicts. */
    public boolean solvesRest(List<ProvedConflict> conflicts, PointCertificate point, boolean integer) {
        Set<Inequality> members = conflicts.stream()
                .flatMap(conflict -> conflict.members().stream())
                .collect(Collectors.toSet());
        Model rest = members.isEmpty() ? model : Sides.without(model, members::contains);
        return (integer ? PointRule.integerFault(rest, point) : PointRule.fault(rest, point)).isEmpty();
    }
}
