package org.ellcert.cli.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.report.Page;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.IntegerText;
import org.ellcert.cli.text.OptimumText;
import org.ellcert.engine.Answer;
import org.ellcert.engine.FileAudit;
import org.ellcert.engine.Optimization;
import org.ellcert.verify.Finding;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;

/** What {@code audit} says about an answer as a whole: the report on feasibility, and what concerns the objective. */
record FileReport(
        Model model,
        AnswerReport feasibility,
        FileAudit audit,
        @Nullable CompletionReport completion,
        RemedyReport remedies) {
    private static final int MOST_IN_JSON = 100;

    private boolean objectiveIsWrong() {
        return audit.finding() == Finding.WRONG && audit.feasibility().finding() != Finding.WRONG;
    }

    /** Returns whether the first of the reasons about the objective belongs in the headline. */
    private boolean leads() {
        return objectiveIsWrong()
                || (audit.optimality().isPresent() && audit.feasibility().finding() != Finding.WRONG);
    }

    /** Returns why the finding is undecided, unless the report on feasibility already says so. */
    private Optional<String> obstacle() {
        return audit.whyUndecided()
                .filter(why -> audit.finding() == Finding.UNDECIDED
                        && audit.feasibility().finding() != Finding.UNDECIDED);
    }

    String headline() {
        if (obstacle().isPresent()) {
            return feasibility.headline() + "; but " + obstacle().get();
        }
        if (!leads()) {
            return feasibility.headline();
        }
        boolean bare = !(feasibility.answer() instanceof Answer.Point)
                && audit.optimality()
                        .filter(finding -> finding != Finding.UNDECIDED)
                        .isPresent();
        String reason = audit.reasons().get(0);
        VerifiedVerdict known = feasibility.known();
        return objectiveIsWrong() || bare
                ? (known != null && known.isOfRelaxedModel() ? "in the relaxation of " : "in ")
                        + ModelCommand.name(feasibility.file()) + ", " + reason
                : feasibility.headline() + "; " + reason;
    }

    /** The headline about an infeasible model quotes a claim of feasibility, which the file may make in other words. */
    private List<String> remarks() {
        boolean implied = audit.feasibility().status() == Finding.WRONG
                && feasibility.claimed() == Verdict.FEASIBLE
                && audit.optimality().equals(Optional.of(Finding.WRONG));
        Stream<String> status = implied
                ? Stream.of("its status is " + (audit.claimsOptimum() ? "optimal" : "unbounded")
                        + ", which implies that there is a solution")
                : Stream.empty();
        Stream<String> reasons = obstacle().isPresent()
                ? audit.reasons().stream()
                        .filter(reason -> !reason.equals(obstacle().get()))
                : audit.reasons().stream().skip(leads() || implied ? 1 : 0);
        Stream<String> unchecked =
                unchecked().isEmpty() ? Stream.empty() : Stream.of("not checked: " + String.join("; ", unchecked()));
        return Stream.of(status, reasons, unchecked)
                .flatMap(part -> part)
                .map(reason -> Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".")
                .toList();
    }

    private List<String> unchecked() {
        return completion == null ? audit.unchecked() : List.of("whatever the file states beside its values");
    }

    /** Returns the proof about the objective, if it refutes the answer or shows that the model is unbounded. */
    Optional<ObjectiveVerification> proof() {
        boolean refutes = audit.optimality().equals(Optional.of(Finding.WRONG));
        return audit.optimization()
                .flatMap(Optimization::proof)
                .filter(proof -> refutes || proof.certificate().ray().isPresent());
    }

    /** Likewise for a model with integers. */
    Optional<IntegerVerification> integerProof() {
        boolean refutes = audit.optimality().equals(Optional.of(Finding.WRONG));
        return audit.optimization()
                .flatMap(Optimization::integerProof)
                .filter(proof -> proof.certificate().point().isPresent()
                        && (refutes || proof.certificate().ray().isPresent()));
    }

    private List<String> evidence() {
        if (completion != null) {
            return completion.lines();
        }
        if (audit.betterPoint().isPresent()) {
            return OptimumText.nonzeros(
                    "better solution", model, audit.betterPoint().get().point());
        }
        return proof().filter(proof -> model.relaxations().isEmpty())
                .map(OptimumText::evidence)
                .or(() -> integerProof().filter(proof -> honoursAllConditions()).map(IntegerText::evidence))
                .map(feasibility::asOurs)
                .orElse(List.of());
    }

    private boolean honoursAllConditions() {
        return Relaxations.beyondIntegers(model).isEmpty();
    }

    private boolean isSuspect() {
        return audit.finding() == Finding.WRONG || audit.finding() == Finding.UNDECIDED;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(audit.finding() + ": " + headline()));
        lines.addAll(remarks());
        lines.addAll(evidence());
        lines.addAll(feasibility.details(!evidence().isEmpty()));
        lines.addAll(remedies.lines());
        if (isSuspect()) {
            lines.addAll(new Ranges(model).lines());
        }
        return lines;
    }

    Page page() {
        Page page = new Page(
                "Audit of an answer to " + ModelCommand.name(feasibility.file()),
                Findings.tone(audit.finding()),
                audit.finding() + ": " + headline());
        remarks().forEach(page::paragraph);
        if (!evidence().isEmpty()) {
            page.lines(evidence());
        }
        return new Ranges(model).addTo(remedies.addTo(feasibility.addTo(page)));
    }

    /** Returns the JSON line, given whether the answer claims that the model is unbounded. */
    JsonLine json(boolean unbounded, List<String> warnings) {
        Optional<Optimization> known = audit.optimization();
        JsonLine line = feasibility
                .json(
                        audit.finding(),
                        unbounded
                                ? ObjectiveVerdict.UNBOUNDED
                                : feasibility.answer() instanceof Answer.NoClaim ? null : feasibility.claimed(),
                        headline(),
                        warnings)
                .put("optimality", audit.optimality().orElse(null))
                .put("statedObjective", audit.statedValue().orElse(null))
                .put("duals", audit.duals().orElse(null))
                .put("reducedCosts", audit.reducedCosts().orElse(null))
                .put("primalRay", audit.ray().orElse(null))
                .put("activities", audit.activities().orElse(null))
                .put("objectiveReasons", audit.reasons())
                .put("unchecked", unchecked())
                .put(
                        "lower",
                        known.flatMap(Optimization::lower)
                                .filter(bound -> honoursAllConditions()
                                        || !model.objective().isMaximized())
                                .orElse(null))
                .put(
                        "upper",
                        known.flatMap(Optimization::upper)
                                .filter(bound -> honoursAllConditions()
                                        || model.objective().isMaximized())
                                .orElse(null));
        audit.betterPoint().ifPresent(point -> {
            JsonLine values = new JsonLine();
            point.point().entrySet().stream()
                    .limit(MOST_IN_JSON)
                    .forEach(entry -> values.put(entry.getKey(), entry.getValue()));
            line.put("betterPoint", values);
        });
        if (completion != null) {
            line.put("completion", completion.json());
        }
        return remedies.addTo(line).put("ranges", new Ranges(model).json());
    }
}
