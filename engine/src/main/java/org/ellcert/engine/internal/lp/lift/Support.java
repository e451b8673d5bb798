package org.ellcert.engine.internal.lp.lift;

import java.util.Arrays;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Slabs;

/** Chooses the support of a candidate's multipliers, that is, which of them stay nonzero. */
final class Support {
    private Support() {}

    /**
     * Returns the multipliers scaled to a largest magnitude of 1. Those that weigh on an infinite side, or that the
     * search saw tend to zero, are set to zero.
     */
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

    /**
     * Adds every variable with two finite bounds to the support, so that its reduced cost need not be zero. Returns
     * nothing if all of them are in it already.
     */
    static Optional<double[]> withAllBoxed(Slabs slabs, double[] support) {
        double[] wider = support.clone();
        for (int j = 0; j < slabs.variableCount(); j++) {
            wider[j] = wider[j] == 0 && Double.isFinite(slabs.upper()[j] - slabs.lower()[j])
                    ? Double.MIN_NORMAL
                    : wider[j];
        }
        return Arrays.equals(wider, support) ? Optional.empty() : Optional.of(wider);
    }

    /** Returns the multipliers of the face's tight slabs, where they weigh on the side that is tight. */
    static double[] onFace(Face face, Candidate scaled) {
        Slabs slabs = face.problem().scaled();
        double[] support = scaled.multipliers().clone();
        for (int k = 0; k < support.length; k++) {
            if (slabs.lower()[k] == slabs.upper()[k]) {
                support[k] = k < slabs.variableCount() ? 1 : support[k];
            } else if (!face.tight()[k] || slabs.side(k, support[k]) != face.nearerSide(k)) {
                support[k] = 0;
            }
        }
        return support;
    }
}
