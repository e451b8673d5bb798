package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.EllipsoidProof;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.mip.solver.IntegerSolver;
import org.ellcert.engine.internal.question.audit.Allowances;
import org.ellcert.engine.internal.question.audit.AnswerAuditor;
import org.ellcert.engine.internal.question.audit.ClaimsAuditor;
import org.ellcert.engine.internal.question.audit.Completions;
import org.ellcert.engine.internal.question.explain.Diagnoser;
import org.ellcert.engine.internal.question.optimize.Optimizer;
import org.ellcert.engine.internal.question.repair.Repairer;
import org.ellcert.engine.internal.question.vipr.Completer;
import org.ellcert.engine.internal.question.workspace.Asked;
import org.ellcert.engine.shared.AuditDefaults;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Arguments;
import org.ellcert.verify.shared.check.ViprCheck;

/**
 * Single questions about a model; a {@link Workspace} answers many. Every verdict that it returns has been accepted by the exact verifier.
 *
 * <p>Calls share no state, so any number of threads may make them, and no call prints anything. Interrupting a thread,
 * as {@code Future.cancel(true)} does, ends its call promptly with whatever had been proved by then.
 */
public final class Ellcert {
    private Ellcert() {}

    /** Decides whether the model's continuous relaxation is feasible, with the default options. */
    public static Outcome certify(Model model) {
        return certify(model, Options.defaults());
    }

    /**
     * Decides whether the model's continuous relaxation is feasible. The objective is ignored.
     *
     * @throws IllegalArgumentException if the options contradict each other, such as a two-phase start with OEA
     */
    public static Outcome certify(Model model, Options options) {
        requireNonNull(model, "model");
        return Pipeline.certify(model, options, null);
    }

    /**
     * Looks for the paper's own certificate of infeasibility, an ellipsoid (d, l, Λ) with f &lt; 0. It runs SEA, or OEA
     * if the options say so, and lets the run go on where {@link #certify} stops at the first Farkas multipliers. The
     * model may have up to 100 variables, each with both bounds. No trace is written.
     *
     * @throws IllegalArgumentException if the options name another method, or contradict each other
     */
    public static EllipsoidOutcome emptyEllipsoid(Model model, Options options) {
        return new EllipsoidOutcome(EllipsoidProof.find(requireNonNull(model, "model"), options));
    }

    /** Proves the exact optimum of the model's objective, or that there is none; see {@link #optimize(Model, Rational, Options)}. */
    public static Optimization optimize(Model model) {
        return optimize(model, Rational.ZERO, Options.defaults());
    }

    /**
     * Proves the optimum, or a lower and an upper bound on it that are within a gap. Integrality is honoured; pass
     * {@link Model#relaxed()} to ignore it. The model's other {@linkplain Model#relaxations() conditions}, such as SOS,
     * are always relaxed. Only the time limit and the listeners of the options apply.
     *
     * @param gap the allowed distance between the bounds, relative to max(1, |objective|); zero asks for the exact
     *     optimum
     * @throws IllegalArgumentException if the gap is negative, the objective is not linear, or the options name a
     *     method or a trace
     */
    public static Optimization optimize(Model model, Rational gap, Options options) {
        Asked asked = new Asked(requireNonNull(model, "model"), false);
        return new Optimization(
                asked, new Optimizer(model, gap, options).optimize(null, null, Optimization.reporter(asked, options)));
    }

    /** Decides whether the model is feasible with its integrality conditions, with the default options. */
    public static IntegerOutcome certifyInteger(Model model) {
        return certifyInteger(model, Options.defaults());
    }

    /**
     * Decides whether the model is feasible with its integrality conditions. The search may not terminate if integer
     * variables are unbounded, so set a time limit. Only the time limit and the listeners of the options apply.
     *
     * @throws IllegalArgumentException if the options name a method or a trace
     */
    public static IntegerOutcome certifyInteger(Model model, Options options) {
        return new IntegerOutcome(requireNonNull(model, "model"), IntegerSolver.decide(model, options, null));
    }

    /**
     * Checks a proof in the VIPR format, version 1.0 or 1.1, plain or gzip, against the problem that the file itself
     * states. {@link #verifyVipr(Model, InputStream, String)} also checks that this problem is a given model.
     *
     * @throws org.ellcert.verify.io.InputException with file, line and cause, if it is malformed
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static ViprVerification verifyVipr(InputStream proof, String source) throws IOException {
        return new ViprVerification(ViprCheck.verify(
                null, requireNonNull(proof, "proof"), requireNonNull(source, "source"), Completer::new));
    }

    /**
     * Checks a proof in the VIPR format, and that the proof is about this model. The stream is read once and stays
     * open. For a derivation that is marked incomplete, the engine looks for the multipliers, and the verifier then
     * checks them like any others.
     *
     * @param source the stream's name in messages
     * @throws org.ellcert.verify.io.InputException with file, line and cause, if it is malformed
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static ViprVerification verifyVipr(Model model, InputStream proof, String source) throws IOException {
        return new ViprVerification(ViprCheck.verify(
                requireNonNull(model, "model"),
                requireNonNull(proof, "proof"),
                requireNonNull(source, "source"),
                Completer::new));
    }

    /** Finds a conflict and the margin with the default options; see {@link #explain(Model, Options, Consumer)}. */
    public static Explanation explain(Model model) {
        return explain(model, Options.defaults(), partial -> {});
    }

