package org.ellcert.verify.internal.trace;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A point of the interior-point method for min z subject to l − z ≤ Aᵀy ≤ u + z, or a direction from one. Side 2k is the
 * upper side of slab k, and side 2k + 1 its lower side.
 *
 * @param point y
 * @param widening z
 */
record NewtonIterate(double[] point, double widening, double[] slacks, double[] multipliers) {
    /** A run starts with z twice the worst violation, and multipliers in inverse proportion to the slacks. */
    static NewtonIterate start(Stage stage, double[] point, double leastWidening) {
        double widening = Math.max(
                leastWidening, -2 * Arrays.stream(slacks(stage, point, 0)).min().orElse(0));
        double[] slacks = slacks(stage, point, widening);
        double sum = Arrays.stream(slacks).map(slack -> 1 / slack).sum();
        return new NewtonIterate(
                point,
                widening,
                slacks,
                Arrays.stream(slacks).map(slack -> 1 / (slack * sum)).toArray());
    }

    static double[] slacks(Stage stage, double[] point, double widening) {
        double[] slacks = new double[2 * stage.count()];
        for (int k = 0; k < stage.count(); k++) {
            double activity = stage.normals[k].dot(point);
            slacks[2 * k] = stage.upper[k] - activity + widening;
            slacks[2 * k + 1] = activity - stage.lower[k] + widening;
        }
        return slacks;
    }

    /** Returns Σ ± multiplier × normal over all sides, which is zero when the multipliers are dual feasible. */
    static double[] combination(Stage stage, double[] multipliers) {
        double[] sum = new double[stage.dimension];
        for (int k = 0; k < stage.count(); k++) {
            stage.normals[k].addTo(sum, multipliers[2 * k] - multipliers[2 * k + 1]);
        }
        return sum;
    }

    double gap() {
        return IntStream.range(0, slacks.length)
                .mapToDouble(side -> slacks[side] * multipliers[side])
                .sum();
    }

    /** Returns the weight of the proximal term ‖Δy‖² / 2 that keeps a step finite along directions with no curvature. */
    double damping() {
        return 1 / (9e14 * gap() * slacks.length);
    }

    double mass(int slab) {
        return multipliers[2 * slab] + multipliers[2 * slab + 1];
    }

    NewtonIterate plus(NewtonIterate direction, double primalStep, double dualStep) {
        return new NewtonIterate(
                sum(point, primalStep, direction.point),
                widening + primalStep * direction.widening,
                sum(slacks, primalStep, direction.slacks),
                sum(multipliers, dualStep, direction.multipliers));
    }

    private static double[] sum(double[] values, double step, double[] changes) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> values[k] + step * changes[k])
                .toArray();
    }
}
