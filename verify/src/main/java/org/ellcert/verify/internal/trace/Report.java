package org.ellcert.verify.internal.trace;

import java.util.List;
import java.util.Optional;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Verdict;

/**
 * What an audit found, with the fields of the public {@code TraceAudit}. That class calls this package, so this package
 * does not name it: the caller passes its constructors to {@link #to}.
 */
public record Report(
        Finding finding,
        String summary,
        Optional<Fault> fault,
        Optional<Verdict> engineVerdict,
        boolean complete,
        long steps,
        List<Long> replayedSteps,
        List<String> notes) {
    /** The first step that rounding cannot explain. */
    public record Fault(long step, String row, String quantity, double claimed, double proved, String reason) {}

    /** The constructor of {@code TraceAudit}. */
    public interface AuditFactory<A, S> {
        A create(
                Finding finding,
                String summary,
                Optional<S> firstBadStep,
                Optional<Verdict> engineVerdict,
                boolean complete,
                long steps,
                List<Long> replayedSteps,
                List<String> notes);
    }

    /** The constructor of {@code TraceAudit.BadStep}. */
    public interface StepFactory<S> {
        S create(long step, String row, String quantity, double claimed, double proved, String reason);
    }

    public <A, S> A to(AuditFactory<A, S> audit, StepFactory<S> badStep) {
        Optional<S> first =
                fault.map(bad -> badStep.create(bad.step, bad.row, bad.quantity, bad.claimed, bad.proved, bad.reason));
        return audit.create(finding, summary, first, engineVerdict, complete, steps, replayedSteps, notes);
    }
}
