package org.ellcert.engine.internal.lp.simplex;

import java.util.Arrays;
import org.ellcert.engine.internal.lp.search.Slabs;

/**
 * A linear program over the slabs of a {@link Tableau}, with a starting basis. A run updates {@code values} and {@code
 * places} in place.
 *
 * @param values the values of the nonbasic slabs
 */
public record Task(double[] lower, double[] upper, double[] costs, double[] values, Place[] places) {
    /** Starts with every row in the basis, and every variable at its bound nearest to zero. */
    public static Task cold(Slabs slabs, double[] costs) {
        Place[] places = new Place[slabs.size()];
        Arrays.setAll(
                places, k -> k < slabs.variableCount() ? nearestSide(slabs.lower()[k], slabs.upper()[k]) : Place.BASIC);
        return new Task(
                slabs.lower(), slabs.upper(), Arrays.copyOf(costs, places.length), new double[places.length], places);
    }

    /** A variable whose sides are both far from zero is better kept at zero. */
    static Place nearestSide(double lower, double upper) {
        return lower < -Tolerances.FAR_BOUND && upper > Tolerances.FAR_BOUND
                ? Place.KEPT
                : Math.abs(lower) <= Math.abs(upper) ? Place.LOWER : Place.UPPER;
    }
}
