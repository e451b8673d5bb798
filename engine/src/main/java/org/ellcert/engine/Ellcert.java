package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.ellcert.engine.internal.answer.AnswerAuditor;
import org.ellcert.engine.internal.explain.Explainer;
import org.ellcert.engine.internal.pipeline.Pipeline;
import org.ellcert.engine.internal.solution.Reading;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;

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
        return Explainer.explain(model, options, beforeMargin);
    }

    /** Judges another solver's answer, with the default tolerance and options. */
    public static AnswerAudit audit(Model model, Answer answer) {
        return audit(model, answer, AnswerAudit.DEFAULT_TOLERANCE, Options.defaults());
    }

    /**
     * Judges another solver's answer against the model's verified verdict, which is sought from that answer first.
     *
     * @param tolerance the relative violation up to which numbers count as approximate
     * @throws IllegalArgumentException if the answer has a name that the model has not, or the tolerance is negative
     */
    public static AnswerAudit audit(Model model, Answer answer, Rational tolerance, Options options) {
        requireNonNull(model, "model");
        requireNonNull(answer, "answer");
        return AnswerAuditor.audit(model, Reading.of(answer), tolerance, options);
    }

    /**
     * Judges a solver's file. A point that misses the tolerance only because of its format's rounding is approximate, if an
     * exact solution is found that would be printed so.
     *
     * @throws IllegalArgumentException if the file has a name that the model has not, or the tolerance is negative
     */
    public static AnswerAudit auditFile(Model model, AnswerFile file, Rational tolerance, Options options) {
        return AnswerAuditor.audit(requireNonNull(model, "model"), file.reading(), tolerance, options);
    }
}
