package org.ellcert.engine.internal.lp.certify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.internal.algebra.exact.LongNumbers;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.solver.Feasibility;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.engine.internal.lp.trace.TraceWriter;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * Decides the feasibility of a model's continuous relaxation. The LP core proposes certificates, and the verifier
 * checks each.
 */
public final class Pipeline {
    public static final String FAULT =
            "the verifier rejected the certificate of the exact pivots, which is a fault in ellcert";

    public static final String UNPROVED = "the search ended without a verified verdict, which is a fault in ellcert";

    private final Model model;
    private final Options options;
    private final Ledger ledger;
    private final @Nullable TraceWriter trace;

    private Pipeline(Model model, Options options, Ledger ledger) {
        this.model = model;
        this.options = options;
        this.ledger = ledger;
        trace = options.trace().isPresent() ? new TraceWriter(options.trace().get(), options) : null;
    }

    /**
     * Decides a model under the options' limits. If there is a warm start, in the model's units, it is lifted to exact
     * numbers first, and the search runs only if that fails.
     */
    public static Outcome certify(Model model, Options options, @Nullable Candidate warmStart) {
        Options resolved = Methods.resolve(options);
        Pipeline pipeline = new Pipeline(model, resolved, new Ledger(resolved));
        Outcome outcome = Limits.run(options, () -> pipeline.run(warmStart), pipeline::unknown);
        if (pipeline.trace != null) {
            pipeline.trace.close(outcome);
        }
        return outcome;
    }

    /**
     * Decides a subproblem of some larger work. An interruption or a lack of memory is thrown, for the limits of that
     * work to catch. The result is empty only if the verifier rejects the final certificate.
     */
    public static Optional<Accepted> decide(Model model) {
        return decide(model, new Ledger(Options.defaults()));
    }

    /** Does the same as {@link #decide(Model)}, and adds the counts and times to the ledger of the larger work. */
    public static Optional<Accepted> decide(Model model, Ledger ledger) {
        return new Pipeline(model, Options.defaults(), ledger).run(null) instanceof Outcome.Decided decided
                ? Optional.of(decided.proof())
                : Optional.empty();
    }

    private Outcome run(@Nullable Candidate warmStart) {
        Program program = Program.of(model);
        Problem asRead = options.method() == Method.AUTO && warmStart == null ? null : new Problem(program);
        if (trace != null && asRead != null) {
            Searches.describe(asRead, options, trace);
        }
        int crossed = program.crossedSlab();
        Optional<Accepted> proof =
                crossed < 0 ? Optional.empty() : check(new FarkasCertificate(Certificates.bothSides(model, crossed)));
        if (proof.isEmpty() && asRead != null) {
            proof = withoutSearch(asRead, warmStart);
        }
        if (proof.isEmpty()) {
            proof = asRead == null || options.method() == Method.AUTO
                    ? new Solver(ledger).decide(program, this::judge)
                    : byNamedMethod(asRead);
        }
        return proof.isPresent() ? decided(proof.get(), ledger.decidedBy()) : unknown(FAULT);
    }

    /**
     * Tries the proofs that need no search: a violated empty row, the point nearest the origin, and the warm start. A
     * method that the user named runs without presolve, so these are its only shortcuts.
     */
    private Optional<Accepted> withoutSearch(Problem problem, @Nullable Candidate warmStart) {
        Program program = problem.program();
        for (int k = program.variableCount(); k < program.size(); k++) {
            Optional<Side> broken = Points.brokenSide(program.intervals()[k], Rational.ZERO);
            if (broken.isPresent() && program.columns()[k - program.variableCount()].length == 0) {
                return check(new FarkasCertificate(
                        List.of(new Multiplier(Certificates.inequality(model, k, broken.get()), Rational.ONE))));
            }
        }
        return Feasibility.nearOrigin(program)
                .flatMap(this::judge)
                .or(() -> Optional.ofNullable(warmStart).flatMap(start -> lift(problem, start)));
    }

    private Optional<Accepted> lift(Problem problem, Candidate start) {
        Supplier<Optional<Accepted>> lift =
                () -> Feasibility.lift(problem, problem.scaling().apply(start), ledger, this::judge);
        // A point may be a vertex with long numbers, where a search would find one inside with short ones.
        return start.belief() == Candidate.Belief.FEASIBLE ? LongNumbers.shortcut(lift) : lift.get();
    }

    private Optional<Accepted> byNamedMethod(Problem problem) {
        ledger.searches(options.method());
        Solver solver = new Solver(ledger);
        return options.method() == Method.DUAL_SIMPLEX
                ? solver.decideByPivots(problem, this::judge)
                : solver.decide(problem, Searches.start(problem, options, ledger, trace), this::judge);
    }

    private Optional<Accepted> judge(Witness witness) {
        return check(Certificates.of(model, witness));
    }

    private Optional<Accepted> check(Certificate certificate) {
        Verification verification = ledger.verifying(() -> Verifier.verify(model, certificate));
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
