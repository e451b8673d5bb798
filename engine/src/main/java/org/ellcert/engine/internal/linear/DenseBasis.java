package org.ellcert.engine.internal.linear;

import java.util.Arrays;

/** A basis with an explicit inverse. It starts as the unit vectors, which only hold places for real members. */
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

    /** Returns the vacant position with the largest coordinate, if that is above the share of the largest of all. */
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
