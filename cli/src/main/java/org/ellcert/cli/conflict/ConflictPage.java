package org.ellcert.cli.conflict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.report.Page;
import org.ellcert.cli.text.InequalityText;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Diagnosis;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;

/**
 * The page of {@code explain} and {@code repair}: conflicts by family, with the repair beside them.
 *
 * @param reason why the work is unfinished, or empty
 */
public record ConflictPage(ExplanationReport explanation, Optional<RepairReport> repair, String reason) {
    /** The families of a conflict with up to this many members start unfolded. */
    private static final int MOST_UNFOLDED = 30;

    private static final int MOST_PICTURES = 10;

    public Page page() {
        Diagnosis diagnosis = explanation.diagnosis();
        String verdict = diagnosis.verdict().isEmpty() && repair.isPresent()
                ? repair.get().verdict()
                : explanation.verdict();
        Page.Tone tone = explanation.isFeasible()
                ? (explanation.leftOut().isEmpty() ? Page.Tone.GOOD : Page.Tone.NEUTRAL)
                : diagnosis.verdict().isPresent() ? Page.Tone.BAD : Page.Tone.NEUTRAL;
        Page page = new Page("Explanation of " + ModelCommand.name(explanation.file()), tone, verdict);
        if (explanation.isFeasible()) {
            page.lines(explanation.solution());
            explanation.rest().forEach(page::paragraph);
        } else {
            page.search("Search the names and inequalities")
                    .sideBySide(this::addConflicts, aside -> repair.ifPresent(found -> addRepair(aside, found)));
        }
        diagnosis.margin().ifPresent(margin -> {
            page.heading("Margin");
            MarginText.lines(margin, explanation.model()).forEach(page::paragraph);
            page.paragraph("Exactly:").lines(List.of(margin.toString()));
        });
        Stream.concat(Stream.of(reason), diagnosis.unfinished().stream())
                .filter(cause -> !cause.isEmpty())
                .findFirst()
                .ifPresent(cause -> page.paragraph("Unfinished: " + cause + "."));
        if (!explanation.warnings().isEmpty()) {
            page.heading("Warnings").lines(explanation.warnings());
        }
        return page;
    }

    private void addConflicts(Page page) {
        List<InfeasibleSubsystem> conflicts = explanation.diagnosis().conflicts();
        Map<Inequality, SideChange> changes = repair.map(RepairReport::bySide).orElse(Map.of());
        for (int k = 0; k < conflicts.size(); k++) {
            ConflictView view = new ConflictView(explanation.model(), conflicts.get(k));
            ConflictText text = new ConflictText(view);
            page.heading((conflicts.size() == 1 ? "" : "Conflict " + (k + 1) + ": ") + text.gist())
                    .paragraph(text.headline("It"));
            view.families.forEach(family -> addFamily(page, view, family, "", changes));
            view.background.forEach(family -> addFamily(page, view, family, ", kept", changes));
            text.integrality().ifPresent(page::paragraph);
            Family.ofNames(view.conflict.integers())
                    .forEach(names -> page.fold(
                            IndexedName.summary(names),
                            ProofText.count(names.size(), "integer variable"),
                            false,
                            List.of("variable"),
                            names.stream().map(List::of).toList()));
            page.paragraph(text.whatIsProved(!explanation.inquiry().insistence()));
            if (k < MOST_PICTURES) {
                page.graph(
                        "A line joins a family of rows to a family of variables that occur in them. The more variables occur, the wider it is.",
                        IncidenceGraph.of(view));
            }
        }
        explanation.rest().forEach(page::paragraph);
        page.paragraph(
                "The inequalities are exact. A number marked ~ is rounded; --certificate and --json give the exact multipliers.");
    }

    private static void addFamily(
            Page page, ConflictView view, Family family, String remark, Map<Inequality, SideChange> changes) {
        List<String> header = new ArrayList<>(List.of("inequality", "where", "the repair moves it by"));
        if (view.isWeighted()) {
            header.addAll(2, List.of("weight", view.shortfallTitle()));
        }
        List<List<String>> rows = new ArrayList<>();
        for (Inequality side : family.members()) {
            List<String> cells = new ArrayList<>(
                    List.of(InequalityText.inequalityInFull(view.model, side), InequalityText.place(view.model, side)));
            if (view.isWeighted()) {
                cells.addAll(List.of(Abridged.readable(view.weight(side)), Abridged.readable(view.shortfall(side))));
            }
            cells.add(changes.containsKey(side) ? RepairReport.signed(changes.get(side)) : "");
            rows.add(cells);
        }
        String note = family.size()
                + remark
                + (view.isWeighted()
                        ? "; adds " + Abridged.readable(view.rightSide(family)) + " to the right side"
                        : "");
        page.fold(family.label(), note, view.conflict.members().size() <= MOST_UNFOLDED, header, rows);
    }

    private static void addRepair(Page page, RepairReport repair) {
        page.heading("Repair").paragraph(repair.headline());
        Map<Inequality, SideChange> changes = repair.bySide();
        for (Family family : Family.of(changes.keySet())) {
            page.fold(
                    family.label(),
                    family.size(),
                    changes.size() <= MOST_UNFOLDED,
                    RepairReport.HEADER,
                    family.members().stream()
                            .map(side ->
                                    repair.cells(requireNonNull(changes.get(side)), name -> name, Rational::toString))
                            .toList());
        }
        repair.checked().ifPresent(page::paragraph);
    }
}
