package org.ellcert.engine.internal.question.explain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.mip.solver.IntegerSolver;
import org.ellcert.engine.internal.mip.solver.Trials;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Variable;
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
 *
 * <p>All trials are made on one warm LP. A first pass in doubles finds most of what can go, so that one proof does for
 * all of that.
 */
final class DeletionFilter {
    private final ConflictVerifier verifier;
    private final long mostNodes;
    private final Consumer<ProvedConflict> onBetter;
    private final ProvedConflict start;
    private final Trials trials;
    private ProvedConflict conflict;

    /** The conditions that could not be dropped. Each is an {@link Inequality}, or the name of an integer variable. */
    private final Set<Object> staying = new HashSet<>();

    DeletionFilter(
            ProvedConflict start,
            ConflictVerifier verifier,
            Ledger ledger,
            long mostNodes,
            Consumer<ProvedConflict> onBetter) {
        this.start = start;
        conflict = start;
        this.verifier = verifier;
        this.mostNodes = mostNodes;
        this.onBetter = onBetter;
        trials = new Trials(start.without(Set.of()).model(), ledger);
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
        if (!start.integers().isEmpty()) {
            sieve();
        }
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

    /** Proves the smallest result of the filter in doubles that can be proved. */
    private void sieve() {
        Deque<Set<Object>> results = new ArrayDeque<>();
        Set<Object> dropped = new HashSet<>();
        for (List<?> group : groups(start)) {
            if (dropped.addAll(trials.sieve(group, mostNodes))) {
                results.push(Set.copyOf(dropped));
            }
        }
        while (!results.isEmpty() && !drop(results.peek())) {
            results.pop();
        }
    }

    /**
     * Returns the conditions in the order of their trials. Rows come first, since dropping one also drops bounds.
     * Integrality comes before the bounds, since unbounded integer variables are hard to decide.
     */
    private static List<List<?>> groups(ProvedConflict of) {
        Predicate<Inequality> isRow = side -> side.kind() == Inequality.Kind.ROW;
        return List.of(
                of.members().stream().filter(isRow).toList(),
                of.integers(),
                of.members().stream().filter(isRow.negate()).toList());
    }

    private static Stream<Object> conditions(ProvedConflict of) {
        return groups(of).stream().flatMap(List::stream);
    }

    /** Returns the conditions that are still to be tried. */
    private List<Object> open() {
        return conditions(conflict)
                .filter(condition -> !staying.contains(condition))
                .toList();
    }

    /**
     * Decides the conflict without the dropped conditions, and returns whether that is infeasible and has become the
     * conflict. A solution without a single condition is the witness that it is needed.
     */
    private boolean drop(Set<Object> dropped) {
        Set<Object> left = conditions(conflict).collect(Collectors.toSet());
        trials.drop(conditions(start)
                .filter(condition -> dropped.contains(condition) || !left.contains(condition))
                .toList());
        Optional<PointCertificate> witness =
                dropped.size() == 1 ? trials.pointWithout(dropped.iterator().next()) : Optional.empty();
        if (witness.isEmpty() && trials.search(mostNodes) == Trials.Result.FEASIBLE) {
            if (dropped.size() > 1) {
                return false;
            }
            witness = trials.point();
        }
        Subsystem part = conflict.without(dropped);
        if (witness.isEmpty()) {
            Optional<FarkasCertificate> farkas = trials.farkas(true);
            if (farkas.isPresent()) {
                improve(verifier.ofMultipliers((Accepted) Verifier.verify(verifier.model(), farkas.get()))
                        .orElseThrow()
                        .within(conflict));
                return true;
            }
            Optional<IntegerVerification> proof =
                    IntegerSolver.attempt(part.model(), mostNodes).filter(IntegerVerification::isAccepted);
            witness = proof.flatMap(found -> found.certificate().point());
            if (proof.isPresent() && witness.isEmpty()) {
                improve(ofIntegers(verifier, part, proof.get()).within(conflict));
                return true;
            }
        }
        witness.filter(any -> dropped.size() == 1)
                .flatMap(solution -> conflict.needing(dropped.iterator().next(), within(part.model(), solution)))
                .ifPresent(this::improve);
        return false;
    }

    private static PointCertificate within(Model part, PointCertificate point) {
        return Certificates.point(part, Points.inModelOrder(part, point));
    }

    private void improve(ProvedConflict better) {
        conflict = better;
        onBetter.accept(better);
    }
}
