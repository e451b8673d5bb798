package org.ellcert.cli.text;

import static org.ellcert.verify.shared.model.Abridged.number;

import java.util.ArrayList;
import java.util.List;
import org.ellcert.engine.Method;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.RepairCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;

/** A proof for a person to read, with long numbers and lists abridged. */
public final class ProofText {

    private ProofText() {}

    /** Returns the verdict, with the caveat that a point of a relaxation needs. */
    public static String verdict(Accepted proof) {
        return verdict(proof.verdict(), proof.model().relaxations());
    }

    /** Returns a verdict that was reached without these kinds of condition. Infeasibility needs no caveat. */
    public static String verdict(Verdict verdict, List<String> leftOut) {
        return verdict + Caveats.of(verdict == Verdict.INFEASIBLE, leftOut);
    }

    /** Returns the kinds of condition in a model that a run leaves out, given whether it honours integrality. */
    public static List<String> leftOutOf(Model model, boolean integrality) {
        return Relaxations.leftOut(model, integrality);
    }

    /** Returns the point, or the inequalities that add up to a contradiction. */
    public static List<String> evidence(Accepted proof) {
        return proof.certificate() instanceof PointCertificate point
                ? point(proof.model(), point)
                : contradiction(proof.model(), (FarkasCertificate) proof.certificate());
    }

    /** Returns a sentence on what the verifier checked. */
    public static String checked(Accepted proof) {
        return checked(proof.model(), proof.verdict() == Verdict.INFEASIBLE);
    }

    public static String checked(Model model, boolean infeasible) {
        String addition = infeasible && !model.relaxations().isEmpty()
                ? ", even without its " + String.join(", ", model.relaxations()) + " conditions"
                : "";
        return checkedClause(model, "") + addition + ".";
    }

    /** Returns that sentence without its full stop, with a remark that follows the number of variables. */
    static String checkedClause(Model model, String aboutVariables) {
        String reading = model.origin().reading() == NumberReading.DOUBLE ? ", with numbers read as doubles" : "";
        return "Verified in exact arithmetic against " + count(model.rows().size(), "row") + " and the bounds of "
                + count(model.variables().size(), "variable") + aboutVariables + reading;
    }

    /** Returns a sentence on what the verifier checked about a repair. */
    public static String checked(RepairCertificate claim, List<String> leftOut) {
        return "Verified in exact arithmetic: " + (claim.changes().isEmpty() ? "the model" : "the mended model")
                + " has a solution" + leftOut(leftOut)
                + (claim.changes().isEmpty()
                        ? ""
                        : ", and no repair costs less than " + Abridged.readable(claim.lower()))
                + ".";
    }

    /** Returns the caveat that a result about the relaxation needs, or nothing. */
    public static String forRelaxation(Model model) {
        return leftOut(model.relaxations());
    }

    /** Returns the caveat for a result that leaves out these kinds of condition, or nothing. */
    public static String leftOut(List<String> kinds) {
        return Caveats.of(kinds);
    }

    /** Returns the usual name for a step of that method. */
    public static String stepName(Method method) {
        return method == Method.SEA || method == Method.OEA ? method + " ellipsoid step" : "interior-point step";
    }

    /** Returns a number with its noun, such as {@code 1 row} or {@code 2 rows}. */
    public static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    static List<String> point(Model model, PointCertificate point) {
        boolean all = model.variables().size() <= Layout.MOST_ENTRIES;
        List<List<String>> table = new ArrayList<>();
        for (Variable variable : model.variables()) {
            Rational value = point.value(variable.name());
            if (table.size() < Layout.MOST_ENTRIES && (all || value.signum() != 0)) {
                table.add(List.of(InequalityText.shortName(variable.name()), "= " + number(value)));
            }
        }
        List<String> lines = new ArrayList<>(List.of("This point satisfies every row and bound"
                + (Relaxations.beyondIntegers(model).isEmpty() ? ":" : " of the relaxation:")));
        lines.addAll(Layout.columns(table, " "));
        int rest = model.variables().size() - table.size();
        if (rest > 0) {
            lines.add("  ... and " + count(rest, "more variable")
                    + (table.size() < Layout.MOST_ENTRIES ? ", all 0" : ""));
        }
        return lines;
    }

    private static List<String> contradiction(Model model, FarkasCertificate certificate) {
        List<Multiplier> multipliers = certificate.multipliers();
        List<List<String>> table = new ArrayList<>();
        // Rows say more than bounds, so they come first in a list that may be cut short.
        for (Inequality.Kind kind : Inequality.Kind.values()) {
            for (Multiplier multiplier : multipliers) {
                Inequality inequality = multiplier.inequality();
                if (inequality.kind() == kind && table.size() < Layout.MOST_ENTRIES) {
                    table.add(List.of(
                            number(multiplier.value()),
                            "* " + InequalityText.inequality(model, inequality),
                            "  (" + InequalityText.place(model, inequality) + ")"));
                }
            }
        }
        String subject = multipliers.size() == 1
                ? "this inequality gives"
                : "these " + multipliers.size() + " inequalities add up to";
        return Layout.listed(
                "Written as <= and multiplied by the weights shown, " + subject + " 0 <= "
                        + number(Checks.rightSide(model, certificate)) + ":",
                table,
                multipliers.size());
    }
}
