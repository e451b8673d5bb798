package org.ellcert.engine.internal.question.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ellcert.engine.Diagnosis;
import org.ellcert.engine.Explanation;
import org.ellcert.engine.Inquiry;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.engine.internal.mip.solver.IntegerFindings;
import org.ellcert.engine.internal.mip.solver.IntegerSolver;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Margin;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.ConflictVerifier;
import org.ellcert.verify.shared.proof.ProvedConflict;
import org.ellcert.verify.shared.proof.ProvedFacts;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Proves a model's verdict, then its conflicts, and then its margin. Whatever is proved when a limit is reached is
 * kept.
 */
public final class Diagnoser {
    /**
     * The content of a {@link Diagnosis}, whose methods describe it.
     *
     * @param withIntegers what is proved with integrality, or nothing if the question leaves that out or the model has none
     */
    public record State(
            Outcome relaxation,
            Optional<ProvedFacts> withIntegers,
            List<ProvedConflict> conflicts,
            boolean provisional,
            boolean restIsFeasible,
            Optional<Margin> margin,
            Optional<String> unfinished) {
        public Optional<Verdict> verdict() {
            return relaxation instanceof Outcome.Decided decided
                            && (withIntegers.isEmpty() || decided.verdict() == Verdict.INFEASIBLE)
                    ? Optional.of(decided.verdict())
                    : withIntegers.flatMap(ProvedFacts::feasibility);
        }

        public Optional<IntegerVerification> wholeSolution() {
            return withIntegers
                    .flatMap(ProvedFacts::integerProof)
                    .filter(proof -> proof.certificate().point().isPresent());
        }

        /** Returns the accepted point of a feasible model. */
        public PointCertificate solution() {
            return wholeSolution()
                    .flatMap(proof -> proof.certificate().point())
                    .orElseGet(() -> ((Outcome.Feasible) relaxation).certificate());
        }

        public Explanation explanation() {
            return new Explanation(
                    relaxation, conflicts.stream().findFirst().flatMap(ProvedConflict::byRank), margin, unfinished);
        }
    }

    private static final Duration LEAST_PATIENCE = Duration.ofSeconds(3);

    /** A conflict with more rows than this is reported provisionally, before it is made irreducible. */
    private static final int MOST_ROWS_TO_WAIT_FOR = 500;

    /**
     * Without insistence, larger conflicts are not reduced and larger models get no margin, since that takes minutes.
     */
    private static final int MOST_ROWS_TO_TRY = 3000;

    private static final int MOST_NONZEROS_FOR_A_MARGIN = 100_000;

    /** The node limits for one trial of the deletion filter, without and with insistence. */
    private static final long MOST_NODES = 2000;

    private static final long MOST_NODES_INSISTING = 200_000;

    private final Model model;
    private final Inquiry inquiry;
    private final Options options;
    private final Outcome relaxation;
    private final Duration patience;
    private final Consumer<State> listener;
    private final Ledger ledger;
    private final ConflictVerifier verifier;
    private final List<ProvedConflict> conflicts = new ArrayList<>();

    private Optional<ProvedFacts> withIntegers;
    private boolean restIsFeasible;
    private Optional<Margin> margin = Optional.empty();

    private Diagnoser(
            Model model,
            Inquiry inquiry,
            Options options,
            Outcome relaxation,
            Duration spent,
            Consumer<State> listener) {
        this.model = model;
        this.inquiry = inquiry;
        this.options = options;
        this.relaxation = relaxation;
        this.listener = listener;
        patience = Collections.max(List.of(LEAST_PATIENCE, spent.multipliedBy(2)));
        ledger = new Ledger(options);
        verifier = new ConflictVerifier(model, inquiry.kept());
        withIntegers = Optional.of(new ProvedFacts(model))
                .filter(any -> inquiry.integrality() && Relaxations.hasIntegers(model));
    }

    /** Diagnoses a model. The listener receives each conflict, or the verdict alone if there is no conflict. */
    public static State diagnose(Model model, Inquiry inquiry, Options options, Consumer<State> listener) {
        long start = System.nanoTime();
        Outcome relaxation = Pipeline.certify(model, options, null);
        Duration spent = Duration.ofNanos(System.nanoTime() - start);
        Diagnoser diagnoser = new Diagnoser(model, inquiry, options, relaxation, spent, listener);
        Function<String, State> stopped = reason -> diagnoser.state(false, Optional.of(reason));
        if (!(relaxation instanceof Outcome.Decided decided)) {
            return stopped.apply(((Outcome.Unknown) relaxation).reason());
        }
        if (decided.verdict() == Verdict.INFEASIBLE) {
            diagnoser.conflicts.add(diagnoser.conflictOf(decided.proof()));
        }
        return Limits.resume(options, spent, () -> diagnoser.state(false, diagnoser.run(decided.proof())), stopped);
    }

    private ProvedConflict conflictOf(Accepted farkas) {
        return verifier.ofMultipliers(farkas).orElseThrow();
    }

    private State state(boolean provisional, Optional<String> unfinished) {
        return new State(
                relaxation, withIntegers, List.copyOf(conflicts), provisional, restIsFeasible, margin, unfinished);
    }

