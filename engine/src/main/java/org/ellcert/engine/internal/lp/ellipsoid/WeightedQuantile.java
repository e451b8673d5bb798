package org.ellcert.engine.internal.lp.ellipsoid;

/** Finds a weighted quantile by quickselect, in expected linear time. The paper sorts instead. */
final class WeightedQuantile {
    private WeightedQuantile() {}

    /**
     * Returns the least of the first {@code count} values at or below which the weights sum to the target, or the
     * largest if they never do. Reorders both arrays.
     */
    static double select(double[] values, double[] weights, int count, double target) {
        int from = 0;
        int to = count;
        double missing = target;
        while (true) {
            double pivot = values[(from + to) >>> 1];
            // [from, equal) is below the pivot, [equal, next) equal to it, and [above, to) above it.
            int equal = from;
            int above = to;
            double weightBelow = 0;
            double weightEqual = 0;
            for (int next = from; next < above; ) {
                if (values[next] < pivot) {
                    weightBelow += weights[next];
                    swap(values, weights, equal++, next++);
                } else if (values[next] > pivot) {
                    swap(values, weights, --above, next);
                } else {
                    weightEqual += weights[next++];
                }
            }
            if (weightBelow >= missing && equal > from) {
                to = equal;
            } else if (weightBelow + weightEqual >= missing || above == to) {
                return pivot;
            } else {
                missing -= weightBelow + weightEqual;
                from = above;
            }
        }
    }

    private static void swap(double[] values, double[] weights, int a, int b) {
        double value = values[a];
        values[a] = values[b];
        values[b] = value;
        double weight = weights[a];
        weights[a] = weights[b];
        weights[b] = weight;
    }
}
