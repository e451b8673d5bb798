package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.ellcert.engine.internal.answer.AnswerAuditor;
import org.ellcert.engine.internal.answer.Completions;
import org.ellcert.engine.internal.answer.ObjectiveAuditor;
import org.ellcert.engine.internal.explain.Diagnoser;
import org.ellcert.engine.internal.integer.IntegerSolver;
import org.ellcert.engine.internal.optimize.Optimizer;
import org.ellcert.engine.internal.pipeline.Limits;
import org.ellcert.engine.internal.pipeline.Pipeline;
import org.ellcert.engine.internal.repair.Repairer;
import org.ellcert.engine.internal.vipr.Completer;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Arguments;
import org.ellcert.verify.shared.check.ViprCheck;

/**
 * The entry point. Calls share no state, so any number of threads may make them, and none prints anything. Interrupting
 * a thread, as {@code Future.cancel(true)} does, ends its call promptly with an unknown outcome.
 */
public final class Ellcert {
    private Ellcert() {}

    /** Decides whether the model has a solution, with the default options. */
    public static Outcome certify(Model model) {
        return certify(model, Options.defaults());
    }

    /**
     * Decides whether the model has a solution.
     *
     * @throws IllegalArgumentException if the paper rules out that combination of options
     */
    public static Outcome certify(Model model, Options options) {
        requireNonNull(model, "model");
        return Pipeline.certify(model, options, null);
    }

    /** Proves the exact optimum of the model's objective, or that there is none; see {@link #optimize(Model, Rational, Options)}. */
    public static Optimization optimize(Model model) {
        return optimize(model, Rational.ZERO, Options.defaults());
    }

    /**
     * Proves the optimum, or bounds on it that are within a gap. Integrality is honoured, and {@link Model#relaxed()}
     * leaves it out; the model's other {@linkplain Model#relaxations() conditions} are left out in any case. Of the
     * options, the time limit and the listeners apply.
     *
     * @param gap relative to max(1, |objective|); zero asks for the exact optimum
     * @throws IllegalArgumentException if the gap is negative, the objective is not linear, or the options name a method or a trace
     */
    public static Optimization optimize(Model model, Rational gap, Options options) {
        return new Optimization(Optimizer.optimize(requireNonNull(model, "model"), gap, options, null));
    }

    /** Decides whether the model has a solution whose integer variables are whole, with the default options. */
    public static IntegerOutcome certifyInteger(Model model) {
        return certifyInteger(model, Options.defaults());
    }

    /**
     * Decides whether the model has a solution whose integer variables are whole. With integer variables that lack
     * bounds the search need not end, so set a time limit. That and the listeners are the options that apply.
     *
     * @throws IllegalArgumentException if the options name a method or a trace
     */
    public static IntegerOutcome certifyInteger(Model model, Options options) {
        return new IntegerOutcome(requireNonNull(model, "model"), IntegerSolver.decide(model, options, null));
    }

    /** Checks a proof in VIPR 1.0 or 1.1, plain or gzip, against the problem that it states. See {@link #verifyVipr(Model, InputStream, String)}. */
    public static ViprVerification verifyVipr(InputStream proof, String source) throws IOException {
        return new ViprVerification(ViprCheck.verify(
                null, requireNonNull(proof, "proof"), requireNonNull(source, "source"), Completer::new));
    }

    /**
     * Checks a proof in VIPR, and that it is about this model. The stream is read once and stays open. The weights of an
     * incomplete step are sought by the engine, and then checked like any others.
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

    /** Says why the model is infeasible and by how much, or how much room a feasible one has; with default options. */
    public static Explanation explain(Model model) {
        return explain(model, Options.defaults(), partial -> {});
    }