    /**
     * Finds the conflicts and the margin, given the verdict on the relaxation. Returns the reason if it could not
     * finish.
     */
    private Optional<String> run(Accepted first) {
        Model left = model;
        Set<Inequality> blamed = new HashSet<>();
        for (Accepted relaxed = first; ; relaxed = Pipeline.decide(left, ledger).orElseThrow()) {
            if (relaxed.verdict() == Verdict.INFEASIBLE) {
                if (!blamed.isEmpty()) {
                    conflicts.add(conflictOf(relaxed));
                }
                reduce(left, relaxed);
            } else if (withIntegers.isPresent()) {
                Optional<String> failure = searchIntegers(left, blamed.isEmpty());
                if (failure.isPresent()) {
                    return failure;
                }
            } else {
                restIsFeasible = verifier.solvesRest(conflicts, (PointCertificate) relaxed.certificate(), false);
            }
            listener.accept(state(false, Optional.empty()));
            if (restIsFeasible || !inquiry.all() || conflicts.isEmpty() || !blamed.addAll(last().members())) {
                break;
            }
            left = Sides.without(model, blamed::contains);
        }
        if (!inquiry.margin()) {
            return Optional.empty();
        }
        if (inquiry.insistence() || model.nonzeros() <= MOST_NONZEROS_FOR_A_MARGIN) {
            withPatience(() -> margin = MarginSearch.find(model, first.certificate(), new Solver(ledger)));
        }
        return inquiry.insistence() && margin.isEmpty() ? Optional.of(Pipeline.FAULT) : Optional.empty();
    }

    private ProvedConflict last() {
        return conflicts.get(conflicts.size() - 1);
    }

    private long rowCount() {
        return last().sides().stream()
                .filter(side -> side.kind() == Inequality.Kind.ROW)
                .count();
    }

    private void improve(ProvedConflict better) {
        conflicts.set(conflicts.size() - 1, better);
    }

    private void withPatience(Runnable work) {
        Limits.attempt(inquiry.insistence() ? null : patience, work);
    }

    /** Reduces the last conflict, which came from the given proof about the remaining model. */
    private void reduce(Model left, Accepted first) {
        Accepted proof = rowCount() <= MOST_ROWS_TO_WAIT_FOR
                ? first
                : HeavyRows.proof(Program.of(left), SlabSide.weights(left, (FarkasCertificate) first.certificate()))
                        .map(weights -> Verifier.verify(left, SlabSide.certificate(left, weights)))
                        .filter(Accepted.class::isInstance)
                        .map(Accepted.class::cast)
                        .orElse(first);
        improve(conflictOf(proof));
        if (rowCount() > MOST_ROWS_TO_WAIT_FOR) {
            listener.accept(state(true, Optional.empty()));
        }
        if (inquiry.insistence() || rowCount() <= MOST_ROWS_TO_TRY) {
            ledger.enter(Phase.PIVOT);

            withPatience(() -> {
                findVertex(left, proof, inquiry.insistence() && !inquiry.all());
                if (!verifier.kept().isEmpty()) {
                    filter();
                }
            });
        }
    }

    /**
     * Replaces the last conflict with a vertex. If no sides are kept, the rank test proves that the vertex is
     * irreducible.
     */
    private void findVertex(Model within, Accepted proof, boolean thorough) {
        new ConflictSearch(
                        within,
                        ledger,
                        thorough,
                        better -> improve(verifier.ofRank(better).orElseThrow()))
                .run(proof);
    }

    private void filter() {
        new DeletionFilter(
                        last(),
                        verifier,
                        ledger,
                        inquiry.insistence() ? MOST_NODES_INSISTING : MOST_NODES,
                        this::improve)
                .run();
        ProvedConflict filtered = last();
        if (filtered.isIrreducible() && filtered.proof().isPresent() && rowCount() <= MOST_ROWS_TO_WAIT_FOR) {
            // The members are all needed, so every conflict within this one contains them. Moving to a vertex therefore
            // only drops kept sides that the proof does not need.
            Model part = filtered.subsystem().model();
            new ConflictSearch(
                            part,
                            ledger,
                            false,
                            better -> improve(conflictOf(better.proof()).within(filtered)))
                    .run((Accepted) Verifier.verify(part, filtered.proof().get().certificate()));
        }
    }

    /**
     * Decides the remaining model with integrality, given that its relaxation is feasible. Returns the reason if that
     * failed.
     *
     * @param whole whether nothing has been removed yet, so that the result is the model's verdict
     */
    private Optional<String> searchIntegers(Model left, boolean whole) {
        IntegerFindings found = IntegerSolver.decide(left, Limits.forSubproblem(options), null);
        if (found.reason().isPresent()) {
            Checkpoint.poll();
            return found.reason();
        }
        if (whole) {
            withIntegers = Optional.of(found.facts());
        }
        if (found.point().isPresent()) {
            restIsFeasible = verifier.solvesRest(conflicts, found.point().get(), true);
        } else {
            // If a limit falls while the proof is narrowed, the whole model is the conflict.
            Optional<ProvedConflict> widest = verifier.ofWhole(found.proof().orElseThrow());
            widest.ifPresent(conflicts::add);
            ProvedConflict used = DeletionFilter.ofIntegers(
                    verifier,
                    new Subsystem(
                            left, IntStream.range(0, left.variables().size()).toArray()),
                    found.proof().orElseThrow());
            widest.ifPresentOrElse(any -> improve(used), () -> conflicts.add(used));
            if (rowCount() > MOST_ROWS_TO_WAIT_FOR) {
                listener.accept(state(true, Optional.empty()));
            }
            withPatience(this::filter);
        }
        return Optional.empty();
    }
}
