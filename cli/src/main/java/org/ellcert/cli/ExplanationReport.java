package org.ellcert.cli;

import static org.ellcert.cli.ProofText.count;
import static org.ellcert.verify.internal.run.Abridged.number;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ellcert.cli.report.Page;
import org.ellcert.engine.Explanation;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Margin;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.internal.rules.FarkasRule;
import org.ellcert.verify.internal.rules.Unreduced;
import org.ellcert.verify.internal.run.Abridged;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;

/**
 * What {@code explain} says, to a person, as JSON or as a page.
 *
 * @param reason why the explanation is unfinished, or empty
 */
record ExplanationReport(Path file, Explanation explanation, String reason) {
    private static final int MOST_MEMBERS_ON_SCREEN = 40;

    /** The loosest feasibility tolerance that common solvers have by default; most have a tenth of it. */
    private static final Rational USUAL_TOLERANCE = Rational.ofDecimal(1, -6);

    private static final List<String> HEADER = List.of("weight", "inequality", "where", "ends it if loosened by");

    /** Returns the verdict with its conflict or point. */
    List<String> finding() {
        if (!(explanation.outcome() instanceof Outcome.Decided decided)) {
            return List.of("unknown: " + ModelCommand.name(file));
        }
        List<String> lines =
                new ArrayList<>(List.of(ProofText.verdict(decided.proof()) + ": " + ModelCommand.name(file)));
        if (explanation.conflict().isEmpty()) {
            lines.addAll(ProofText.evidence(decided.proof()));
            lines.add(ProofText.checked(decided.proof()));
            return lines;
        }
        Conflict conflict = explanation.conflict().get();
        List<List<String>> table = new ArrayList<>(List.of(HEADER));
        table.addAll(members(conflict, false));
        lines.add(size(conflict) + ". " + sum(conflict));
        lines.addAll(ProofText.columns(table, "  "));
        int rest = conflict.members().size() - MOST_MEMBERS_ON_SCREEN;
        if (rest > 0) {
            lines.add("  ... and " + rest + " more; --subsystem, --report and --json have them all");
        }
        lines.add(irreducibility(conflict));
        return lines;
    }

    private static String size(Conflict conflict) {
        long rows = conflict.members().stream()
                .filter(member -> member.inequality().kind() == Inequality.Kind.ROW)
                .count();
        long bounds = conflict.members().size() - rows;
        return "A conflict of " + (rows > 0 ? count(rows, "row") : "") + (rows > 0 && bounds > 0 ? " and " : "")
                + (bounds > 0 ? count(bounds, "bound") : "");
    }

    private static Rational rightSide(Conflict conflict) {
        return FarkasRule.rightSide(conflict.proof().model(), new FarkasCertificate(conflict.members()));
    }

    private static String sum(Conflict conflict) {
        return "Turned to <= and weighted, it adds up to 0 <= " + number(rightSide(conflict)) + ":";
    }

    private static String irreducibility(Conflict conflict) {
        return "Proved infeasible, and irreducible: "
                + (conflict.members().size() == 1
                        ? "it is one inequality."
                        : "without any one of these, the rest have a solution.")
                + " The model may have other conflicts.";
    }

    /** An irreducible conflict has one proof only, so it ends exactly when that proof's sum reaches zero. */
    private static List<List<String>> members(Conflict conflict, boolean inFull) {
        Model model = conflict.proof().model();
        Rational shortfall = rightSide(conflict).negate();
        return conflict.members().stream()
                .sorted(Comparator.comparing(member -> member.inequality().kind()))
                .limit(inFull ? Long.MAX_VALUE : MOST_MEMBERS_ON_SCREEN)
                .map(member -> List.of(
                        number(member.value()),
                        inFull
                                ? ProofText.inequalityInFull(model, member.inequality())
                                : ProofText.inequality(model, member.inequality()),
                        ProofText.place(model, member.inequality()),
                        number(Unreduced.quotient(shortfall, member.value()))))
                .toList();
    }

