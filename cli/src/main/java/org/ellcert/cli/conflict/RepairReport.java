package org.ellcert.cli.conflict;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.InequalityText;
import org.ellcert.cli.text.Layout;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Repair;
import org.ellcert.engine.RepairTerms;
import org.ellcert.verify.RepairCertificate;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.model.Abridged;
import org.jspecify.annotations.Nullable;

/**
 * What {@code repair} says, to a person or as JSON.
 *
 * @param relaxed whether integrality was left out
 * @param only the patterns that name the rows and bounds that may move, or empty if any may
 */
public record RepairReport(Path file, Model model, boolean relaxed, RepairTerms terms, String only, Repair repair) {
    static final List<String> HEADER = List.of("row or variable", "side", "from", "to", "change", "where");

    private static final int MOST_CHANGES = 20;
    private static final int MOST_FAMILIES = 10;
    private static final int MOST_OF_MANY = 5;

    /** A repair is called the least if its lower bound is this close to its cost, since rounding its values adds a little. */
    private static final double LEAST_WITHIN = 1e-6;

    private List<String> leftOut() {
        return ProofText.leftOutOf(model, !relaxed);
    }

    String verdict() {
        return repair.verdict()
                .map(verdict -> ProofText.verdict(verdict, leftOut()))
                .orElse("unknown");
    }

    private List<SideChange> changes() {
        return repair.proof().map(proof -> proof.certificate().changes()).orElse(List.of());
    }

    private static boolean isLeast(RepairCertificate claim) {
        return claim.cost().signum() == 0
                || Abridged.ratio(claim.lower(), claim.cost()).estimate() >= 1 - LEAST_WITHIN;
    }

    public List<String> lines(@Nullable Path output) {
        List<String> lines = new ArrayList<>(List.of(verdict() + ": " + ModelCommand.name(file), headline()));
        repair.obstacle().map(conflict -> new ConflictText(model, conflict)).ifPresent(text -> {
            lines.addAll(text.lines("The conflict"));
            lines.add(text.whatIsProved(false));
        });
        if (changes().size() > MOST_CHANGES) {
            lines.addAll(byFamily());
            lines.add("The largest changes follow; --output, --report and --json have them all.");
            lines.addAll(table(changes().stream()
                    .sorted(Comparator.comparing(SideChange::amount).reversed())
                    .limit(MOST_OF_MANY)));
        } else if (!changes().isEmpty()) {
            lines.addAll(table(changes().stream()));
        }
        checked().ifPresent(lines::add);
        if (output != null && repair.proof().isPresent()) {
            lines.add((leftOut().isEmpty()
                            ? "Mended model: "
                            : "Changed model, of which only the relaxation is proved feasible: ")
                    + output);
        }
        return lines;
    }

    String headline() {
        if (repair.obstacle().isPresent()) {
            return "No repair exists, because the rows and bounds that must not change are in conflict by themselves.";
        }
        if (repair.proof().isEmpty()) {
            return "No repair was found within the limit.";
        }
        RepairCertificate claim = repair.proof().get().certificate();
        if (claim.changes().isEmpty()) {
            return leftOut().isEmpty()
                    ? "The model has a solution as it stands, so nothing needs to change."
                    : "The relaxation has a solution as it stands. With its " + String.join(", ", leftOut())
                            + " conditions, the model may still need a repair.";
        }
        boolean weighted = claim.changes().stream()
                .anyMatch(change -> !terms.weights().apply(change.side()).equals(Rational.ONE));
        String cost = Abridged.readable(claim.cost());
        return (isLeast(claim) ? "The least repair" : "The best repair found")
                + (only.isEmpty() ? "" : " within " + only) + ProofText.leftOut(leftOut()) + " moves "
                + ProofText.count(claim.changes().size(), "side")
                + (weighted
                        ? ", at a weighted cost of " + cost
                        : switch (terms.measure()) {
                            case TOTAL -> ", by " + cost + " in total";
                            case RELATIVE -> ", by relative changes that add up to " + cost;
                            case COUNT -> "";
                        })
                + ":";
    }

    Optional<String> checked() {
        return repair.proof().map(RepairVerification::certificate).map(claim -> ProofText.checked(claim, leftOut()));
    }

