package org.ellcert.engine.internal.lp.search;

import org.ellcert.engine.internal.algebra.floating.SparseMatrix;

/**
 * New units for every slab, in which coefficients and sides are near 1. The factors are powers of two, so scaling
 * rounds nothing.
 *
 * @param exponents slab k's activity and sides are multiplied by 2^exponents[k], and its multiplier is divided by it
 */
public record Scaling(int[] exponents) {
    private static final int PASSES = 4;

    /**
     * Scales rows and columns in turn by the geometric mean of their extreme entries. It then brings the largest entry
     * of each row, and the geometric mean of the sides, near to 1.
     */
    public static Scaling of(Slabs slabs) {
        int n = slabs.variableCount();
        int[] exponents = new int[slabs.size()];
        for (int pass = 0; pass < PASSES; pass++) {
            balanceRows(slabs.rows(), exponents, false);
            if (!balanceColumns(slabs.rows(), exponents)) {
                break;
            }
        }
        balanceRows(slabs.rows(), exponents, true);
        long sum = 0;
        int count = 0;
        for (int k = 0; k < exponents.length; k++) {
            double nearer = Math.min(magnitude(slabs.lower()[k]), magnitude(slabs.upper()[k]));
            if (Double.isFinite(nearer) && (k < n || slabs.rows().columns()[k - n].length > 0)) {
                sum += Math.getExponent(nearer) + exponents[k];
                count++;
            }
        }
        for (int k = 0; count > 0 && k < exponents.length; k++) {
            exponents[k] -= (int) (sum / count);
        }
        return new Scaling(exponents);
    }

    /** A side of zero says nothing about scale. */
    private static double magnitude(double side) {
        return side == 0 ? Double.POSITIVE_INFINITY : Math.abs(side);
    }

    private static void balanceRows(SparseMatrix rows, int[] exponents, boolean byLargest) {
        for (int i = 0; i < rows.height(); i++) {
            int[] at = rows.columns()[i];
            double[] values = rows.values()[i];
            int least = Integer.MAX_VALUE;
            int most = Integer.MIN_VALUE;
            for (int k = 0; k < at.length; k++) {
                int size = Math.getExponent(values[k]) - exponents[at[k]];
                least = Math.min(least, size);
                most = Math.max(most, size);
            }
            exponents[rows.width() + i] = at.length == 0 ? 0 : -(byLargest ? most : middle(least, most));
        }
    }

    /** Returns whether some column's scale has changed by more than a factor of 2. */
    private static boolean balanceColumns(SparseMatrix rows, int[] exponents) {
        int n = rows.width();
        int[] least = new int[n];
        int[] most = new int[n];
        boolean[] seen = new boolean[n];
        for (int i = 0; i < rows.height(); i++) {
            int[] at = rows.columns()[i];
            for (int k = 0; k < at.length; k++) {
                int j = at[k];
                int size = Math.getExponent(rows.values()[i][k]) + exponents[n + i];
                least[j] = seen[j] ? Math.min(least[j], size) : size;
                most[j] = seen[j] ? Math.max(most[j], size) : size;
                seen[j] = true;
            }
        }
        boolean moved = false;
        for (int j = 0; j < n; j++) {
            int exponent = middle(least[j], most[j]);
            moved |= Math.abs(exponent - exponents[j]) > 1;
            exponents[j] = exponent;
        }
        return moved;
    }

    private static int middle(int least, int most) {
        return Math.floorDiv(least + most, 2);
    }

    public Slabs apply(Slabs slabs) {
        int n = slabs.variableCount();
        double[][] values = new double[slabs.rowCount()][];
        for (int i = 0; i < values.length; i++) {
            int[] at = slabs.rows().columns()[i];
            values[i] = slabs.rows().values()[i].clone();
            for (int k = 0; k < at.length; k++) {
                values[i][k] = Math.scalb(values[i][k], exponents[n + i] - exponents[at[k]]);
            }
        }
        SparseMatrix rows = new SparseMatrix(n, slabs.rows().columns(), values);
        return new Slabs(rows, times(slabs.lower(), 1), times(slabs.upper(), 1));
    }

    /** Takes a candidate from the model's units to the scaled ones. */
    public Candidate apply(Candidate candidate) {
        return convert(candidate, 1);
    }

    /** Takes a candidate from the scaled units to the model's. */
    public Candidate undo(Candidate candidate) {
        return convert(candidate, -1);
    }

    private Candidate convert(Candidate candidate, int sign) {
        return new Candidate(
                candidate.belief(),
                times(candidate.point(), sign),
                times(candidate.multipliers(), -sign),
                candidate.tight());
    }

    private double[] times(double[] values, int sign) {
        double[] scaled = new double[values.length];
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = Math.scalb(values[k], sign * exponents[k]);
        }
        return scaled;
    }
}
