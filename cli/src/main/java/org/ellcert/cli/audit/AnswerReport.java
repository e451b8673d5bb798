package org.ellcert.cli.audit;

import static org.ellcert.verify.shared.model.Abridged.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.report.Page;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.Layout;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.AnswerAudit.Cause;
import org.ellcert.engine.AnswerAudit.Violation;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;

/**
 * What {@code audit} says about another solver's answer.
 *
 * @param known the verdict that was proved, or null if none was
 * @param stopped why no verdict was proved, or none with integrality; otherwise empty
 */
record AnswerReport(
        Path file,
        Answer answer,
        AnswerAudit audit,
        @Nullable VerifiedVerdict known,
        Rational tolerance,
        String stopped) {
    private static final int MOST_ON_SCREEN = 5;
    private static final int MOST_IN_FILES = 100;

    /** Returns the reason for the finding, in one clause. */
    String headline() {
        String model = ModelCommand.name(file);
        if (known == null) {
            return audit.finding() == Finding.WRONG
                    ? "the " + evidence() + " misses by more than the tolerance"
                    : stopped;
        }
        String truth = model + " is " + verdict(known)
                + (stopped.isEmpty() ? "" : "; integrality was not settled: " + stopped);
        if (answer instanceof Answer.NoClaim silent) {
            return "the file makes no claim (" + silent.status() + "); " + truth;
        }
        if (audit.status() == Finding.UNDECIDED && audit.finding() == Finding.WRONG) {
            return "the " + evidence() + " misses by more than the tolerance, and " + truth;
        }
        if (audit.status() == Finding.UNDECIDED
                && audit.numbers().equals(Optional.of(Finding.UNDECIDED))
                && audit.causes().isEmpty()
                && stopped.isEmpty()) {
            return truth + ", and the file has no status to say whether its values are meant as a solution";
        }
        if (audit.status() != Finding.EXACT) {
            return "the answer says " + claimed() + (audit.status() == Finding.WRONG ? ", but " : ", and ") + truth;
        }
        if (audit.numbers().isEmpty()) {
            return truth + ", as claimed";
        }
        boolean asPrinted = !audit.causes().contains(Cause.PRINTED_DIGITS);
        return truth + ", as claimed"
                + switch (audit.numbers().get()) {
                    case EXACT -> ", and the " + evidence() + " holds exactly";
                    case APPROXIMATE ->
                        asPrinted
                                ? ", and the " + evidence() + " is within the tolerance"
                                : ", and the point is an exact solution, rounded to the digits that this format prints";
                    case WRONG -> ", but the " + evidence() + " misses by more than the tolerance";
                    case UNDECIDED -> ", but the file does not show whether the solver's " + evidence() + " holds";
                };
    }

    /** An exact point satisfies the SOS, indicator and semi-continuous conditions too, so it needs no caveat for those. */
    private String verdict(VerifiedVerdict proved) {
        boolean exact = answer instanceof Answer.Point
                && audit.finding() == Finding.EXACT
                && !proved.isOfRelaxedModel()
                && Relaxations.unchecked(proved.model()).isEmpty();
        return exact ? proved.verdict().toString() : proved.text();
    }

    /** Returns sentences on the causes and on the ray's sign. */
    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        for (Cause cause : audit.causes()) {
            remarks.add(sentence(cause));
        }
        if (audit.status() == Finding.WRONG
                && known != null
                && !known.model().origin().warnings().isEmpty()) {
            remarks.add("The solver may have read the model differently; the warnings say how it was read here.");
        }
        if (answer instanceof Answer.Point point
                && known != null
                && audit.numbers().equals(Optional.of(Finding.WRONG))
                && known.verdict() == Verdict.FEASIBLE
                && point.values().size() < known.model().variables().size()) {
            remarks.add(
                    "Variables without a value count as 0. If the solution is partial, --complete looks for their values.");
        }
        if (audit.positiveSide().isPresent()) {
            boolean lower = audit.positiveSide().get() == Side.LOWER;
            boolean holds = audit.numbers().orElseThrow() != Finding.WRONG;
            remarks.add((holds ? "The ray holds" : "The ray holds with neither sign. It comes closer")
                    + " with positive entries on "
                    + (lower ? "lower sides, as in HiGHS, CPLEX and SoPlex." : "upper sides, as in Gurobi and Clp."));
        }
        return remarks;
    }

    private String sentence(Cause cause) {
        return switch (cause) {
            case TOLERANCE ->
                claimed() == Verdict.FEASIBLE
                        ? "This is a matter of tolerance: some point violates no row or bound by more than "
                                + number(tolerance) + "."
                        : "This is a matter of tolerance: no point has " + number(tolerance)
                                + " of slack in every inequality.";
            case DOUBLES ->
                "This is a matter of rounding: with its decimals read as doubles, the model is " + claimed() + ".";
            case GROSS -> "Neither a tolerance of " + number(tolerance) + " nor rounding to doubles explains this.";
            case PRINTED_DIGITS ->
                "The file has so few digits that rounding can explain the violation; have the solver print more.";
            case INTEGRALITY -> "The point satisfies the LP relaxation, and violates only integrality.";
            case BIG_M_LEAK -> leak();
            case DISJUNCTION ->
                "The point satisfies the LP relaxation, but not the model's SOS, indicator or semi-continuous conditions.";
            case FILE_LAYOUT ->
                "The values as read violate the model, but they may not be the solver's point; see the warning.";
        };
    }

    /** The audit lists a leaking variable directly after the row whose violation it hides. */
    private String leak() {
        List<Violation> violations = audit.violations();
        int at = 1;
        while (violations.get(at).kind() != Violation.Kind.LEAK) {
            at++;
        }
        String variable = violations.get(at).name();
        Violation row = violations.get(at - 1);
        return "This is a big-M leak: " + variable + " = "
                + number(((Answer.Point) answer).values().getOrDefault(variable, Rational.ZERO))
                + " is nearly an integer, but its large coefficient turns the difference into "
                + number(violations.get(at).absolute()) + ". With "
                + variable + " rounded, " + row.name() + " is violated by " + number(row.absolute()) + ".";
    }

    private String violationsCaption(int most) {
        int count = audit.violations().size();
        return "The " + evidence() + " violates " + ProofText.count(count, "condition")
                + (count > most ? "; the " + most + " worst" : "") + " (tolerance " + number(tolerance)
                + ", relative):";
    }

    /** Returns the worst violations as a table, under a row of headings. */
    private List<List<String>> violations(int most) {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("what", "absolute", "relative"));
        for (Violation violation : worst(most)) {
            table.add(List.of(describe(violation), size(violation.absolute()), size(violation.relative())));
        }
        return table;
    }

    private List<Violation> worst(int most) {
        return audit.violations().subList(0, Math.min(most, audit.violations().size()));
    }

    private static String size(Rational value) {
        return String.format(Locale.ROOT, "%.2e", approximately(value));
    }

    /** A decimal rather than a double, since a miss can lie beyond the range of doubles. */
    private static BigDecimal approximately(Rational value) {
        return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), MathContext.DECIMAL64);
    }

    private static String describe(Violation violation) {
        String name = violation.name();
        return switch (violation.kind()) {
            case BELOW_ROW -> "row " + name + " is below its lower side";
            case ABOVE_ROW -> "row " + name + " is above its upper side";
            case BELOW_BOUND -> name + " is below its lower bound";
            case ABOVE_BOUND -> name + " is above its upper bound";
            case FRACTIONAL -> name + " is not an integer";
            case LEAK -> name + " is not quite an integer, which hides the violation above";
            case SEMI_CONTINUOUS -> name + " is neither zero nor within its semi-continuous range";
            case INDICATOR -> "indicator row " + name + " is switched on and does not hold";
            case SOS -> "special ordered set " + name + " has too many nonzero members";
            case MISSING_SIDE -> "row " + name + " has a multiplier of the wrong sign";
            case UNCANCELLED -> name + " does not cancel in the weighted sum of the rows";
            case NO_CONTRADICTION -> "the weighted sum of the right-hand sides is not negative";
        };
    }

    /** Returns what follows the headline. A solution need not be shown again if the part on the objective has one. */
    List<String> details(boolean solutionShown) {
        List<String> lines = new ArrayList<>(remarks());
        if (!audit.violations().isEmpty()) {
            lines.add(violationsCaption(MOST_ON_SCREEN));
            lines.addAll(Layout.columns(violations(MOST_ON_SCREEN), "  "));
        }
        if (known != null) {
            if (audit.status() == Finding.WRONG
                    || (audit.status() == Finding.UNDECIDED && audit.numbers().isEmpty() && !solutionShown)
                    || (known.verdict() == Verdict.INFEASIBLE && Relaxations.hasIntegers(known.model()))) {
                lines.addAll(
                        known.verdict() == Verdict.FEASIBLE
                                ? asOurs(known.evidence().get())
                                : known.evidence().get());
            }
            lines.add("The model is " + verdict(known) + ". " + known.checked());
        }
        return lines;
    }

    /** Keeps a solution of ours from being taken for the answer's own point. */
    List<String> asOurs(List<String> evidence) {
        return answer instanceof Answer.Point && !evidence.isEmpty()
                ? Stream.concat(
                                Stream.of("What follows is ellcert's own solution, not the answer's."),
                                evidence.stream())
                        .toList()
                : evidence;
    }

    Page addTo(Page page) {
        remarks().forEach(page::paragraph);
        Caveats.unwarned(audit.outcome().warnings()).forEach(warning -> page.paragraph("Warning: " + warning));
        if (!audit.violations().isEmpty()) {
            List<List<String>> table = violations(MOST_IN_FILES);
            page.heading("The answer's numbers")
                    .paragraph(violationsCaption(MOST_IN_FILES))
                    .table(table.get(0), table.subList(1, table.size()));
        }
        if (known != null) {
            page.heading("The model is " + known.text())
                    .lines(known.evidence().get())
                    .paragraph(known.checked());
        }
        return page;
    }

    JsonLine json(Finding finding, @Nullable Object claimed, String reason, List<String> warnings) {
        List<JsonLine> violations = new ArrayList<>();
        for (Violation violation : worst(MOST_IN_FILES)) {
            violations.add(new JsonLine()
                    .put("kind", violation.kind())
                    .put("name", violation.name())
                    .put("absolute", approximately(violation.absolute()))
                    .put("relative", approximately(violation.relative())));
        }

        return new JsonLine()
                .put("model", file)
                .put("finding", finding)
                .put("verdict", known == null ? "unknown" : known.verdict())
                .put("relaxed", known != null && !known.leftOut().isEmpty())
                .put("claimed", claimed)
                .put("status", audit.status())
                .put("numbers", audit.numbers().orElse(null))
                .put("reason", reason)
                .put("causes", audit.causes())
                .put("positiveSide", audit.positiveSide().orElse(null))
                .put("violationCount", audit.violations().size())
                .put("violations", violations)
                .put("warnings", warnings);
    }

    Verdict claimed() {
        return answer instanceof Answer.Claim bare
                ? bare.verdict()
                : answer instanceof Answer.Ray ? Verdict.INFEASIBLE : Verdict.FEASIBLE;
    }

    private String evidence() {
        return answer instanceof Answer.Ray ? "ray" : "point";
    }
}
