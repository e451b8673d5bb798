package org.ellcert.engine.internal.simplex;

import java.util.Arrays;
import org.ellcert.engine.internal.exact.Arithmetic;
import org.ellcert.engine.internal.exact.Fractions;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Iterative refinement (Gleixner, Steffy and Wolter, 2016). Seen from an exact basic solution and magnified until its
 * worst fault has size 1, the problem is one on which doubles can make progress again.
 */
final class Magnifier {
    private Magnifier() {}

    /** Returns the problem around the values, magnified to show their misses, which are +1 above and −1 below. */
    static Task misses(Problem problem, ExactBasis basis, Rational[] values, int[] misses, double[] costs) {
        int worst = Integer.MIN_VALUE;
        for (int k = 0; k < values.length; k++) {
            if (misses[k] != 0) {
                Rational miss = Arithmetic.difference(values[k], problem.clamped(k, values[k]));
                worst = Math.max(worst, Fractions.exponent(miss) + problem.exponent(k));
            }
        }
        return around(problem, basis, values, -worst, costs);
    }

    /** Returns the problem around the values with their reduced costs, and no way back for the broken slabs. */
    static Task costs(Problem problem, ExactBasis basis, Rational[] values, int[] misses, double[] costs) {
        boolean broken = Arrays.stream(misses).anyMatch(miss -> miss != 0);
        Task task = broken ? misses(problem, basis, values, misses, costs) : around(problem, basis, values, 0, costs);
        for (int k = 0; k < values.length; k++) {
            if (misses[k] > 0) {
                task.lower()[k] = task.upper()[k];
                task.upper()[k] = Double.POSITIVE_INFINITY;
            } else if (misses[k] < 0) {
                task.upper()[k] = task.lower()[k];
                task.lower()[k] = Double.NEGATIVE_INFINITY;
            }
        }
        return task;
    }

    /** Returns the reduced costs in scaled units, times 2^magnification. */
    static double[] reducedCosts(Problem problem, Rational[] reduced, int magnification) {
        double[] costs = new double[reduced.length];
        for (int k = 0; k < costs.length; k++) {
            double cost = Fractions.scaled(reduced[k], magnification - problem.exponent(k));
            costs[k] = Math.max(-Tolerances.FAR, Math.min(Tolerances.FAR, cost));
        }
        return costs;
    }

    private static Task around(
            Problem problem, ExactBasis basis, Rational[] values, int magnification, double[] costs) {
        double[] lower = new double[values.length];
        double[] upper = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            Checkpoint.poll();
            Interval interval = problem.interval(k);
            int exponent = magnification + problem.exponent(k);
            lower[k] = distance(values[k], interval.lower(), exponent, Double.NEGATIVE_INFINITY);
            upper[k] = distance(values[k], interval.upper(), exponent, Double.POSITIVE_INFINITY);
        }
        return new Task(lower, upper, costs, new double[values.length], basis.places());
    }

    private static double distance(Rational value, @Nullable Rational side, int exponent, double infinite) {
        if (side == null) {
            return infinite;
        }
        double distance = Fractions.scaled(Arithmetic.difference(side, value), exponent);
        return Math.abs(distance) < Tolerances.FAR ? distance : infinite;
    }
}
