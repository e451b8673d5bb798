package org.ellcert.verify.shared.check;

import java.io.InputStream;
import java.util.function.LongConsumer;
import org.ellcert.verify.Verification;
import org.ellcert.verify.audit.TraceAudit;
import org.ellcert.verify.internal.trace.Auditor;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.trace.History;
import org.jspecify.annotations.Nullable;

/** The audit of a trace, with the history of the run that a page plots. */
public record AuditedRun(TraceAudit audit, History history) {
    /** Audits a trace, and passes the number of each step to {@code progress}. */
    public static AuditedRun of(
            Model model,
            double tolerance,
            LongConsumer progress,
            InputStream stream,
            String source,
            Verification.@Nullable Accepted truth)
            throws InputException {
        Auditor auditor = new Auditor(model, tolerance, progress);
        TraceAudit audit = auditor.audit(stream, source, truth).to(TraceAudit::new, TraceAudit.BadStep::new);
        return new AuditedRun(audit, auditor.history());
    }
}
