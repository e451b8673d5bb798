package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;

/**
 * A dense basis with an explicit inverse. It starts as the identity, and a position is <em>vacant</em> until a vector
 * has replaced its unit vector.
 */
public final class DenseBasis {
    public static final int VACANT = -1;

    /** The inverse, by columns. */
    private final double[][] inverse;

    private final int[] members;

    public DenseBasis(int dimension) {
        inverse = new double[dimension][dimension];
        members = new int[dimension];
        Arrays.fill(members, VACANT);
        for (int k = 0; k < dimension; k++) {
            inverse[k][k] = 1;
        }
    }

    public int member(int position) {
        return members[position];
    }

    /** Returns a vector's coordinates in the basis. */
    public double[] express(double[] vector) {
        return Vectors.combine(vector, inverse, members.length);
    }

    /**
     * Returns the vacant position whose coordinate has the largest magnitude, or {@link #VACANT} if that is at most
     * {@code share} times the largest magnitude of all coordinates.
     */
    public int vacancy(double[] coordinates, double share) {
        int best = VACANT;
        double size = share * Vectors.largest(coordinates);
        for (int position = 0; position < members.length; position++) {
            if (members[position] == VACANT && Math.abs(coordinates[position]) > size) {
                size = Math.abs(coordinates[position]);
                best = position;
            }
        }
        return best;
    }

    /** Puts the vector with these coordinates at a position. */
    public void replace(int position, int member, double[] coordinates) {
        members[position] = member;
        for (double[] column : inverse) {
            double factor = column[position] / coordinates[position];
            if (factor != 0) {
                Vectors.add(column, -factor, coordinates, members.length);
                column[position] = factor;
            }
        }
    }
}