    /**
     * Says why the model is infeasible and by how much, or how much room a feasible one has. The time limit covers all.
     *
     * @param beforeMargin hears of the verdict and the conflict as soon as they stand, since the margin may take longer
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
     * Finds conflicts as the inquiry says: several, with a background, or with integrality. The time limit covers all.
     *
     * @param listener hears of each conflict as soon as it is proved, and again if a large one is made smaller
     */
    public static Diagnosis diagnose(Model model, Inquiry inquiry, Options options, Consumer<Diagnosis> listener) {
        requireNonNull(listener, "listener");
        return new Diagnosis(Diagnoser.diagnose(
                requireNonNull(model, "model"),
                requireNonNull(inquiry, "inquiry"),
                options,
                state -> listener.accept(new Diagnosis(state))));
    }

    /**
     * Finds the least change of sides and bounds that gives the model a solution. Integrality is honoured, and
     * {@link Model#relaxed()} leaves it out. Of the options, the time limit and the listeners apply. Without a time limit,
     * the search for the fewest changes ends after 30 s with the best repair and bound that it has.
     *
     * @throws IllegalArgumentException if a weight is not positive, or the options name a method or a trace
     */
    public static Repair repair(Model model, RepairTerms terms, Options options) {
        return new Repair(Repairer.repair(requireNonNull(model, "model"), terms, options));
    }

    /** Judges another solver's answer, with the default tolerance and options. */
    public static AnswerAudit audit(Model model, Answer answer) {
        return audit(model, answer, AnswerAudit.DEFAULT_TOLERANCE, Options.defaults());
    }

    /**
     * Judges another solver's answer against the model's verified verdict, which is sought from that answer first. The
     * status honours integrality, for which the search gets 30 s unless the options have a time limit. The audit's outcome
     * is about the relaxation; {@link FileAudit#integerProof()} has the proof with integrality.
     *
     * @param tolerance the relative violation up to which numbers count as approximate
     * @throws IllegalArgumentException if the answer has a name that the model has not, or the tolerance is negative
     */
    public static AnswerAudit audit(Model model, Answer answer, Rational tolerance, Options options) {
        return AnswerAuditor.audit(model, AnswerFile.of(model, answer).reading(), tolerance, options)
                .audit();
    }

    /**
     * Judges a solver's file, with what it says about the objective. A point that misses the tolerance only because of its
     * format's rounding is approximate, if an exact solution is found that would be printed so. Without a time limit in the
     * options, a claim about the objective gets 30 s.
     *
     * @param gap how far from the optimum a value may be, relative to max(1, |objective|)
     * @throws IllegalArgumentException if the file has a name that the model has not, or the tolerance or the gap is negative
     */
    public static FileAudit auditFile(Model model, AnswerFile file, Rational tolerance, Rational gap, Options options) {
        if (gap.signum() < 0) {
            throw new IllegalArgumentException("the gap cannot be negative");
        }
        long start = System.nanoTime();
        AnswerAuditor.Result feasibility =
                AnswerAuditor.audit(requireNonNull(model, "model"), file.reading(), tolerance, options);
        Duration left = options.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - start))
                .orElse(ObjectiveAuditor.DEFAULT_TIME);
        return new FileAudit(
                file.reading(),
                feasibility,
                ObjectiveAuditor.audit(
                        model,
                        file.reading(),
                        feasibility,
                        tolerance,
                        gap,
                        Limits.forSubproblem(options).withTimeLimit(left)));
    }

    /**
     * Finds the best values for the variables that a partial solution leaves out. The result is about the model with the
     * given variables fixed; or, if that has no solution, held within half the tolerance of their values. Where there is no
     * best completion, or the objective is not linear, its point is any. Without a time limit in the options, it gets 30 s.
     *
     * @throws IllegalArgumentException if a name is not the model's, or the tolerance is negative
     */
    public static Optimization complete(
            Model model, Map<String, Rational> partial, Rational tolerance, Options options) {
        return new Optimization(
                Completions.complete(requireNonNull(model, "model"), Arguments.copyOf(partial), tolerance, options));
    }
}
