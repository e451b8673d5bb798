package org.ellcert.engine.internal.lp.interior;

/** The ratio test and the centrality corrector that both interior-point methods use. */
final class Centring {
    private Centring() {}

    /**
     * Returns the step length min(1, fraction × α), where α is the longest step that keeps values + α × changes ≥ 0.
     */
    static double share(double[] values, double[] changes, double fraction) {
        double share = 1 / fraction;
        for (int k = 0; k < values.length; k++) {
            if (values[k] + share * changes[k] < 0) {
                share = -values[k] / changes[k];
            }
        }
        return fraction * share;
    }

    /** Returns the geometric mean of the longest primal and dual step lengths, each taken as at most 1. */
    static double reach(double[] slacks, double[] multipliers, double[] slackChanges, double[] multiplierChanges) {
        return Math.sqrt(share(slacks, slackChanges, 1) * share(multipliers, multiplierChanges, 1));
    }

    /**
     * Gondzio's centrality corrector. It looks at a somewhat longer step, and changes the target of each product slack
     * × multiplier that would there lie outside [μ / 10, 10 μ].
     */
    static void correct(
            double[] products,
            double[] slacks,
            double[] multipliers,
            double[] slackChanges,
            double[] multiplierChanges,
            double mu) {
        double pointShare = Math.min(1, 1.5 * share(slacks, slackChanges, 1) + 0.1);
        double multiplierShare = Math.min(1, 1.5 * share(multipliers, multiplierChanges, 1) + 0.1);
        for (int side = 0; side < products.length; side++) {
            double product = (slacks[side] + pointShare * slackChanges[side])
                    * (multipliers[side] + multiplierShare * multiplierChanges[side]);
            if (product < mu / 10) {
                products[side] += mu / 10 - product;
            } else if (product > 10 * mu) {
                products[side] += Math.max(10 * mu - product, -10 * mu);
            }
        }
    }

    /** Returns Mehrotra's centring parameter σ, given the fraction of the gap that the predictor leaves. */
    static double sigma(double left) {
        return Math.max(Tolerances.LEAST_CENTRING, Math.min(1, left * left * left));
    }
}
