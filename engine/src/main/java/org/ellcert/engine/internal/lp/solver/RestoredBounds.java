package org.ellcert.engine.internal.lp.solver;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ellcert.verify.model.Rational;

/**
 * Bounds on a reduced program or on a part, passed on as bounds on the original.
 *
 * @param fixedCost how much more a point costs in the original
 */
record RestoredBounds<T>(
        Bounds<T> original,
        double fixedCost,
        UnaryOperator<Rational[]> toPoint,
        UnaryOperator<Rational[]> toMultipliers)
        implements Bounds<T> {
    @Override
    public double allowedGap(double cost) {
        return original.allowedGap(cost + fixedCost);
    }

    @Override
    public boolean wantsEarlyOnes() {
        return original.wantsEarlyOnes();
    }

    @Override
    public void point(Rational[] values) {
        original.point(toPoint.apply(values));
    }

    @Override
    public Optional<T> multipliers(Rational[] multipliers) {
        return original.multipliers(toMultipliers.apply(multipliers));
    }
}
