package org.ellcert.engine.internal.question.repair;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ellcert.engine.Options;
import org.ellcert.engine.RepairTerms;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.mip.solver.Component;
import org.ellcert.engine.internal.mip.solver.IntegerFindings;
import org.ellcert.engine.internal.mip.solver.IntegerSolver;
import org.ellcert.engine.internal.mip.tree.OutOfReach;
import org.ellcert.engine.internal.question.explain.Diagnoser;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.ConflictVerifier;
import org.ellcert.verify.shared.proof.ProvedConflict;
import org.ellcert.verify.shared.proof.RepairProof;
import org.jspecify.annotations.Nullable;

/** Finds a model's least repair. Every repair and every bound passes the verifier before it is kept. */
public final class Repairer {
    /** The content of a {@link Repair}, whose methods describe it. */
    public record Result(
            Optional<Verdict> verdict,
            Optional<RepairVerification> proof,
            Optional<ProvedConflict> obstacle,
            Optional<String> unfinished) {}

    private static final Duration TIME_FOR_A_COUNT = Duration.ofSeconds(30);

    /** A model with integers is repaired as a whole if none of its independent parts has more rows. */
    private static final int FEW_ROWS_WITH_INTEGERS = 100;

    /** The search for a first repair with integers gives up after this many nodes. */
    private static final int MOST_NODES_FOR_A_START = 200;

    /** A later repair is sparser, and replaces the one at hand unless it costs more by this factor. */
    private static final double AS_GOOD = 1 + 1e-6;

    private final Model model;
    private final Prices prices;
    private final boolean byCount;
    private final boolean integer;
    private final Subproblems subproblems;
    private final Ledger ledger;
    private final boolean hasTimeLimit;
    private final Duration timeForACount;

    private Optional<Verdict> verdict = Optional.empty();
    private Optional<Repaired> best = Optional.empty();
    private Optional<RepairVerification> proof = Optional.empty();
    private Optional<ProvedConflict> obstacle = Optional.empty();

    private Repairer(Model model, RepairTerms terms, Options options, Duration timeForACount) {
        Methods.requireAutomatic(options, "repair");
        this.model = model;
        prices = Prices.of(model, terms);
        byCount = terms.measure() == RepairTerms.Measure.COUNT;
        integer = Relaxations.hasIntegers(model);
        subproblems = new Subproblems(options);
        ledger = new Ledger(subproblems.unlimited());
        hasTimeLimit = options.timeLimit().isPresent();
        this.timeForACount = timeForACount;
    }

    public static Result repair(Model model, RepairTerms terms, Options options) {
        return repair(model, terms, options, TIME_FOR_A_COUNT);
    }

    /** Repairs a model, and allows the search for the fewest changes the given time if the options have no limit. */
    static Result repair(Model model, RepairTerms terms, Options options, Duration timeForACount) {
        Repairer repairer = new Repairer(model, terms, options, timeForACount);
        Function<String, Result> stopped = reason -> repairer.result(Optional.of(reason));
        return Limits.run(
                options,
                () -> {
                    try {
                        repairer.run();
                        return repairer.result(Optional.empty());
                    } catch (OutOfReach e) {
                        Checkpoint.poll();
                        return stopped.apply("" + e.getMessage());
                    }
                },
                stopped);
    }

    private Result result(Optional<String> unfinished) {
        return new Result(verdict, proof, obstacle, unfinished);
    }

    private void run() {
        Accepted relaxed = Pipeline.decide(model, ledger).orElseThrow(() -> new OutOfReach(Pipeline.FAULT));
        if (!integer || relaxed.verdict() == Verdict.INFEASIBLE) {
            verdict = Optional.of(relaxed.verdict());
        }
        Optional<Repaired> least =
                integer ? withIntegers(relaxed) : linear(relaxed.certificate(), hasTimeLimit ? this::keepEarly : null);
        if (least.isEmpty()) {
            findObstacle();
        } else if (byCount && !least.get().candidate().changes().isEmpty()) {
            keepEarly(least.get());
            HittingSetSearch search =
                    new HittingSetSearch(prices, subproblems, best.orElseThrow().candidate(), this::keep);
            if (!Limits.attempt(hasTimeLimit ? null : timeForACount, search::run)) {
                throw new OutOfReach("the default time limit of " + timeForACount.toSeconds()
                        + " s for finding the fewest changes was reached");
            }
        } else {
            keep(least.get());
        }
    }

    private static Optional<Repaired> unchanged(PointCertificate solution) {
        return Optional.of(new Repaired(new RepairCandidate(List.of(), solution), Bound.NONE));
    }

    private Optional<Repaired> linear(Certificate relaxed, @Nullable Consumer<Repaired> early) {
        if (relaxed instanceof FarkasCertificate conflict) {
            return new LinearRepair(prices, ledger, early).from(conflict);
        }
        return unchanged((PointCertificate) relaxed);
    }

