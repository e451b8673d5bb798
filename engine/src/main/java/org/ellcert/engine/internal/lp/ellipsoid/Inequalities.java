package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import java.util.List;

/**
 * The paper's system Aᵀy ≤ u, as a start has made it from the model. Rows 2i and 2i + 1 are the box: the upper and the
 * lower bound of coordinate i. The homogenised system has one more coordinate, η, which comes last.
 */
public final class Inequalities {
    /** The side of a row that bounds η. */
    public static final int NO_SIDE = -1;

    /**
     * One inequality.
     *
     * @param side 2k if its normal is that of slab k, 2k + 1 if it is the opposite
     * @param eta its coefficient of η
     * @param artificial whether it was added by the start, and so may not appear in a certificate
     */
    public record Row(int side, double eta, double upper, boolean artificial) {}

    private final Normals normals;
    private final int dimension;
    private final List<Row> rows;
    private final int[] slab;
    private final double[] sign;
    private final double[] eta;
    private final double[] activities;
    final double[] upper;
    final double[] squaredNorms;

    Inequalities(Normals normals, int dimension, List<Row> rows) {
        this.normals = normals;
        this.dimension = dimension;
        this.rows = List.copyOf(rows);
        slab = rows.stream().mapToInt(row -> Math.max(row.side, 0) / 2).toArray();
        sign = rows.stream()
                .mapToDouble(row -> row.side == NO_SIDE ? 0 : 1 - 2 * (row.side % 2))
                .toArray();
        eta = rows.stream().mapToDouble(Row::eta).toArray();
        upper = rows.stream().mapToDouble(Row::upper).toArray();
        squaredNorms = new double[slab.length];
        Arrays.setAll(squaredNorms, j -> sign[j] * sign[j] * normals.squaredNorm(slab[j]) + eta[j] * eta[j]);
        activities = new double[normals.slabs().size()];
    }

    /** Returns the paper's n. */
    public int dimension() {
        return dimension;
    }

    /** Returns the paper's m, which counts the box. */
    public int count() {
        return upper.length;
    }

    public Row row(int j) {
        return rows.get(j);
    }

    /** Returns the row whose normal is −a_j because it is the other side of the same slab, or −1. */
    int opposite(int j) {
        if (j < 2 * dimension) {
            return j ^ 1;
        }
        int other = sign[j] > 0 ? j + 1 : j - 1;
        return other >= 2 * dimension && other < count() && slab[other] == slab[j] && eta[other] == -eta[j]
                ? other
                : -1;
    }

    /** Writes Aᵀw. */
    void times(double[] w, double[] product) {
        normals.times(w, activities);
        double last = w[dimension - 1];
        for (int j = 0; j < product.length; j++) {
            product[j] = sign[j] * activities[slab[j]] + eta[j] * last;
        }
    }

    /** Adds factor × a_j to the target. */
    void add(int j, double factor, double[] target) {
        normals.add(slab[j], factor * sign[j], target);
        target[dimension - 1] += factor * eta[j];
    }

    /** Writes factor × a_j. */
    public void normal(int j, double factor, double[] target) {
        Arrays.fill(target, 0);
        add(j, factor, target);
    }

    /** Returns weights on these rows as signed multipliers of the model's slabs, without the artificial ones. */
    double[] onSlabs(double[] weights) {
        double[] multipliers = new double[activities.length];
        for (int j = 0; j < weights.length; j++) {
            if (!row(j).artificial) {
                multipliers[slab[j]] += sign[j] * weights[j];
            }
        }
        return multipliers;
    }

    /** Returns about how many multiplications a step takes. */
    double stepCost() {
        return normals.slabs().rows().nonzeros() + 2.0 * dimension * dimension + 30.0 * count();
    }
}
