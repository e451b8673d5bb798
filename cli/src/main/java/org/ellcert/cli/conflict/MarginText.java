package org.ellcert.cli.conflict;

import static org.ellcert.verify.shared.model.Abridged.number;

import java.util.List;
import org.ellcert.verify.Margin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;

/** The margin, and what it means for a solver. */
final class MarginText {
    /** The loosest feasibility tolerance that common solvers have by default; most have a tenth of it. */
    private static final Rational USUAL_TOLERANCE = Rational.ofDecimal(1, -6);

    private MarginText() {}

    static List<String> lines(Margin margin) {

        if (margin.value().isEmpty()) {
            return List.of("Margin: -inf. There are points as far inside every side and bound as you like.");
        }
        Rational z = margin.value().get();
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
}
