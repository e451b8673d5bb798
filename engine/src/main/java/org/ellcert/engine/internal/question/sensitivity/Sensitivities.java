package org.ellcert.engine.internal.question.sensitivity;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.mip.solver.IntegerFindings;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.workspace.Session;
import org.ellcert.verify.Extreme;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.proof.DerivedModels;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedFacts;
import org.ellcert.verify.shared.proof.ProvedPrices;
import org.ellcert.verify.shared.proof.ProvedRanges;
import org.ellcert.verify.shared.proof.RangeProof;
import org.jspecify.annotations.Nullable;

/** Answers the questions about ranges and prices: first the model's verdict or optimum, and then each end or row. */
public final class Sensitivities {
    private final Model model;
    private final Session session;
    private final Options options;
    private final int threads;
    private final long start = System.nanoTime();

    /**
     * What has been proved.
     *
     * @param facts about the model itself
     * @param proved empty if the model has no solution or no optimum, or if that is not known
     */
    public record Answer<T>(ProvedFacts facts, Optional<T> proved, Optional<String> reason) {}

    public Sensitivities(Model model, Session session, Options options, int threads) {
        this.model = model;
        this.session = session;
        this.options = options;
        this.threads = threads;
    }

    /** Runs work in what is left of the time limit, and returns why it was stopped. */
    private Optional<String> resume(Runnable work) {
        return Limits.resume(
                options,
                Duration.ofNanos(System.nanoTime() - start),
                () -> {
                    work.run();
                    return Optional.empty();
                },
                Optional::of);
    }

    public Answer<ProvedRanges> ranges(List<Inequality> sides, Optional<Rational> gap) {
        AtomicReference<Answer<ProvedRanges>> soFar =
                new AtomicReference<>(new Answer<>(new ProvedFacts(model), Optional.empty(), Optional.empty()));
        Optional<String> stopped = resume(() -> ranges(sides, gap, soFar::set));
        Answer<ProvedRanges> last = requireNonNull(soFar.get());
        boolean tight = last.proved.stream()
                .allMatch(proved -> sides.stream()
                        .allMatch(side ->
                                proved.extreme(side).filter(Extreme::tight).isPresent()));
        return new Answer<>(
                last.facts,
                last.proved,
                stopped.or(last::reason)
                        .or(() ->
                                tight ? Optional.empty() : Optional.of("the search could not make every bound tight")));
    }

    private void ranges(List<Inequality> sides, Optional<Rational> gap, Consumer<Answer<ProvedRanges>> keep) {
        ProvedRanges overAll = ProvedRanges.of(model, Optional.empty()).orElseThrow();
        Optional<ProvedRanges> early = Optional.of(overAll).filter(any -> Relaxations.hasIntegers(model));
        if (early.isPresent()) {
            // A limit may come before any solution, so the relaxation's bounds come first.
            keep.accept(new Answer<>(new ProvedFacts(model), early, Optional.empty()));
            new RangeSearch(overAll, options)
                    .relax(sides, program -> session.fork(model, program), threads, gap.isEmpty());
        }
        Answer<ProvedRanges> first = gap.isPresent() ? optimum(early) : verdict(early);
        ProvedFacts facts = first.facts;
        boolean solved = gap.isPresent()
                ? facts.verdict(Rational.ZERO) == ObjectiveVerdict.OPTIMAL
                : facts.point().isPresent();
        keep.accept(
                first.reason.isEmpty() && !solved ? new Answer<>(facts, Optional.empty(), Optional.empty()) : first);
        if (first.reason.isEmpty() && solved) {
            ProvedRanges proved = gap.isEmpty()
                    ? overAll
                    : ProvedRanges.of(model, Optional.of(new RangeProof.Within(gap.get(), evidence(facts))))
                            .orElseThrow();
            keep.accept(new Answer<>(facts, Optional.of(proved), Optional.empty()));
            new RangeSearch(proved, options)
                    .run(sides, facts.point().orElseThrow(), program -> session.fork(proved.scope(), program), threads);
        }
    }

    private Answer<ProvedRanges> optimum(Optional<ProvedRanges> soFar) {
        Findings found = session.optimize(model, Rational.ZERO, Limits.forSubproblem(options), (partial, digits) -> {});
        return new Answer<>(found.facts(), soFar, found.reason());
    }

    private Answer<ProvedRanges> verdict(Optional<ProvedRanges> soFar) {
        IntegerFindings found = session.decide(model, Limits.forSubproblem(options));
        return new Answer<>(found.facts(), soFar, found.reason());
    }

    private static Evidence evidence(ProvedFacts facts) {
        return facts.proof()
                .<Evidence>map(proof -> new Evidence.Bounds(proof.certificate()))
                .orElseGet(() -> new Evidence.Steps(
                        (Proof) facts.integerProof().orElseThrow().certificate()));
    }

    /** The optimum of the linear program that prices are about, and its slopes. */
    public record Prices(ObjectiveVerification linear, ProvedPrices slopes) {}

    /** Takes the model's optimum, which must be exact unless there are integers. */
    public Answer<Prices> prices(Findings optimum, List<String> rows) {
        ProvedFacts facts = optimum.facts();
        if (optimum.verdict() != ObjectiveVerdict.OPTIMAL && optimum.verdict() != ObjectiveVerdict.BOUNDED) {
            return new Answer<>(facts, Optional.empty(), optimum.reason());
        }
        Optional<Proof> ofIntegers = facts.integerProof().map(proof -> (Proof) proof.certificate());
        Model linear = ofIntegers
                .map(proof -> DerivedModels.withIntegersOf(model, proof.point().orElseThrow()))
                .orElse(model);
        AtomicReference<@Nullable Prices> kept = new AtomicReference<>();
        Optional<String> reason = resume(() -> {
            Session own = ofIntegers.isEmpty() ? session : new Session();
            Optional<ObjectiveVerification> exact = ofIntegers.isEmpty()
                    ? facts.proof()
                    : own.optimize(linear, Rational.ZERO, Limits.forSubproblem(options), (soFar, digits) -> {})
                            .proof();
            Checkpoint.poll();
            exact.filter(proof -> proof.certificate().verdict() == ObjectiveVerdict.OPTIMAL)
                    .flatMap(proof -> ProvedPrices.of(model, ofIntegers, proof.certificate())
                            .map(slopes -> new Prices(proof, slopes)))
                    .ifPresent(prices -> {
                        kept.set(prices);
                        if (!rows.isEmpty()) {
                            new SlopeSearch(linear, prices.linear.certificate().point())
                                    .run(prices.slopes, rows, program -> own.fork(linear, program), threads);
                        }
                    });
        });
        Optional<Prices> proved = Optional.ofNullable(kept.get());
        boolean all = proved.isPresent()
                && rows.stream()
                        .allMatch(row -> proved.get().slopes.ranging(row).isPresent());
        return new Answer<>(facts, proved, all ? Optional.empty() : reason.or(() -> Optional.of(Pipeline.UNPROVED)));
    }
}
