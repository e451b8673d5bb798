package org.ellcert.engine.internal.question.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;

/** A repair that is not yet verified: the changes, and a solution of the model with those changes. */
record RepairCandidate(List<SideChange> changes, PointCertificate point) {
    /** Rounding a new side outwards may enlarge its change by this fraction. */
    private static final double ROUNDING = 2e-7;

    /** A new side of up to this many digits stays exact. */
    private static final int SHORT = 12;

    /**
     * Moves each of these sides that the point violates outwards, to a short decimal at or just beyond the point's
     * activity.
     */
    static RepairCandidate around(Model model, Rational[] values, Collection<Inequality> movable) {
        List<SideChange> changes = new ArrayList<>();
        for (Inequality side : movable) {
            Checkpoint.poll();
            Row row = model.rowOf(side).orElseThrow();
            Rational from = requireNonNull(row.sides().side(side.side()));
            Rational activity = Points.activity(row.terms(), values);
            int outwards = side.side() == Side.UPPER ? 1 : -1;
            if (outwards * activity.compareTo(from) > 0) {
                changes.add(new SideChange(side, from, rounded(activity, from, outwards)));
            }
        }
        return new RepairCandidate(changes, Certificates.point(model, values));
    }

    List<Inequality> moved() {
        return changes.stream().map(SideChange::side).toList();
    }

    private static Rational rounded(Rational exact, Rational from, int outwards) {
        Rational brief = Fractions.toDigits(exact, outwards, SHORT);
        if (brief.equals(exact)) {
            return brief;
        }
        Rational amount = Arithmetic.difference(exact, from).abs();
        int exponent =
                (int) Math.floor(StrictMath.log10(ROUNDING * Fractions.scaled(amount, -Fractions.exponent(amount)))
                        + Fractions.exponent(amount) * StrictMath.log10(2));
        Rational unit = Rational.ofDecimal(1, exponent);
        return Rational.from(Fractions.whole(Arithmetic.quotient(exact, unit), outwards)
                .toBigDecimal()
                .scaleByPowerOfTen(exponent));
    }
}
