package org.ellcert.engine.internal.question.explain;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.mip.solver.IntegerSolver;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.ConflictVerifier;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedConflict;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Makes a conflict irreducible with the deletion filter (Chinneck and Dravnieks, 1991). It drops conditions, several at
 * a time while that succeeds, and checks whether the rest is still infeasible. For each condition that stays, it
 * gives the verifier a solution of all the others. The filter is needed where
 * the rank test does not apply: with kept sides, and with integer variables.
 */
final class DeletionFilter {
    private final ConflictVerifier verifier;
    private final long mostNodes;
    private final Consumer<ProvedConflict> onBetter;
    private ProvedConflict conflict;

    /** The conditions that could not be dropped. Each is an {@link Inequality}, or the name of an integer variable. */
    private final Set<Object> staying = new HashSet<>();

    DeletionFilter(ProvedConflict start, ConflictVerifier verifier, long mostNodes, Consumer<ProvedConflict> onBetter) {
        conflict = start;
        this.verifier = verifier;
        this.mostNodes = mostNodes;
        this.onBetter = onBetter;
    }

    /**
     * Returns the conflict of an integer proof about a part of the model. Such a proof may use any bound of the
     * variables in its rows, so the conflict includes them all. If it uses even more, the conflict is the whole part.
     */
    static ProvedConflict ofIntegers(ConflictVerifier verifier, Subsystem part, IntegerVerification proof) {
        Proof lifted = part.lift((Proof) proof.certificate());
        List<Variable> variables =
                Sides.variables(part.model(), proof.premises()).toList();
        List<Inequality> sides = Stream.concat(
                        proof.premises().stream(), variables.stream().flatMap(Sides::of))
                .toList();
        return verifier.ofSteps(lifted, sides, integers(variables))
                .or(() -> verifier.ofSteps(
                        lifted,
                        Sides.of(part.model()).toList(),
                        integers(part.model().variables())))
                .orElseThrow();
    }

    private static List<String> integers(List<Variable> variables) {
        return variables.stream().filter(Variable::integer).map(Variable::name).toList();
    }

    void run() {
        int chunk = 1;
        for (List<Object> open = open(); !open.isEmpty(); open = open()) {
            Set<Object> dropped = Set.copyOf(open.subList(0, Math.min(chunk, open.size())));
            boolean gone = drop(dropped);
            if (!gone && dropped.size() == 1) {
                staying.addAll(dropped);
            }
            chunk = gone ? 2 * dropped.size() : Math.max(1, dropped.size() / 2);
        }
    }

    /**
     * Returns the conditions that are still to be tried. Rows come first, since dropping one also drops bounds.
     * Integrality comes before the bounds, since unbounded integer variables are hard to decide.
     */
    private List<Object> open() {
        Predicate<Inequality> isRow = side -> side.kind() == Inequality.Kind.ROW;
        return Stream.<Stream<?>>of(
                        conflict.members().stream().filter(isRow),
                        conflict.integers().stream(),
                        conflict.members().stream().filter(isRow.negate()))
                .<Object>flatMap(conditions -> conditions)
                .filter(condition -> !staying.contains(condition))
                .toList();
    }

    /**
     * Decides the conflict without the dropped conditions, and returns whether that is infeasible and has become the
     * conflict. A solution without a single condition is the witness that it is needed.
     */
    private boolean drop(Set<Object> dropped) {
        Subsystem part = conflict.without(dropped);
        Accepted relaxed = Pipeline.decide(part.model()).orElseThrow();
        if (!(relaxed.certificate() instanceof PointCertificate point)) {
            improve(verifier.ofMultipliers(relaxed).orElseThrow().within(conflict));
            return true;
        }
        Optional<PointCertificate> witness = Optional.of(point);
        if (Checks.wholePointFault(part.model(), point).isPresent()) {
            Optional<IntegerVerification> proof = IntegerSolver.attempt(part.model(), mostNodes);
            witness = proof.flatMap(found -> found.certificate().point());
            if (proof.isPresent() && witness.isEmpty()) {
                improve(ofIntegers(verifier, part, proof.get()).within(conflict));
                return true;
            }
        }
        witness.filter(any -> dropped.size() == 1)
                .flatMap(solution -> conflict.needing(dropped.iterator().next(), solution))
                .ifPresent(this::improve);
        return false;
    }

    private void improve(ProvedConflict better) {
        conflict = better;
        onBetter.accept(better);
    }
}
