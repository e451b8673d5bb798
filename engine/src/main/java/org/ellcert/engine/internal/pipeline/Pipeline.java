package org.ellcert.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.lift.Face;
import org.ellcert.engine.internal.lift.Lift;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.engine.internal.search.Candidate.Belief;
import org.ellcert.engine.internal.search.Search;
import org.ellcert.engine.internal.simplex.Pivoting;
import org.ellcert.engine.internal.trace.TraceWriter;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.jspecify.annotations.Nullable;

/** A model's path to its verdict: presolve, search, lift, pivots. Each stage hands its result to the same checker. */
public final class Pipeline {
    private final Model model;
    private final Options options;
    private final Ledger ledger;
    private final @Nullable TraceWriter trace;

    private Pipeline(Model model, Options options) {
        this.model = model;
        this.options = options;
        ledger = new Ledger(options);
        trace = options.trace().isPresent() ? new TraceWriter(options.trace().get(), options) : null;
    }

    /** Certifies a model. A warm start, in the model's units, is lifted first; the search runs only if that fails. */
    public static Outcome certify(Model model, Options options, @Nullable Candidate warmStart) {
        Pipeline pipeline = new Pipeline(model, Searches.resolve(options));
        Outcome outcome = Limits.run(options, () -> pipeline.run(warmStart), pipeline::unknown);
        if (pipeline.trace != null) {
            pipeline.trace.close(outcome);
        }
        return outcome;
    }

    /** Certifies a model as part of larger work, whose own limits catch an interruption or a lack of memory. */
    public static Outcome certifyUnguarded(Model model) {
        return new Pipeline(model, Searches.resolve(Options.defaults())).run(null);
    }

    private Outcome run(@Nullable Candidate warmStart) {
        Problem problem = new Problem(model);
        if (trace != null) {
            Searches.describe(problem, options, trace);
        }
        Optional<Accepted> proof = Presolve.certificate(problem).flatMap(this::check);
        if (proof.isPresent()) {
            return decided(proof.get(), DecidedBy.PRESOLVE);
        }
        proof = warmStart == null ? Optional.empty() : lift(problem, warmStart);
        if (proof.isPresent()) {
            return decided(proof.get(), DecidedBy.PRESOLVE);
        }
        ledger.enter(Phase.SEARCH);
        Search search = Searches.start(problem, options, ledger, trace);
        Candidate last = new Candidate(Belief.NONE, new double[problem.variableCount()], new double[problem.size()]);
        for (Optional<Candidate> next = search.next(); next.isPresent(); next = search.next()) {
            last = next.get();
            ledger.stepped(search.iterations());
            ledger.believed(last.belief());
            if (trace != null) {
                trace.offered(last);
            }
            proof = lift(problem, last);
            if (proof.isPresent()) {
                return decided(proof.get(), DecidedBy.ELLIPSOID);
            }
            ledger.enter(Phase.SEARCH);
        }
        return pivot(Face.of(problem, problem.scaling().apply(last)));
    }

    private Optional<Accepted> lift(Problem problem, Candidate candidate) {
        ledger.enter(Phase.LIFT);
        return Lift.attempt(problem, problem.scaling().apply(candidate), this::check);
    }

    private Outcome pivot(Face face) {
        ledger.enter(Phase.PIVOT);
        Optional<Accepted> proof = check(new Pivoting(face, ledger::pivoted).decide());
        return proof.isPresent()
                ? decided(proof.get(), ledger.pivots() == 0 ? DecidedBy.ELLIPSOID : DecidedBy.PIVOTS)
                : unknown("the verifier rejected the certificate of the exact pivots, which is a fault in ellcert");
    }

    private Optional<Accepted> check(Certificate certificate) {
        Phase interrupted = ledger.enter(Phase.VERIFY);
        Verification verification = Verifier.verify(model, certificate);
        ledger.enter(interrupted);
        return verification instanceof Accepted accepted ? Optional.of(accepted) : Optional.empty();
    }

    private Outcome decided(Accepted proof, DecidedBy decidedBy) {
        List<String> warnings = new ArrayList<>(model.origin().warnings());
        if (proof.certificate() instanceof PointCertificate point) {
            LiteralSides.warning(model, point).ifPresent(warnings::add);
            return new Outcome.Feasible(proof, decidedBy, ledger.statistics(), warnings);
        }
        return new Outcome.Infeasible(proof, decidedBy, ledger.statistics(), warnings);
    }

    private Outcome unknown(String reason) {
        return new Outcome.Unknown(reason, ledger.statistics(), model.origin().warnings());
    }
}
