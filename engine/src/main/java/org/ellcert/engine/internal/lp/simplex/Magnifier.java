package org.ellcert.engine.internal.lp.simplex;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Builds the subproblems of iterative refinement (Gleixner, Steffy and Wolter, 2016). The problem is shifted so that an
 * exact basic solution is its origin, and scaled so that the largest primal or dual violation is about 1. The simplex
 * method in doubles can then make progress again.
 */
final class Magnifier {
    private Magnifier() {}

    /** Returns the shifted problem, scaled by its largest primal violation. A miss is +1 above a side and −1 below. */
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

    /**
     * Returns the shifted problem for the given reduced costs. A violated slab is confined to the outside of the side
     * that it violates, so the start is feasible and phase 1 costs stay linear.
     */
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
