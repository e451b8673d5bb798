package org.ellcert.verify.internal.trace;

import static org.ellcert.verify.internal.trace.Precise.cross;
import static org.ellcert.verify.internal.trace.Precise.minus;
import static org.ellcert.verify.internal.trace.Precise.plus;
import static org.ellcert.verify.internal.trace.Precise.precise;

import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/**
 * The paper's formulas for one row of an ellipsoid, in apfloat. The engine splits a step into three updates, rearranged
 * to avoid cancellation. This class uses one general update and the formulas as printed, with the errata applied.
 *
 * @param weight d_j
 * @param width u_j − l_j
 * @param excess a_jᵀȳ − u_j
 * @param spread a_jᵀBa_j
 * @param radius f
 */
record StepTheory(Apfloat weight, Apfloat width, Apfloat excess, Apfloat spread, Apfloat radius) {
    private static final Apfloat ONE = precise(1);
    private static final Apfloat TWO = precise(2);
    private static final Apfloat FOUR = precise(4);

    /** Returns the row after d_j and l_j have changed, or null if ADAᵀ is no longer positive definite. */
    @Nullable
    StepTheory moved(Apfloat newWeight, Apfloat newWidth) {
        Apfloat growth = plus(ONE, minus(newWeight, weight).multiply(spread));
        if (growth.signum() <= 0) {
            return null;
        }
        // The row's term of the quadratic is d e (e + w), where e is the excess; its slope pushes the centre.
        Apfloat push = cross(newWeight, plus(excess, newWidth.divide(TWO)), weight, plus(excess, width.divide(TWO)));
        Apfloat shift = push.multiply(spread).divide(growth);
        Apfloat term = excess.multiply(cross(newWeight, plus(excess, newWidth), weight, plus(excess, width)));
        Apfloat newRadius = plus(minus(radius, term), push.multiply(shift));
        return new StepTheory(newWeight, newWidth, minus(excess, shift), spread.divide(growth), newRadius);
    }

    /** Returns the row with a new l_j and the centre on its upper side: the end of Pareto steps (a) and (d). */
    @Nullable
    StepTheory centred(Apfloat newWidth) {
        return moved(
                plus(TWO.multiply(excess).divide(spread), weight.multiply(width))
                        .divide(newWidth),
                newWidth);
    }

    /** Returns γ_j; f must be positive. */
    Apfloat gamma() {
        return ApfloatMath.sqrt(radius.multiply(spread));
    }

    /** Returns α and β. */
    Apfloat[] depths() {
        Apfloat gamma = gamma();
        return new Apfloat[] {excess.divide(gamma), plus(excess, width).divide(gamma)};
    }

    /** Returns d_j after the step σ_η for that dimension, or null if there is no such step. */
    @Nullable
    Apfloat weightOfLeastVolume(int dimension) {
        Apfloat[] depths = depths();
        Apfloat n = precise(dimension);
        Apfloat product = depths[0].multiply(depths[1]);
        Apfloat sum = square(plus(depths[0], depths[1]));
        Apfloat difference = n.multiply(minus(square(depths[1]), square(depths[0])));
        Apfloat rhoSquared = plus(FOUR.multiply(roots(depths)), square(difference));
        if (rhoSquared.signum() < 0) {
            return null;
        }
        // σ_η of section 5.2, with numerator and denominator multiplied by the conjugate.
        Apfloat below = plus(plus(TWO.multiply(plus(ONE, product)), n.multiply(sum)), ApfloatMath.sqrt(rhoSquared));
        return weightAfter(FOUR.multiply(plus(ONE, n.multiply(product))), below);
    }

    /** Returns d_j after the step σ_ζ, or null if there is no such step. */
    @Nullable
    Apfloat weightOfZeroRadius() {
        Apfloat[] depths = depths();
        return roots(depths).signum() < 0
                ? null
                : weightAfter(TWO, minus(plus(ONE, depths[0].multiply(depths[1])), ApfloatMath.sqrt(roots(depths))));
    }

    /** Returns d_j after the step σ = above / below, or null unless σ &lt; 1. */
    @Nullable
    Apfloat weightAfter(Apfloat above, Apfloat below) {
        Apfloat rest = minus(below, above);
        return rest.signum() * below.signum() <= 0 ? null : plus(weight, above.divide(rest.multiply(spread)));
    }

    private static Apfloat roots(Apfloat[] depths) {
        return minus(ONE, square(depths[0])).multiply(minus(ONE, square(depths[1])));
    }

    private static Apfloat square(Apfloat x) {
        return x.multiply(x);
    }

    /** Returns the change in (dimension × ln f − ln det ADAᵀ) / 2 on the way to another state of the row. */
    double logChange(StepTheory after, int dimension) {
        return (dimension * Precise.log(after.radius.divide(radius)) + Precise.log(after.spread.divide(spread))) / 2;
    }
}
