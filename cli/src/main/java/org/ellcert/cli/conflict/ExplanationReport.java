package org.ellcert.cli.conflict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.IntegerText;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Diagnosis;
import org.ellcert.engine.Inquiry;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.Margin;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;

/** What {@code explain} says, to a person or as JSON. The page of {@code repair} shows it too. */
public record ExplanationReport(Path file, Model model, Inquiry inquiry, Diagnosis diagnosis) {
    /** Returns the verdict, with the caveat that a solution of a relaxation needs. */
    String verdict() {
        return diagnosis
                .verdict()
                .map(verdict -> ProofText.verdict(verdict, leftOut()))
                .orElse("unknown");
    }

    List<String> leftOut() {
        return ProofText.leftOutOf(model, inquiry.integrality());
    }

    /** Returns the warnings, without the caveat that the headline has. */
    public List<String> warnings() {
        return Caveats.unwarned(diagnosis.relaxation().warnings());
    }

    boolean isFeasible() {
        return diagnosis.verdict().equals(Optional.of(Verdict.FEASIBLE));
    }

    public String headline() {
        boolean hint = isFeasible() && !inquiry.integrality() && Relaxations.hasIntegers(model);
        return verdict() + ": " + ModelCommand.name(file) + (hint ? IntegerText.HINT : "");
    }

    /** Returns the solution and what was checked, if the model is feasible. */
    public List<String> solution() {
        List<String> lines = new ArrayList<>();
        if (diagnosis.wholeSolution().isPresent()) {
            lines.addAll(IntegerText.evidence(diagnosis.wholeSolution().get()));
            lines.add(IntegerText.checked(diagnosis.wholeSolution().get()));
        } else if (isFeasible() && diagnosis.relaxation() instanceof Outcome.Decided decided) {
            lines.addAll(ProofText.evidence(decided.proof()));
            lines.add(ProofText.checked(decided.proof()));
        }
        return lines;
    }

    /** Returns what is known about further conflicts. */
    public List<String> rest() {
        int count = diagnosis.conflicts().size();
        if (count == 0) {
            return isFeasible() && !inquiry.integrality() && Relaxations.hasIntegers(model)
                    ? List.of(
                            "This and the margin are about the relaxation. If a solver calls the model infeasible, run explain with --integer.")
                    : List.of();
        }
        if (diagnosis.isRestFeasible()) {
            return List.of("Without the members of "
                    + (count == 1 ? "this conflict" : "these " + count + " conflicts, which share none,")
                    + " the model is proved feasible" + ProofText.leftOut(leftOut())
                    + ". ellcert repair finds the least change that mends it.");
        }
        return inquiry.all()
                ? List.of()
                : List.of(
                        "The model may have other conflicts: --all finds them, and ellcert repair finds the least change that resolves them all.");
    }

    public List<String> margin() {
        if (diagnosis.margin().isPresent()) {
            return MarginText.lines(diagnosis.margin().get(), model);
        }
        return inquiry.margin() && diagnosis.unfinished().isEmpty()
                ? List.of(
                        "The margin, which measures how far the model is from the boundary between feasible and infeasible, was not found within the default effort. --insist finds it.")
                : List.of();
    }

    /** Returns the JSON line, given why the work is unfinished or else an empty reason. */
    public JsonLine json(String reason) {
        JsonLine line = new JsonLine()
                .put("model", file)
                .put("verdict", diagnosis.verdict().map(Verdict::toString).orElse("unknown"));
        if (diagnosis.verdict().isPresent()) {
            line.put("relaxed", !leftOut().isEmpty()).put("relaxations", leftOut());
        }
        List<ConflictView> views = diagnosis.conflicts().stream()
                .map(conflict -> new ConflictView(model, conflict))
                .toList();
        if (views.isEmpty()) {
            line.put("conflict", List.of()).put("irreducible", false);
        } else {
            describe(line, views.get(0));
        }
        if (inquiry.all()) {
            line.put(
                            "conflicts",
                            views.stream()
                                    .map(view -> view.entries(view.conflict.members()))
                                    .toList())
                    .put(
                            "details",
                            views.stream()
                                    .map(view -> details(new JsonLine(), view))
                                    .toList())
                    .put("restFeasible", diagnosis.isRestFeasible());
        }
        line.put("margin", diagnosis.margin().map(Margin::toString).orElse(null))
                .put("marginRelaxed", !model.relaxations().isEmpty())
                .put("warnings", warnings());
        return reason.isEmpty() ? line : line.put("reason", reason);
    }

    static JsonLine describe(JsonLine line, ConflictView view) {
        return details(line.put("conflict", view.entries(view.conflict.members())), view);
    }

    private static JsonLine details(JsonLine line, ConflictView view) {
        return line.put("irreducible", view.conflict.isIrreducible())
                .put("background", view.entries(view.conflict.background()))
                .put("integers", view.conflict.integers());
    }
}
