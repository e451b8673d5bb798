package org.ellcert.cli.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.report.Page;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.audit.TraceAudit;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.trace.History;

/** The audit of a trace, for a person and for a script. */
record TraceReport(Path modelFile, Path traceFile, TraceAudit audit, Outcome outcome) {
    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(headline()));
        audit.notes().forEach(note -> lines.add("  " + note));
        lines.add(verdict());
        return lines;
    }

    private String headline() {
        return audit.finding() + ": " + audit.summary();
    }

    private String verdict() {
        return outcome instanceof Outcome.Decided decided
                ? "The model is " + ProofText.verdict(decided.proof()) + ". " + ProofText.checked(decided.proof())
                : "The model's verdict is unknown: " + ((Outcome.Unknown) outcome).reason() + ".";
    }

    JsonLine json() {
        Optional<TraceAudit.BadStep> bad = audit.firstBadStep();
        return new JsonLine()
                .put("model", modelFile)
                .put("finding", audit.finding())
                .put("verdict", outcome instanceof Outcome.Decided decided ? decided.verdict() : "unknown")
                .put(
                        "relaxed",
                        outcome instanceof Outcome.Decided decided
                                && !decided.proof().model().relaxations().isEmpty())
                .put("engineVerdict", audit.engineVerdict().map(String::valueOf).orElse("unknown"))
                .put("firstBadStep", bad.map(TraceAudit.BadStep::step).orElse(null))
                .put("badStep", bad.map(TraceReport::details).orElse(null))
                .put("complete", audit.complete())
                .put("steps", audit.steps())
                .put("replayedSteps", audit.replayedSteps())
                .put("summary", audit.summary())
                .put("notes", audit.notes())
                .put("warnings", Caveats.unwarned(outcome.warnings()));
    }

    private static JsonLine details(TraceAudit.BadStep bad) {
        return new JsonLine()
                .put("row", bad.row())
                .put("quantity", bad.quantity())
                .put("claimed", Double.isFinite(bad.claimed()) ? (Object) bad.claimed() : "" + bad.claimed())
                .put("proved", Double.isFinite(bad.proved()) ? (Object) bad.proved() : "" + bad.proved());
    }

    Page page(Model model, History history) {
        String title = "Audit of the run " + ModelCommand.name(traceFile) + " on " + ModelCommand.name(modelFile);
        Page page = new Page(title, Findings.tone(audit.finding()), headline());
        page.paragraph(verdict());
        // The first note is about the engine's verdict, and is the diagnosis if that was false.
        audit.notes().stream().limit(1).forEach(page::paragraph);
        if (model.variables().size() == 2) {
            new PlanePicture(model, history, audit).addTo(page);
        }
        new TracePlots(history, audit).addTo(page);
        if (audit.notes().size() > 1) {
            page.heading("What was checked");
            audit.notes().stream().skip(1).forEach(page::paragraph);
        }
        if (!history.doubts().isEmpty()) {
            page.heading("Steps that are valid but numerically suspect")
                    .table(
                            List.of("step", "why"),
                            history.doubts().stream()
                                    .map(doubt -> List.of("" + doubt.step(), doubt.reason()))
                                    .toList());
        }
        return page;
    }
}
