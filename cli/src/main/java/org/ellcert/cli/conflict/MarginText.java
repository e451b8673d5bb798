package org.ellcert.cli.conflict;

import static org.ellcert.verify.shared.model.Abridged.number;

import java.util.List;
import org.ellcert.verify.Margin;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;

/** Explains the margin: the least z for which loosening every row and bound by z makes the model feasible. */
final class MarginText {
    /** The loosest feasibility tolerance that common solvers have by default; most have a tenth of it. */
    private static final Rational USUAL_TOLERANCE = Rational.ofDecimal(1, -6);

    private MarginText() {}

    /** The margin ignores integrality and the like, so for a model that has such conditions it is the relaxation's. */
    static List<String> lines(Margin margin, Model model) {
        String title = model.relaxations().isEmpty() ? "Margin: " : "Margin of the LP relaxation: ";
        String noun = model.relaxations().isEmpty() ? "model" : "relaxation";

        if (margin.value().isEmpty()) {
            return List.of(title + "-inf. There are points with arbitrarily large slack in every row and bound.");
        }
        Rational z = margin.value().get();
        String size = number(z.abs());
        boolean withinTolerance = z.abs().compareTo(USUAL_TOLERANCE) <= 0;
        String headline = title + number(z) + (size.contains("/") ? " (" + Abridged.approximately(z) + ")" : "")
                + ", proved exactly. ";
        if (z.signum() == 0) {
            return List.of(
                    headline
                            + "Every solution makes some inequality tight, as is always so in a model with an equality.",
                    "A solver needs a tolerance here: rounding the data, by however little, can leave no solution.");
        }
        if (z.signum() < 0) {
            return List.of(
                    headline + "Some point has that much slack in every row and bound, and no point has more.",
                    withinTolerance
                            ? "That is within the usual tolerances of 1e-7 to 1e-6, so a floating-point solver may call the "
                                    + noun + " infeasible."
                            : "The " + noun + " stays feasible if every row and bound is tightened by up to " + size
                                    + ".");
        }
        return List.of(
                headline + "That is the least amount by which loosening every row and bound makes the " + noun
                        + " feasible.",
                withinTolerance
                        ? "That is within the usual tolerances of 1e-7 to 1e-6, so a floating-point solver may call the "
                                + noun + " feasible."
                        : "No point passes an absolute feasibility tolerance below " + size
                                + "; the usual ones are 1e-7 to 1e-6.");
    }
}
