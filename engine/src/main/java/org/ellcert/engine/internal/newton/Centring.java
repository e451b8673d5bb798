package org.ellcert.engine.internal.newton;

/** What both interior-point methods do with slacks and multipliers, and with changes to them. */
final class Centring {
    private Centring() {}

    /** Returns that share of the step to the first zero, or 1 if that is less. */
    static double share(double[] values, double[] changes, double caution) {
        double share = 1 / caution;
        for (int k = 0; k < values.length; k++) {
            if (values[k] + share * changes[k] < 0) {
                share = -values[k] / changes[k];
            }
        }
        return caution * share;
    }

    /** Returns the mean of the longest primal and dual steps. */
    static double reach(double[] slacks, double[] multipliers, double[] slackChanges, double[] multiplierChanges) {
        return Math.sqrt(share(slacks, slackChanges, 1) * share(multipliers, multiplierChanges, 1));
    }

    /** Gondzio's corrector: pulls in the products that would stray far from μ on a somewhat longer step. */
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
}