    private Optional<Repaired> withIntegers(Accepted relaxed) {
        boolean large = Component.mostRows(model) > FEW_ROWS_WITH_INTEGERS;
        if (hasTimeLimit || !large) {
            standBy(relaxed.certificate());
        }
        Optional<Repaired> local = Optional.empty();
        if (large) {
            Diagnoser.State own = subproblems.diagnose(model);
            verdict = own.verdict();
            if (own.conflicts().isEmpty()) {
                return unchanged(own.solution());
            }
            local = integerRepair().locally(own.conflicts().get(0));
        } else if (verdict.isEmpty()) {
            IntegerFindings own = IntegerSolver.decide(model, subproblems.unlimited(), null);
            Checkpoint.poll();
            verdict = own.facts().feasibility();
            if (own.point().isPresent()) {
                return unchanged(own.point().get());
            }
            own.reason().ifPresent(reason -> {
                throw new OutOfReach(reason);
            });
        }
        return local.or(() -> integerRepair().ofWhole());
    }

    private IntegerRepair integerRepair() {
        return new IntegerRepair(prices, subproblems, best.map(Repaired::candidate), this::keepEarly);
    }

    /**
     * The search with integers may take longer than the limit, even for its verdict. Until then the relaxation gives
     * the bound, and its rounded solution the repair. If that breaks a side that may not move, a short search replaces it.
     */
    private void standBy(Certificate relaxed) {
        linear(relaxed, null).ifPresent(least -> {
            Rational[] values = Points.inModelOrder(model, least.candidate().point());
            Rational half = Rational.of(1, 2);
            Arrays.setAll(
                    values,
                    j -> model.variables().get(j).integer() ? Fractions.whole(values[j].add(half), -1) : values[j]);
            Model immovable = Sides.without(model, prices.byName()::containsKey);
            Optional.of(Certificates.point(model, values))
                    .filter(rounded ->
                            Checks.wholePointFault(immovable, rounded).isEmpty())
                    .or(() -> IntegerSolver.attempt(immovable, MOST_NODES_FOR_A_START)
                            .filter(IntegerVerification::isAccepted)
                            .flatMap(found -> found.certificate().point()))
                    .map(point -> RepairCandidate.around(
                            model,
                            Points.inModelOrder(model, point),
                            prices.byName().keySet()))
                    .filter(repair -> !repair.changes().isEmpty())
                    .ifPresent(repair -> keepEarly(new Repaired(repair, least.bound())));
        });
    }

    private void findObstacle() {
        obstacle = subproblems.diagnose(Sides.without(model, prices.byName()::containsKey)).conflicts().stream()
                .findFirst()
                .flatMap(new ConflictVerifier(model, side -> false)::adopt)
                .filter(conflict -> conflict.sides().stream().noneMatch(prices.byName()::containsKey));
        if (obstacle.isEmpty()) {
            throw new OutOfReach("the verifier rejected the proof that no repair exists, which is a fault in ellcert");
        }
    }

    /** Keeps a result of the search for the least total change, whose bound says nothing about a count. */
    private void keepEarly(Repaired found) {
        boolean first = best.isEmpty();
        keep(byCount ? new Repaired(found.candidate(), Bound.NONE) : found);
        if (byCount && first && hasTimeLimit && !integer) {
            // The limit may fall before the search for the fewest changes begins.
            new HittingSetSearch(prices, subproblems, found.candidate(), this::keep).boundOnce();
        }
    }

    /** Pairs the better repair with the better bound, verifies them, and makes them the result. */
    private void keep(Repaired found) {
        Repaired known = best.orElse(found);
        RepairCandidate repair = cost(found.candidate()).estimate()
                        > AS_GOOD * cost(known.candidate()).estimate()
                ? known.candidate()
                : found.candidate();
        Bound bound = found.bound().lower().compareTo(known.bound().lower()) > 0 ? found.bound() : known.bound();
        if (best.isPresent()
                && repair.changes().equals(known.candidate().changes())
                && bound.lower().equals(known.bound().lower())) {
            return;
        }
        RepairVerification checked = ledger.verifying(() -> Verifier.verifyRepair(
                model,
                new RepairProof(
                        prices.byName(),
                        byCount,
                        integer,
                        repair.changes(),
                        repair.point(),
                        cost(repair),
                        bound.lower(),
                        bound.conflicts(),
                        bound.scope(),
                        bound.evidence())));
        if (!checked.isAccepted()) {
            throw new OutOfReach("the verifier has " + checked + ", which is a fault in ellcert");
        }
        best = Optional.of(new Repaired(repair, bound));
        proof = Optional.of(checked);
    }

    private Rational cost(RepairCandidate repair) {
        return Fractions.shortened(Checks.cost(repair.changes(), prices.byName(), byCount));
    }
}
