package org.ellcert.engine.internal.lp.lift;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.DenseBasis;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Reduces Farkas multipliers to a vertex of {x ≥ 0, Ax = 0, uᵀx = −1}, as in the proof of Carathéodory's theorem. While
 * an inequality is a linear combination of others, its weight is shifted onto them until some weight reaches zero. What
 * is left is an irreducible infeasible subsystem of at most n + 1 inequalities, which makes the exact solve shorter.
 */
final class Purification {
    /** On a sparse model, dense work beyond this is not worth a shorter certificate. */
    private static final double MOST_SPARSE_WORK = 2e7;

    private final Slabs slabs;
    private final double[] multipliers;
    private final double[] slacks;

    /** The coordinate of each variable that the support touches. The last coordinate is the right-hand side's. */
    private final int[] coordinate;

    private final int dimension;
    private final DenseBasis basis;
    private final double[] weights;

    private Purification(Slabs slabs, double[] multipliers, double[] point, int[] coordinate, int dimension) {
        this.slabs = slabs;
        this.multipliers = multipliers;
        this.coordinate = coordinate;
        this.dimension = dimension;
        basis = new DenseBasis(dimension);
        weights = new double[dimension];
        // Measured from the point, the right-hand sides are no longer nearly a combination of the coefficients.
        slacks = slabs.activities(point);
        Arrays.setAll(slacks, k -> multipliers[k] == 0 ? 0 : slabs.side(k, multipliers[k]) - slacks[k]);
        // Dividing by their weighted mean keeps even a tiny infeasibility apart from a linear dependence.
        double total = Arrays.stream(multipliers).map(Math::abs).sum();
        double unit = Math.max(Math.abs(Vectors.dot(multipliers, slacks, slacks.length)) / total, Double.MIN_NORMAL);
        Arrays.setAll(slacks, k -> slacks[k] / unit);
    }

    /** Returns the thinned multipliers, or nothing where that would cost too much. */
    static Optional<double[]> of(Slabs slabs, double[] multipliers, double[] point) {
        int n = slabs.variableCount();
        int[] coordinate = new int[n];
        Arrays.fill(coordinate, -1);
        int touched = 0;
        int members = 0;
        int rows = 0;
        for (int k = 0; k < multipliers.length; k++) {
            if (multipliers[k] != 0) {
                members++;
                rows += k < n ? 0 : 1;
                for (int j : k < n ? new int[] {k} : slabs.rows().columns()[k - n]) {
                    coordinate[j] = coordinate[j] < 0 ? touched++ : coordinate[j];
                }
            }
        }
        boolean affordable =
                (double) members * touched * touched < MOST_SPARSE_WORK || (slabs.isDense() && touched <= rows);
        return affordable
                ? Optional.of(new Purification(slabs, multipliers, point, coordinate, touched + 1).run())
                : Optional.empty();
    }

    private double[] run() {
        int[] largestFirst = IntStream.range(0, multipliers.length)
                .filter(k -> multipliers[k] != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(multipliers[k])))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int k : largestFirst) {
            Checkpoint.poll();
            double[] coordinates = basis.express(vector(k));
            int vacancy = basis.vacancy(coordinates, Tolerances.DEPENDENT);
            if (vacancy == DenseBasis.VACANT) {
                shiftWeight(k, coordinates);
            } else {
                basis.replace(vacancy, k, coordinates);
                weights[vacancy] = Math.abs(multipliers[k]);
            }
        }
        double[] thinned = new double[multipliers.length];
        double least = Tolerances.NEGLIGIBLE * Vectors.largest(weights);
        for (int position = 0; position < dimension; position++) {
            int k = basis.member(position);
            if (k != DenseBasis.VACANT && weights[position] > least) {
                thinned[k] = Math.copySign(weights[position], multipliers[k]);
            }
        }
        return thinned;
    }

    /** Returns the inequality that slab k's multiplier weighs on: its coefficients and its right-hand side. */
    private double[] vector(int k) {
        double sign = Math.signum(multipliers[k]);
        double[] vector = new double[dimension];
        int i = k - slabs.variableCount();
        if (i < 0) {
            vector[coordinate[k]] = sign;
        } else {
            for (int e = 0; e < slabs.rows().columns()[i].length; e++) {
                vector[coordinate[slabs.rows().columns()[i][e]]] =
                        sign * slabs.rows().values()[i][e];
            }
        }
        vector[dimension - 1] = sign * slacks[k];
        return vector;
    }

    private void shiftWeight(int k, double[] coordinates) {
        double weight = Math.abs(multipliers[k]);
        double shift = weight;
        int emptied = DenseBasis.VACANT;
        double least = Tolerances.DEPENDENT * Vectors.largest(coordinates);
        for (int position = 0; position < dimension; position++) {
            if (coordinates[position] < -least && weights[position] + shift * coordinates[position] < 0) {
                shift = Math.max(0, -weights[position] / coordinates[position]);
                emptied = position;
            }
        }
        Vectors.add(weights, shift, coordinates, dimension);
        if (emptied != DenseBasis.VACANT) {
            basis.replace(emptied, k, coordinates);
            weights[emptied] = weight - shift;
        }
    }
}
