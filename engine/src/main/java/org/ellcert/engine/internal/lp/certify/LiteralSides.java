package org.ellcert.engine.internal.lp.certify;

import java.util.Optional;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin.HugeSide;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;

/** Warns when a point violates the literal value of a side of 1e20 or beyond, which was read as infinite. */
public final class LiteralSides {
    private LiteralSides() {}

    public static Optional<String> warning(Model model, PointCertificate certificate) {
        return model.origin().hugeSides().isEmpty()
                ? Optional.empty()
                : warning(model, Points.inModelOrder(model, certificate), "the point found");
    }

    /**
     * Names the first such side that a point breaks.
     *
     * @param point the values, in the order of the model's variables
     * @param whose what the warning calls the point, such as "the answer's point"
     */
    public static Optional<String> warning(Model model, Rational[] point, String whose) {
        for (HugeSide side : model.origin().hugeSides()) {
            Rational value =
                    Points.activity(model.rowOf(side.inequality()).orElseThrow().terms(), point);
            if (Points.brokenSide(Interval.FREE.with(side.inequality().side(), side.literal()), value)
                    .isPresent()) {
                return Optional.of(model.origin().source() + ":" + side.line() + ": " + side.inequality() + ", "
                        + Abridged.number(side.literal())
                        + ", was read as infinite, and " + whose + " lies beyond it, at "
                        + Abridged.number(value));
            }
        }
        return Optional.empty();
    }
}
