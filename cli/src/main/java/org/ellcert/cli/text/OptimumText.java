package org.ellcert.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.model.Abridged;

/** What has been proved about an objective, for a person to read. */
public final class OptimumText {

    private static final int VALUE_DIGITS = 15;
    private static final int ENTRY_DIGITS = 9;
    private static final int MOST_EXACT_CHARACTERS = 60;

    private OptimumText() {}

    public static String value(Rational value) {
        return Abridged.marked(value, VALUE_DIGITS);
    }

    /** Returns the claim as a clause, such as {@code the minimum is ~2.69230769230769, exactly 35/13}. */
    public static String claim(Model model, ObjectiveCertificate certificate) {
        return claim(model.objective().isMaximized(), certificate.lower(), certificate.upper());
    }

    /** Likewise from both bounds, or from neither if the objective is unbounded. */
    public static String claim(boolean maximized, Optional<Rational> least, Optional<Rational> most) {
        if (least.isEmpty() || most.isEmpty()) {
            return "the objective " + (maximized ? "rises" : "falls") + " without limit";
        }
        return (maximized ? "the maximum" : "the minimum") + enclosure(least.get(), most.get());
    }

    public static String enclosure(Rational lower, Rational upper) {
        if (!lower.equals(upper)) {
            return " lies between " + value(lower) + " and " + value(upper);
        }
        boolean showable = value(lower).startsWith("~")
                && lower.numerator().bitLength() + lower.denominator().bitLength() < 3 * MOST_EXACT_CHARACTERS;
        return " is " + value(lower) + (showable ? ", exactly " + lower : "");
    }

    /** Returns the point, and then the ray or the binding rows. */
    public static List<String> evidence(ObjectiveVerification proof) {
        ObjectiveCertificate certificate = proof.certificate();
        List<String> lines = pointAndRay(proof.model(), certificate.point(), certificate.ray());
        if (certificate.verdict() == ObjectiveVerdict.OPTIMAL) {
            lines.addAll(dualValues(proof.model(), certificate));
        }
        return lines;
    }

    static List<String> pointAndRay(Model model, PointCertificate point, Optional<Map<String, Rational>> ray) {
        List<String> lines = new ArrayList<>(nonzeros("solution", model, point.point()));
        ray.ifPresent(direction ->
                lines.addAll(nonzeros("ray along which the objective improves without limit", model, direction)));
        return lines;
    }

    public static List<String> nonzeros(String what, Model model, Map<String, Rational> values) {
        List<String> names = model.variables().stream()
                .map(Variable::name)
                .filter(name -> values.getOrDefault(name, Rational.ZERO).signum() != 0)
                .toList();
        if (names.isEmpty()) {
            return List.of("In the " + what + ", every variable is 0.");
        }
        List<List<String>> table = names.stream()
                .limit(Layout.MOST_ENTRIES)
                .map(name -> List.of(
                        InequalityText.shortName(name),
                        "= " + Abridged.marked(values.getOrDefault(name, Rational.ZERO), ENTRY_DIGITS)))
                .toList();
        return Layout.listed("The nonzero variables of the " + what + ":", table, names.size());
    }

    /** A dual value is the rate at which the optimum changes as the right-hand side rises. The largest come first. */
    private static List<String> dualValues(Model model, ObjectiveCertificate certificate) {
        List<Multiplier> rows = certificate.multipliers().stream()
                .filter(multiplier -> multiplier.inequality().kind() == Inequality.Kind.ROW)
                .toList();
        if (rows.isEmpty()) {
            return List.of("Every row's dual value is 0: the variable bounds alone determine the optimum.");
        }
        record Sized(Multiplier multiplier, double size) {}
        List<List<String>> table = rows.stream()
                .map(row -> new Sized(row, row.value().estimate()))
                .sorted(Comparator.comparingDouble(sized -> -sized.size))
                .limit(Layout.MOST_ENTRIES)
                .map(Sized::multiplier)
                .map(multiplier -> {
                    boolean rises = (multiplier.inequality().side() == Side.UPPER)
                            == model.objective().isMaximized();
                    return List.of(
                            Abridged.marked(
                                    rises
                                            ? multiplier.value()
                                            : multiplier.value().negate(),
                                    ENTRY_DIGITS),
                            " " + InequalityText.inequality(model, multiplier.inequality()),
                            "  (" + InequalityText.place(model, multiplier.inequality()) + ")");
                })
                .toList();
        return Layout.listed("The rows with a nonzero dual value (shadow price), largest first:", table, rows.size());
    }
}
