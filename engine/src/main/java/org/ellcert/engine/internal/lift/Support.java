package org.ellcert.engine.internal.lift;

import org.ellcert.engine.internal.linear.Vectors;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.engine.internal.search.Slabs;

/** Picks the multipliers of a candidate that are to stay. */
final class Support {
    private Support() {}

    /** Returns the multipliers scaled to at most 1, with zeros for the box, infinite sides and slabs that fade out. */
    static double[] of(Slabs slabs, Candidate scaled) {
        double[] multipliers = scaled.multipliers().clone();
        double largest = Vectors.largest(multipliers);
        boolean[] seen = scaled.tight();
        for (int k = 0; k < multipliers.length; k++) {
            double share = multipliers[k] / largest;
            boolean stays = (seen == null || seen[k]) && Math.abs(share) > (seen == null ? Tolerances.NEGLIGIBLE : 0);
            multipliers[k] = stays && Double.isFinite(slabs.side(k, share)) ? share : 0;
        }
        return multipliers;
    }
}
