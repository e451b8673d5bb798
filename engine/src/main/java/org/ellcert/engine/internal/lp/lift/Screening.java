package org.ellcert.engine.internal.lp.lift;

import org.ellcert.engine.internal.algebra.floating.SparseMatrix;

/**
 * The result of checking a rounded candidate in doubles, before the cost of an exact solve. Later constants are worse.
 */
enum Screening {
    HOLDS,
    TOO_CLOSE_TO_SAY,
    FAILS;

    /** Judges a quantity that must be positive, and is a sum of terms of that total size. */
    static Screening ofPositive(double value, double size) {
        double noise = Tolerances.NOISE * size;
        return value > noise ? HOLDS : value >= -noise ? TOO_CLOSE_TO_SAY : FAILS;
    }

    /** Judges a quantity that is not solved for, but should come out nonnegative as a consequence of those that are. */
    static Screening ofImplied(double value, double size) {
        return value >= -Tolerances.MISS * size ? HOLDS : FAILS;
    }

    Screening worse(Screening other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Returns the sum of the magnitudes of the terms in row i times x. */
    static double size(SparseMatrix matrix, int i, double[] x) {
        double size = 0;
        for (int k = 0; k < matrix.columns()[i].length; k++) {
            size += Math.abs(matrix.values()[i][k] * x[matrix.columns()[i][k]]);
        }
        return size;
    }
}