    /**
     * Decides the continuous relaxation, finds an irreducible infeasible subsystem (IIS) if it is infeasible, and
     * computes the margin: the least amount by which every side and bound must be loosened to make it feasible. The
     * time limit applies to the whole call.
     *
     * @param beforeMargin receives the verdict and the conflict as soon as they are proved, since the margin may take
     *     longer
     */
    public static Explanation explain(Model model, Options options, Consumer<Explanation> beforeMargin) {
        requireNonNull(model, "model");
        requireNonNull(beforeMargin, "beforeMargin");
        return Diagnoser.diagnose(model, Inquiry.defaults().withInsistence(true), options, state -> {
                    if (!state.provisional()) {
                        beforeMargin.accept(state.explanation());
                    }
                })
                .explanation();
    }

    /**
     * Finds conflicts as the inquiry specifies: one or several, with or without integrality, and with sides that are
     * never blamed. The time limit applies to the whole call.
     *
     * @param listener receives the diagnosis so far after each conflict has been reduced, and when the model or the rest of it is proved feasible; a large conflict is also reported before its reduction
     */
    public static Diagnosis diagnose(Model model, Inquiry inquiry, Options options, Consumer<Diagnosis> listener) {
        requireNonNull(listener, "listener");
        Asked asked = new Asked(requireNonNull(model, "model"), !inquiry.integrality());
        return new Diagnosis(
                asked,
                Diagnoser.diagnose(model, inquiry, options, state -> listener.accept(new Diagnosis(asked, state))));
    }

    /**
     * Finds the least change of right-hand sides and bounds that makes the model feasible. Integrality is honoured;
     * pass {@link Model#relaxed()} to ignore it. Only the time limit and the listeners of the options apply. Without a
     * time limit, the search for the fewest changes ends after 30 s with its best repair and bound, and the result is
     * then {@linkplain Repair#unfinished() unfinished}. With integer variables that are unbounded, or whose bounds may
     * move, the search may not terminate, so set a time limit.
     *
     * @throws IllegalArgumentException if a weight is not positive, or the options name a method or a trace
     */
    public static Repair repair(Model model, RepairTerms terms, Options options) {
        return new Repair(new Asked(requireNonNull(model, "model"), false), Repairer.repair(model, terms, options));
    }

    /** Judges another solver's answer, with the default tolerance and options. */
    public static AnswerAudit audit(Model model, Answer answer) {
        return audit(model, answer, AnswerAudit.DEFAULT_TOLERANCE, Options.defaults());
    }

    /**
     * Judges another solver's answer against the model's verified verdict. The search for that verdict starts from the
     * answer's point or ray.
     *
     * <p>The finding on the status honours integrality, and the integer search gets 30 s unless the options have a time
     * limit. The audit's outcome is about the continuous relaxation. For the proof with integrality, call
     * {@link #auditFile} and then {@link FileAudit#integerProof()}.
     *
     * @param tolerance the relative violation up to which numbers count as approximate
     * @throws IllegalArgumentException if the answer uses a name that is not in the model, or the tolerance is negative
     */
    public static AnswerAudit audit(Model model, Answer answer, Rational tolerance, Options options) {
        return AnswerAuditor.audit(model, AnswerFile.of(model, answer).reading(), tolerance, options)
                .audit();
    }

    /**
     * Judges a solver's solution file, including its claims about the objective. A point that exceeds the tolerance
     * only because of its format's rounding counts as approximate, provided that an exact solution is found within that
     * rounding. Unless the options have a time limit, checking a claim about the objective gets 30 s.
     *
     * @param gap how far from the optimum a value may be, relative to max(1, |objective|)
     * @throws IllegalArgumentException if the file uses a name that is not in the model, or the tolerance or the gap is
     *     negative
     */
    public static FileAudit auditFile(Model model, AnswerFile file, Rational tolerance, Rational gap, Options options) {
        if (gap.signum() < 0) {
            throw new IllegalArgumentException("the gap cannot be negative");
        }
        long start = System.nanoTime();
        AnswerAuditor.Result feasibility =
                AnswerAuditor.audit(requireNonNull(model, "model"), file.reading(), tolerance, options);
        Duration limit = options.timeLimit().orElse(AuditDefaults.TIME_FOR_A_PROOF);
        Allowances allowances = new Allowances(
                tolerance,
                gap,
                Limits.forSubproblem(options).withTimeLimit(limit),
                options.timeLimit().isPresent() ? start : System.nanoTime());
        return new FileAudit(
                file.reading(), feasibility, ClaimsAuditor.audit(model, file.reading(), feasibility, allowances));
    }

    /**
     * Finds the best values for the variables that a partial solution leaves out. The result is about the model with
     * the given variables fixed. If that model is infeasible, the result is about the model in which they may move by
     * half the tolerance. If the objective is unbounded or not linear, the result's point is an arbitrary feasible
     * completion. Integrality is honoured, but conditions such as SOS are relaxed, so the completed point may violate them. Unless the options have a time limit, the call gets 30 s.
     *
     * @throws IllegalArgumentException if a name is not in the model, the tolerance is negative, or the options name a method or a trace
     */
    public static Optimization complete(
            Model model, Map<String, Rational> partial, Rational tolerance, Options options) {
        return new Optimization(
                Completions.complete(requireNonNull(model, "model"), Arguments.copyOf(partial), tolerance, options));
    }
}
