package org.ellcert.verify.audit;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.internal.trace.Auditor;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.Arguments;
import org.jspecify.annotations.Nullable;

/**
 * What an audit makes of a recorded run. Steps are judged as statements about the system that the engine worked on:
 * scaled, rounded to doubles, loosened and boxed. The engine's verdict is judged against the model itself.
 *
 * @param finding {@code WRONG} for a bad step or a false verdict; {@code UNDECIDED} for a trace that is sound as far as
 *     it goes but was cut off, or whose verdict nothing confirms
 * @param summary the finding in one sentence
 * @param firstBadStep the first step that is unsound, or that is not the step it claims to be
 * @param engineVerdict what double precision believed in the end, if anything
 * @param complete whether the trace has its closing line
 * @param steps how many steps were read
 * @param replayedSteps the steps after which the ellipsoid was computed afresh; all other checks cover every step
 * @param notes what else was checked and seen, a sentence each
 */
public record TraceAudit(
        Finding finding,
        String summary,
        Optional<BadStep> firstBadStep,
        Optional<Verdict> engineVerdict,
        boolean complete,
        long steps,
        List<Long> replayedSteps,
        List<String> notes) {
    /** The relative miss that counts as rounding noise in a well-conditioned ellipsoid, unless another is given. */
    public static final double DEFAULT_TOLERANCE = 1e-8;

    /** Copies the lists. */
    public TraceAudit {
        requireNonNull(finding, "finding");
        requireNonNull(summary, "summary");
        requireNonNull(firstBadStep, "firstBadStep");
        requireNonNull(engineVerdict, "engineVerdict");
        Arguments.requireNonnegative(steps, "steps");
        replayedSteps = List.copyOf(replayedSteps);
        notes = List.copyOf(notes);
    }

    /**
     * A step that rounding cannot explain.
     *
     * @param step its number, from 1
     * @param row the inequality that it is about, under the model's names; empty if it is about all of them
     * @param quantity what is wrong, such as {@code lower bound} or {@code weight}
     * @param claimed the trace's value, in the engine's units
     * @param proved the value that can be proved, or that the step should have had
     * @param reason a sentence that states the quantity, both values and the cause
     */
    public record BadStep(long step, String row, String quantity, double claimed, double proved, String reason) {
        /** Refuses null and a negative step. */
        public BadStep {
            requireNonNull(row, "row");
            requireNonNull(quantity, "quantity");
            requireNonNull(reason, "reason");
            Arguments.requireNonnegative(step, "step");
        }
    }

    /**
     * Audits a trace, plain or gzip, in memory that does not grow with its length. The stream is left open.
     *
     * @param source the trace's name in messages
     * @param truth the model's verified verdict, to hold the engine's against; null if there is none
     * @param tolerance see {@link #DEFAULT_TOLERANCE}
     * @throws InputException with line and cause, if the trace is malformed or is of another model
     * @throws IllegalArgumentException if the verdict is another model's, or the tolerance is negative
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static TraceAudit of(
            Model model, InputStream trace, String source, @Nullable Accepted truth, double tolerance)
            throws InputException {
        requireNonNull(model, "model");
        requireNonNull(trace, "trace");
        requireNonNull(source, "source");
        return new Auditor(model, tolerance, step -> {})
                .audit(trace, source, truth)
                .to(TraceAudit::new, BadStep::new);
    }
}
