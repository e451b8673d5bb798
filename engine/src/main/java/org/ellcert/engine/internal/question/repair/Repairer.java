package org.ellcert.engine.internal.question.repair;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.Options;
import org.ellcert.engine.Repair;
import org.ellcert.engine.RepairTerms;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.mip.solver.Component;
import org.ellcert.engine.internal.mip.tree.OutOfReach;
import org.ellcert.engine.internal.question.explain.Diagnoser;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.ConflictVerifier;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.ProvedConflict;
import org.ellcert.verify.shared.proof.RepairProof;

/** Finds a model's least repair. Every repair and every bound passes the verifier before it is kept. */
public final class Repairer {
    /** The content of a {@link Repair}, whose methods describe it. */
    public record Result(
            Optional<Diagnoser.State> diagnosis,
            Optional<RepairVerification> proof,
            Optional<ProvedConflict> obstacle,
            Optional<String> unfinished) {}

    private static final Duration TIME_FOR_A_COUNT = Duration.ofSeconds(30);

    /** A model with integers is repaired as a whole if none of its independent parts has more rows. */
    private static final int FEW_ROWS_WITH_INTEGERS = 100;

    private final Model model;
    private final Map<Inequality, Rational> prices = new LinkedHashMap<>();
    private final boolean byCount;
    private final Subproblems subproblems;
    private final boolean hasTimeLimit;
    private final Duration timeForACount;

    private List<Inequality> scope = List.of();
    private Optional<Diagnoser.State> diagnosis = Optional.empty();
    private Optional<RepairVerification> proof = Optional.empty();
    private Optional<ProvedConflict> obstacle = Optional.empty();

    private Repairer(Model model, RepairTerms terms, Options options, Duration timeForACount) {
        Methods.requireAutomatic(options, "repair");
        this.model = model;
        byCount = terms.measure() == RepairTerms.Measure.COUNT;
        subproblems = new Subproblems(options);
        hasTimeLimit = options.timeLimit().isPresent();
        this.timeForACount = timeForACount;
        Sides.of(model).filter(terms.movable()).forEach(side -> {
            Rational weight = requireNonNull(terms.weights().apply(side), "a weight");
            if (weight.signum() <= 0) {
                throw new IllegalArgumentException("the weight of " + side + " must be positive, not " + weight);
            }
            Rational size = Collections.max(
                    List.of(Rational.ONE, Sides.value(model, side).orElseThrow().abs()));
            prices.put(side, terms.measure() == RepairTerms.Measure.RELATIVE ? weight.divide(size) : weight);
        });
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
        return new Result(diagnosis, proof, obstacle, unfinished);
    }

    private void run() {
        boolean large = Relaxations.hasIntegers(model)
                ? Component.of(model.withObjective(Objective.NONE)).stream()
                        .anyMatch(part -> part.model().rows().size() > FEW_ROWS_WITH_INTEGERS)
                : model.nonzeros() > ElasticRepair.MOST_NONZEROS_FOR_EXACTNESS;
        if (Relaxations.hasIntegers(model) && (hasTimeLimit || !large)) {
            keepRoundedPoint();
        }
        Diagnoser.State own = subproblems.diagnose(model);
        diagnosis = Optional.of(own);
        if (own.conflicts().isEmpty()) {
            keep(new RepairCandidate(List.of(), own.solution()), Rational.ZERO, List.of(), Optional.empty());
            return;
        }
        Optional<LocalRepair.Found> local = large
                ? new LocalRepair(model, prices, subproblems)
                        .from(own.conflicts().get(0))
                : Optional.empty();
        if (local.isPresent() && !byCount) {
            scope = local.get().scope();
            keep(
                    local.get().candidate(),
                    local.get().ofPart().lower(),
                    List.of(),
                    local.get().ofPart().bound());
        } else if (local.isPresent()) {
            findFewest(local.get().candidate());
        } else {
            repairWholeModel();
        }
    }

    /**
     * The verdict on a model with integers may take longer than the limit. A rounded solution of its relaxation is a
     * repair to show until then, if all the sides that it breaks may move.
     */
    private void keepRoundedPoint() {
        if (!(Pipeline.decide(model).map(Verification.Accepted::certificate).orElse(null)
                instanceof PointCertificate relaxed)) {
            return;
        }
        Rational[] values = Points.inModelOrder(model, relaxed);
        Rational half = Rational.of(1, 2);
        Arrays.setAll(
                values, j -> model.variables().get(j).integer() ? Fractions.whole(values[j].add(half), -1) : values[j]);
        RepairCandidate rounded = RepairCandidate.around(model, Certificates.point(model, values), prices.keySet());
        if (!rounded.changes().isEmpty()
                && Checks.wholePointFault(Checks.mended(model, rounded.changes()), rounded.point())
                        .isEmpty()) {
            keep(rounded, Rational.ZERO, List.of(), Optional.empty());
        }
    }

    private void repairWholeModel() {
        ElasticRepair least = new ElasticRepair(model, prices, subproblems);
        if (!least.exists()) {
            obstacle = new ConflictVerifier(model, side -> false)
                    .adopt(subproblems
                            .diagnose(Sides.without(model, prices::containsKey))
                            .conflicts()
                            .get(0))
                    .filter(conflict -> conflict.sides().stream().noneMatch(prices::containsKey));
            if (obstacle.isEmpty()) {
                throw new OutOfReach(
                        "the verifier rejected the proof that no repair exists, which is a fault in ellcert");
            }
        } else if (byCount) {
            findFewest(least.sparse());
        } else {
            // The first repair is verified too if a limit has ended the search, or may end it while it is made sparse.
            if (hasTimeLimit || least.reason().isPresent()) {
                keep(least.first(), least.lower(), List.of(), least.bound());
            }
            least.reason().ifPresent(reason -> {
                throw new OutOfReach(
                        hasTimeLimit
                                ? "in the search, which gets only part of the time so that its result can be verified, "
                                        + reason
                                : reason);
            });
            keep(least.sparse(), least.lower(), List.of(), least.bound());
        }
    }

    private void findFewest(RepairCandidate start) {
        keep(start, Rational.ZERO, List.of(), Optional.empty());
        HittingSetSearch search = new HittingSetSearch(model, prices, subproblems, start, this::keep);
        if (!Limits.attempt(hasTimeLimit ? null : timeForACount, search::run)) {
            throw new OutOfReach("the default time limit of " + timeForACount.toSeconds()
                    + " s for finding the fewest changes was reached");
        }
    }

    /** Verifies a repair with its bound, and makes it the result. */
    private void keep(
            RepairCandidate candidate, Rational lower, List<RepairProof.Obstacle> conflicts, Optional<Evidence> bound) {
        RepairProof claim = new RepairProof(
                prices,
                byCount,
                Relaxations.hasIntegers(model),
                candidate.changes(),
                candidate.point(),
                Fractions.shortened(Checks.cost(candidate.changes(), prices, byCount)),
                lower,
                conflicts,
                scope,
                bound);
        if (proof.map(RepairVerification::certificate)
                .filter(known ->
                        known.changes().equals(claim.changes()) && known.lower().equals(lower))
                .isPresent()) {
            return;
        }
        RepairVerification checked = Verifier.verifyRepair(model, claim);
        if (!checked.isAccepted()) {
            throw new OutOfReach("the verifier has " + checked + ", which is a fault in ellcert");
        }
        proof = Optional.of(checked);
    }
}
