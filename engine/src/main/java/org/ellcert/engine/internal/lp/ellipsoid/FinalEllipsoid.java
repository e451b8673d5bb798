package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.ArrayList;
import java.util.List;

/** The (d, l, Λ) with which a run ended at f &lt; 0, in doubles and in the units of the slabs that it searched. */
public final class FinalEllipsoid {

    /**
     * An inequality with a positive weight.
     *
     * @param side 2k for the upper side of slab k, and 2k + 1 for its lower side
     * @param upper its u, which the run has loosened
     * @param dual its column of Λ, as signed multipliers of the slabs
     */
    public record Part(int side, double weight, double lower, double upper, double[] dual) {}

    private FinalEllipsoid() {}

    static List<Part> parts(Ellipsoid ellipsoid) {
        Inequalities system = ellipsoid.system();
        List<Part> parts = new ArrayList<>();
        for (int j = 0; j < system.count(); j++) {
            if (ellipsoid.weight(j) > 0) {
                double[] unit = new double[system.count()];
                unit[j] = -1;
                parts.add(new Part(
                        system.row(j).side(),
                        ellipsoid.weight(j),
                        ellipsoid.bounds().get(j),
                        system.upper[j],
                        system.onSlabs(ellipsoid.bounds().expand(unit))));
            }
        }
        return parts;
    }
}
