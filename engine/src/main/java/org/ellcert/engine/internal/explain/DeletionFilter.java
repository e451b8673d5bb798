package org.ellcert.engine.internal.explain;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ellcert.engine.internal.integer.IntegerSolver;
import org.ellcert.engine.internal.pipeline.Pipeline;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Makes a conflict irreducible with the deletion filter (Chinneck and Dravnieks, 1991). It drops conditions, several at
 * a time while that succeeds, and checks whether the rest is still infeasible. The result counts as irreducible only
 * if, for each condition that stays, the verifier has accepted a solution of all the others. The filter is needed where
 * the rank test does not apply: with kept sides, and with integer variables.
 */
final class DeletionFilter {
    private final Model model;
    private final Predicate<Inequality> kept;
    private final List<Inequality> background;
    private final long mostNodes;
    private final Consumer<ProvedConflict> onBetter;
    private ProvedConflict conflict;

    /** The conditions that could not be dropped. Each is an {@link Inequality}, or the name of an integer variable. */
    private final Set<Object> staying = new HashSet<>();

    private boolean proved = true;

    DeletionFilter(
            ProvedConflict start, Predicate<Inequality> kept, long mostNodes, Consumer<ProvedConflict> onBetter) {
        conflict = start;
        model = start.model();
        this.kept = kept;
        this.mostNodes = mostNodes;
        this.onBetter = onBetter;
        background = Sides.of(model).filter(kept).toList();
    }

    /**
     * Returns the conflict of an integer proof about a part of the model. Such a proof may use any bound of the
     * variables in its rows, so the conflict includes them all.
     */
    static ProvedConflict ofIntegers(
            Model model, Subsystem part, IntegerVerification proof, Predicate<Inequality> kept) {
        List<Variable> variables =
                Sides.variables(part.model(), proof.premises()).toList();
        List<Inequality> sides = Stream.concat(
                        proof.premises().stream(), variables.stream().flatMap(Sides::of))
                .distinct()
                .toList();
        IntegerVerification lifted = ProvedConflict.acceptedFor(model, part.lift((Proof) proof.certificate()));
        return ProvedConflict.of(
                model,
                sides,
                variables.stream().filter(Variable::integer).map(Variable::name).toList(),
                kept,
                Optional.empty(),
                Optional.of(lifted));
    }

    void run() {
        int chunk = 1;
        for (List<Object> open = open(); !open.isEmpty(); open = open()) {
            Set<Object> dropped = Set.copyOf(open.subList(0, Math.min(chunk, open.size())));
            Optional<Verdict> verdict = without(dropped);
            boolean gone = verdict.equals(Optional.of(Verdict.INFEASIBLE));
            if (!gone && dropped.size() == 1) {
                staying.addAll(dropped);
                proved &= verdict.isPresent();
            }
            chunk = gone ? 2 * dropped.size() : Math.max(1, dropped.size() / 2);
        }
        if (proved) {
            onBetter.accept(conflict.proved(Optional.empty()));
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
     * Decides the conflict without the dropped conditions, and continues with the smaller conflict if that is
     * infeasible. Returns nothing if the node limit was reached.
     */
    private Optional<Verdict> without(Set<Object> dropped) {
        Set<String> integers = Set.copyOf(conflict.integers());
        Subsystem part = Subsystem.of(
                model,
                Stream.concat(conflict.members().stream().filter(side -> !dropped.contains(side)), background.stream())
                        .toList(),
                name -> integers.contains(name) && !dropped.contains(name));
        Accepted relaxed = Pipeline.decide(part.model()).orElseThrow();
        if (relaxed.verdict() == Verdict.INFEASIBLE) {
            conflict = ProvedConflict.of(model, relaxed, kept);
        } else if (Checks.wholePointFault(part.model(), (PointCertificate) relaxed.certificate())
                .isEmpty()) {
            return Optional.of(Verdict.FEASIBLE);
        } else {
            Optional<IntegerVerification> proof = IntegerSolver.attempt(part.model(), mostNodes);
            if (proof.isEmpty() || proof.get().certificate().point().isPresent()) {
                return proof.map(solution -> Verdict.FEASIBLE);
            }
            conflict = ofIntegers(model, part, proof.get(), kept);
        }
        onBetter.accept(conflict);
        return Optional.of(Verdict.INFEASIBLE);
    }
}