    /** Returns a sentence on moving only what {@link #only} names, to follow a conflict. */
    public String inBrief() {
        if (repair.obstacle().isPresent()) {
            return cannotMend(only);
        }
        if (repair.proof().filter(proof -> isLeast(proof.certificate())).isEmpty()) {
            return "To find how far " + only + " must move, run ellcert repair with --only " + quotedForShell(only)
                    + ".";
        }
        SideChange first = changes().get(0);
        String caveat = ProofText.leftOut(leftOut());
        return changes().size() == 1
                ? "If only " + only + " may move, "
                        + (only.equals(first.side().name())
                                ? "its " + first.side().side() + " side"
                                : "the " + first.side().side() + " side of "
                                        + first.side().name())
                        + " must " + (first.side().side() == Side.UPPER ? "rise" : "fall") + " by "
                        + Abridged.readable(first.amount()) + ", to " + Abridged.number(first.to())
                        + ". That is proved to mend the model" + caveat + "."
                : "If only " + only + " may move, they must move by "
                        + Abridged.readable(repair.proof().get().certificate().cost())
                        + " in total. That is proved to mend the model" + caveat + ", and ellcert repair with --only "
                        + quotedForShell(only) + " lists the changes.";
    }

    /** Returns what {@link #inBrief} says if the sides that match the pattern are not enough. */
    public static String cannotMend(String only) {
        return "Moving only " + only + " cannot mend the model, which has another conflict.";
    }

    private List<String> table(Stream<SideChange> changes) {
        return Layout.columns(
                Stream.concat(
                                Stream.of(HEADER),
                                changes.map(change -> cells(change, InequalityText::shortName, Abridged::number)))
                        .toList(),
                "  ");
    }

    List<String> cells(SideChange change, UnaryOperator<String> names, Function<Rational, String> numbers) {
        Inequality side = change.side();
        return List.of(
                names.apply(side.name()),
                side.side() + (side.kind() == Inequality.Kind.ROW ? " side" : " bound"),
                numbers.apply(change.from()),
                numbers.apply(change.to()),
                signed(change),
                InequalityText.place(model, side));
    }

    static String signed(SideChange change) {
        return Abridged.readable(change.amount())
                .replaceFirst("^~?", "$0" + (change.side().side() == Side.UPPER ? "+" : "-"));
    }

    Map<Inequality, SideChange> bySide() {
        Map<Inequality, SideChange> changes = new LinkedHashMap<>();
        changes().forEach(change -> changes.put(change.side(), change));
        return changes;
    }

    private List<String> byFamily() {
        Map<Inequality, SideChange> changes = bySide();
        record Moved(Family family, Rational total) {}
        List<Moved> families = Family.of(changes.keySet()).stream()
                .map(family -> new Moved(
                        family,
                        family.members().stream()
                                .map(side -> requireNonNull(changes.get(side)).amount())
                                .reduce(Rational.ZERO, Rational::add)))
                .sorted(Comparator.comparing(Moved::total).reversed())
                .toList();
        List<List<String>> table = new ArrayList<>(List.of(List.of("family", "members", "change in total")));
        families.stream()
                .limit(MOST_FAMILIES)
                .forEach(moved -> table.add(List.of(
                        InequalityText.shortName(moved.family.label()),
                        moved.family.size(),
                        Abridged.readable(moved.total))));
        List<String> lines = new ArrayList<>(Layout.columns(table, "  "));
        if (families.size() > MOST_FAMILIES) {
            lines.add("  ... and " + (families.size() - MOST_FAMILIES) + " more");
        }
        return lines;
    }

    /** Returns the JSON line, given why the work is unfinished or else an empty reason. */
    public JsonLine json(String reason) {
        Optional<RepairCertificate> claim = repair.proof().map(RepairVerification::certificate);
        JsonLine line = new JsonLine()
                .put("model", file)
                .put("verdict", repair.verdict().map(Verdict::toString).orElse("unknown"))
                .put("relaxed", !leftOut().isEmpty())
                .put("relaxations", leftOut())
                .put("minimize", terms.measure())
                .put(
                        "changes",
                        changes().stream()
                                .map(change -> JsonLine.of(change.side())
                                        .put("from", change.from())
                                        .put("to", change.to()))
                                .toList())
                .put("cost", claim.map(RepairCertificate::cost).orElse(null))
                .put("lower", claim.map(RepairCertificate::lower).orElse(null));
        repair.obstacle().ifPresent(conflict -> ExplanationReport.describe(line, new ConflictView(model, conflict)));
        line.put("warnings", model.origin().warnings());
        return reason.isEmpty() ? line : line.put("reason", reason);
    }

    private static String quotedForShell(String pattern) {
        return "'" + pattern.replace("'", "'\\''") + "'";
    }
}