    /** Returns the margin, and what it means for a solver. */
    List<String> margin() {
        if (explanation.margin().isEmpty()) {
            return List.of();
        }
        if (explanation.margin().get().value().isEmpty()) {
            return List.of("Margin: -inf. There are points as far inside every side and bound as you like.");
        }
        Rational z = explanation.margin().get().value().get();
        String size = number(z.abs());
        boolean withinTolerance = z.abs().compareTo(USUAL_TOLERANCE) <= 0;
        String headline = "Margin: " + number(z) + (size.contains("/") ? " (" + Abridged.approximately(z) + ")" : "")
                + ", proved from both sides. ";
        if (z.signum() == 0) {
            return List.of(
                    headline + "Every solution lies on some side, as any does in a model with an equality.",
                    "A solver needs a tolerance here: rounding the data, by however little, can leave no solution.");
        }
        if (z.signum() < 0) {
            return List.of(
                    headline + "Some point is that far inside every side and bound, and none is further.",
                    withinTolerance
                            ? "That is within the usual tolerances of 1e-7 to 1e-6, so a floating-point solver may call the model infeasible."
                            : "The model stays feasible if each side and bound is tightened by up to " + size + ".");
        }
        return List.of(
                headline + "Loosening every side and bound by that much makes the model feasible, and no less does.",
                withinTolerance
                        ? "That is within the usual tolerances of 1e-7 to 1e-6, so a floating-point solver may call the model feasible."
                        : "No point passes an absolute feasibility tolerance below " + size
                                + "; the usual ones are 1e-7 to 1e-6.");
    }

    JsonLine json() {
        JsonLine line = new JsonLine().put("model", file);
        if (explanation.outcome() instanceof Outcome.Decided decided) {
            line.put("verdict", decided.verdict())
                    .put("relaxed", !decided.proof().model().relaxations().isEmpty());
        } else {
            line.put("verdict", "unknown");
        }
        List<Multiplier> members = explanation.conflict().map(Conflict::members).orElse(List.of());
        line.put("conflict", members)
                .put("irreducible", explanation.conflict().isPresent())
                .put("margin", explanation.margin().map(Margin::toString).orElse(null))
                .put("warnings", explanation.outcome().warnings());
        return reason.isEmpty() ? line : line.put("reason", reason);
    }

    Page page() {
        Page page = pageOfVerdict();
        if (explanation.margin().isPresent()) {
            page.heading("Margin");
            margin().forEach(page::paragraph);
            page.paragraph("Exactly:").lines(List.of(explanation.margin().get().toString()));
        }
        if (!reason.isEmpty()) {
            page.paragraph("Unfinished: " + reason + ".");
        }
        if (!explanation.outcome().warnings().isEmpty()) {
            page.heading("Warnings").lines(explanation.outcome().warnings());
        }
        return page;
    }

    private Page pageOfVerdict() {
        String title = "Explanation of " + ModelCommand.name(file);
        if (!(explanation.outcome() instanceof Outcome.Decided decided)) {
            return new Page(title, Page.Tone.NEUTRAL, "unknown");
        }
        String verdict = ProofText.verdict(decided.proof());
        if (explanation.conflict().isEmpty()) {
            Page.Tone tone = decided instanceof Outcome.Feasible ? Page.Tone.GOOD : Page.Tone.BAD;
            return new Page(title, tone, verdict)
                    .lines(ProofText.evidence(decided.proof()))
                    .paragraph(ProofText.checked(decided.proof()));
        }
        Conflict conflict = explanation.conflict().get();
        return new Page(title, Page.Tone.BAD, verdict)
                .heading(size(conflict))
                .paragraph(sum(conflict))
                .table(HEADER, members(conflict, true))
                .paragraph(irreducibility(conflict))
                .paragraph(ProofText.checked(conflict.proof()));
    }
}
